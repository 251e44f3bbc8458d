package pcu.scheduler.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.api.Direction.DOWNLINK;
import static pcu.api.Direction.UPLINK;

import java.util.ArrayDeque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.alloc.Allocation;
import pcu.rlcmac.Windows;
import pcu.scheduler.Bench;

/** A model phone hears, misses and acknowledges assignments at random. Whatever it holds must be in the set. */
class BeliefsPropertyTest {
    private static final long SECOND = 1_000_000_000;
    private static final long T3190 = 5 * SECOND;
    private static final long LONGEST_CCCH_WAIT = 2 * SECOND;

    private record InBts(Holding holding, long onAirNanos) {}

    private final Bench bench = new Bench();
    private final Beliefs beliefs = bench.phone.beliefs;
    private final ArrayDeque<InBts> bts = new ArrayDeque<>();
    private SplittableRandom random;

    // By direction: the network's running TBF; what the phone holds, and when its own timer ends that.
    private final Tfi[] running = new Tfi[2];
    private final Holding[] held = new Holding[2];
    private final long[] heldUntil = new long[2];
    private Holding announced;
    private int checked;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 100);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theAllocationOfThePhoneIsAlwaysInTheSet(long seed) {
        random = new SplittableRandom(seed);
        for (int step = 0; step < 400; step++) {
            Direction direction = random.nextBoolean() ? DOWNLINK : UPLINK;
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> assignOnPacch(direction);
                case 3 -> announce();
                case 4 -> answerOnAnnouncedTbf();
                case 5 -> giveUp(direction);
                case 6 -> finish(direction);
                case 7 -> access();
                default -> pass(random.nextInt(1, 30));
            }
            check();
        }
        assertThat(checked).as("steps in which the phone held something").isGreaterThan(100);

        List.of(Direction.values()).forEach(this::giveUp);
        pass(100);
        assertThat(beliefs.holdings()).isEmpty();
        assertThat(bench.cell.pdchs())
                .noneMatch(pdch -> pdch.hasTbf() || pdch.usfs().takenCount() > 0);
    }

    private void check() {
        for (Direction direction : Direction.values()) {
            Holding holding = held[direction.ordinal()];
            if (beliefs.hasTbf(direction)) {
                assertThat(holding.slots.containsAll(beliefs.usable(direction))).isTrue();
            }
            if (holding != null) {
                checked++;
                assertThat(beliefs.holdings()).contains(holding);
                assertThat(holding.pdchs())
                        .allMatch(pdch -> (pdch.tfis(direction).free() >> holding.tfi.value() & 1) == 0);
            }
        }
    }

    private boolean start(Direction direction) {
        if (direction == UPLINK && running[UPLINK.ordinal()] == null) {
            // An uplink TBF begins with a request, which a phone makes only without one.
            if (held[UPLINK.ordinal()] != null) {
                return false;
            }
            beliefs.onLacks(UPLINK);
        }
        int free = bench.cell.pdchs().stream()
                .mapToInt(pdch -> pdch.tfis(direction).free())
                .reduce(-1, (a, b) -> a & b);
        boolean hasUsfs =
                bench.cell.pdchs().stream().allMatch(pdch -> pdch.usfs().free() != 0);
        if (running[direction.ordinal()] == null
                && free != 0
                && (direction == UPLINK || beliefs.downlinkBarredNanos() == 0)) {
            running[direction.ordinal()] = Tfi.of(Integer.numberOfTrailingZeros(free));
        }
        return running[direction.ordinal()] != null && hasUsfs;
    }

    private void assignOnPacch(Direction direction) {
        int side = direction.ordinal();
        if (!start(direction)) {
            return;
        }
        SlotSet slots = SlotSet.range(random.nextInt(4, 7), random.nextInt(6, 8));
        if (!beliefs.hasTbf(direction) || beliefs.isInDoubt(direction)) {
            slots = slots.union(beliefs.binding(direction));
        }
        Holding holding =
                beliefs.plan(direction, new Allocation(0, slots, slots, false), slots, running[side], true, false);
        if (random.nextInt(8) == 0) {
            beliefs.withdrawUnsent();
            return;
        }
        beliefs.sentOnPacch(holding);
        if (random.nextInt(3) > 0) {
            int present = held[side] != null && held[side].binds() ? held[side].window : 0;
            assertThat(holding.window)
                    .as("9.1.9.2")
                    .isBetween(present, Math.max(present, Windows.largest(slots.size())));
            take(holding);
            if (random.nextBoolean()) {
                beliefs.confirm(holding);
                announced = direction == DOWNLINK ? null : announced;
            }
        }
    }

    private void take(Holding holding) {
        held[holding.direction.ordinal()] = holding;
        heldUntil[holding.direction.ordinal()] = holding.isRunning() ? Long.MAX_VALUE : bench.loop.nowNanos() + T3190;
    }

    private void announce() {
        if (!beliefs.hasTbf(DOWNLINK) && !beliefs.hasTbf(UPLINK) && start(DOWNLINK)) {
            if (announced == null) {
                announced =
                        beliefs.plan(DOWNLINK, Bench.NARROW, SlotSet.of(6), running[DOWNLINK.ordinal()], true, true);
            }
            beliefs.sentOnCcch(announced, LONGEST_CCCH_WAIT);
            long earliest = bts.isEmpty() ? 0 : bts.getLast().onAirNanos;
            bts.add(new InBts(
                    announced,
                    Math.max(earliest, bench.loop.nowNanos() + random.nextLong(LONGEST_CCCH_WAIT - SECOND / 5))));
        }
    }

    private void answerOnAnnouncedTbf() {
        Holding holding = held[DOWNLINK.ordinal()];
        if (announced != null && holding != null && holding.isRunning()) {
            beliefs.onUsed(DOWNLINK);
            announced = null;
        }
    }

    private void giveUp(Direction direction) {
        beliefs.drop(direction, T3190);
        end(direction, T3190);
    }

    private void finish(Direction direction) {
        if (beliefs.hasTbf(direction)) {
            long lingers = direction == DOWNLINK ? SECOND : 0;
            beliefs.onFinished(direction, lingers, lingers);
            end(direction, lingers);
        }
    }

    private void end(Direction direction, long phoneKeepsItNanos) {
        int side = direction.ordinal();
        running[side] = null;
        announced = direction == DOWNLINK ? null : announced;
        heldUntil[side] = Math.min(heldUntil[side], bench.loop.nowNanos() + phoneKeepsItNanos);
        runPhoneTimers();
    }

    private void access() {
        if (isIdle()) {
            List.of(Direction.values()).forEach(this::giveUp);
            beliefs.onIdle();
        }
    }

    private boolean isIdle() {
        return held[0] == null && held[1] == null;
    }

    private void pass(int tenths) {
        for (int i = 0; i < tenths; i++) {
            bench.loop.runForMillis(100);
            runPhoneTimers();
            while (!bts.isEmpty() && bts.getFirst().onAirNanos <= bench.loop.nowNanos()) {
                Holding holding = bts.remove().holding;
                beliefs.onCcchSent();
                if (isIdle() && random.nextBoolean()) {
                    take(holding);
                }
            }
        }
    }

    private void runPhoneTimers() {
        for (int side = 0; side < 2; side++) {
            held[side] = heldUntil[side] <= bench.loop.nowNanos() ? null : held[side];
        }
    }
}
