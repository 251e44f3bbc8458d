package pcu.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.api.policy.Contender;
import pcu.api.policy.SchedulingPolicy;

/** A phone in a long transfer on one slot, with normal priorities, that counts the blocks it wins. */
public final class FakeContender implements Contender {
    private final FakeSubscriber subscriber = new FakeSubscriber();
    private boolean signalling;
    private int waitingOctets = 50_000;
    private int burstBlocks = 1000;
    private int radioPriority = 4;
    private int slots = 1;
    private int blocksWaited = 1;
    private int blocksWon;
    private int longestWait;

    /** Lets the policy give out so many blocks, and fails the test if it names no contender. */
    public static void contest(SchedulingPolicy policy, Direction direction, List<FakeContender> phones, int blocks) {
        for (int block = 0; block < blocks; block++) {
            int winner = policy.choose(direction, Collections.unmodifiableList(phones));
            assertTrue(winner >= 0 && winner < phones.size(), () -> "index " + winner + " of " + phones.size());
            for (int i = 0; i < phones.size(); i++) {
                FakeContender phone = phones.get(i);
                phone.longestWait = Math.max(phone.longestWait, phone.blocksWaited);
                phone.blocksWaited = i == winner ? 1 : phone.blocksWaited + 1;
            }
            phones.get(winner).blocksWon++;
            phones.get(winner).burstBlocks++;
        }
    }

    public FakeContender withImsi(String digits) {
        subscriber.withImsi(digits);
        return this;
    }

    public FakeContender signalling() {
        signalling = true;
        return this;
    }

    /** Starts a new burst with so much waiting. */
    public FakeContender startingWith(int octets) {
        waitingOctets = octets;
        burstBlocks = 0;
        return this;
    }

    public FakeContender withRadioPriority(int level) {
        radioPriority = level;
        return this;
    }

    public FakeContender withPrecedence(int level) {
        subscriber.withPrecedence(level);
        return this;
    }

    public FakeContender withSlots(int count) {
        slots = count;
        for (Direction direction : Direction.values()) {
            subscriber.withLink(direction, count, subscriber.scheme(direction));
        }
        return this;
    }

    public int blocksWon() {
        return blocksWon;
    }

    public int longestWait() {
        return longestWait;
    }

    @Override
    public Optional<Tlli> tlli() {
        return imsi().map(known -> new Tlli(0xc0000000 | known.digits().hashCode()));
    }

    @Override
    public Optional<Imsi> imsi() {
        return subscriber.imsi();
    }

    @Override
    public boolean isSignalling() {
        return signalling;
    }

    @Override
    public int waitingOctets() {
        return waitingOctets;
    }

    @Override
    public int burstBlocks() {
        return burstBlocks;
    }

    @Override
    public int blocksWaited() {
        return blocksWaited;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public int radioPriority() {
        return radioPriority;
    }

    @Override
    public int precedence() {
        return subscriber.precedence();
    }

    /** The same object each time, for a test to change. */
    @Override
    public FakeSubscriber subscriber() {
        return subscriber;
    }
}
