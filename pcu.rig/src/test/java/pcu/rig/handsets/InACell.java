package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;
import pcu.rig.Rig;
import pcu.sim.air.Count;
import pcu.sim.air.Tuning;
import pcu.sim.bts.BtsTap;
import pcu.sim.bts.CellSpec;
import pcu.sim.bts.Jammer;
import pcu.sim.bts.SimCell;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;
import pcu.sim.codec.SentBlock;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.traffic.Ledger;

/** One cell with default settings. Each test ends by checking that no rule was broken and no frame went missing. */
abstract class InACell {
    static final Consumer<CellSpec> FOUR_PDCHS = cell -> {};
    static final Consumer<CellSpec> TWO_PDCHS = cell -> cell.pdchs(0, SlotSet.range(6, 7));
    static final Consumer<CellSpec> ONE_PDCH = cell -> cell.pdchs(0, SlotSet.of(7));

    /** The messages that the PCU has handed over, for each kind of channel. */
    final List<Message> pacch = new ArrayList<>();

    final List<Message> ccch = new ArrayList<>();

    Predicate<String> excused = fault -> false;
    Rig rig;
    TestCell cell;

    @AfterEach
    void nothingWentWrong() {
        try (Rig ending = rig) {
            assertThat(ending.finish()).filteredOn(excused.negate()).isEmpty();
        }
    }

    /** The queue drops nothing, so that every loss is the radio's. */
    void serve(Consumer<CellSpec> changes, String... settings) {
        rig = new Rig(
                Stream.concat(Stream.of("no queue codel"), Stream.of(settings)).toArray(String[]::new));
        cell = rig.serve(changes);
        run(500);
        rig.bed.bts().tap(new BtsTap() {
            @Override
            public void onDownlink(SimCell from, int trx, int timeslot, DownlinkBlock block) {
                if (!block.isData() && block.message() != Message.Plain.DUMMY) {
                    pacch.add(block.message());
                }
            }

            @Override
            public void onCcch(SimCell from, FrameNumber now, Message message, boolean paging) {
                ccch.add(message);
            }
        });
    }

    /** The next phone: class 12, EGPRS, one-phase access. */
    PhoneSpec onePhase() {
        return PhoneSpec.numbered(cell.phones().size() + 1);
    }

    PhoneSpec twoPhase() {
        return onePhase().twoPhaseAccess(true);
    }

    Handset add(PhoneSpec spec) {
        return cell.addPhone(spec);
    }

    void run(int millis) {
        rig.loop.runForMillis(millis);
    }

    /** Returns the milliseconds that it took. */
    long until(BooleanSupplier condition) {
        long start = rig.bed.nowNanos();
        assertThat(rig.bed.runUntil(condition, Duration.ofSeconds(40)))
                .as("what the test waits for")
                .isTrue();
        return (rig.bed.nowNanos() - start) / 1_000_000;
    }

    long millisToNextDelivery(Ledger ledger) {
        long before = ledger.delivered();
        return until(() -> ledger.delivered() > before);
    }

    /** The longest wait for a frame of a running transfer. */
    long longestPauseMillis(int seconds, Ledger ledger) {
        long longest = 0;
        for (long passed = 0; passed < 1000L * seconds; ) {
            long pause = millisToNextDelivery(ledger);
            longest = Math.max(longest, pause);
            passed += pause;
        }
        return longest;
    }

    double kbitPerSecond(int seconds, Ledger ledger) {
        return rig.bed.kbitPerSecond(Duration.ofSeconds(seconds), ledger::deliveredOctets);
    }

    /** Stops the phone's traffic, and checks that all of it arrived. */
    void assertNothingLost(Handset phone) {
        phone.stopTraffic();
        until(() -> phone.isDrained() && phone.radio().backlogOctets() == 0);
        assertThat(phone.downlink().delivered())
                .as("downlink frames")
                .isEqualTo(phone.downlink().sent());
        assertThat(phone.uplink().delivered())
                .as("uplink frames")
                .isEqualTo(phone.uplink().sent());
    }

    void loseUplink(Predicate<SentBlock> which) {
        cell.radio().jam(new Jammer() {
            @Override
            public boolean losesUplink(int timeslot, SentBlock block) {
                return which.test(block);
            }
        });
    }

    static <M extends Message> List<M> only(Class<M> kind, List<Message> messages) {
        return messages.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static long count(Handset phone, Count count) {
        return phone.radio().counts().get(count);
    }

    static boolean holds(Handset phone, Direction direction) {
        Tuning tuning = phone.radio().tuning();
        return tuning != null && (direction == Direction.UPLINK ? tuning.uplink() : tuning.downlink()) != null;
    }

    /** Starts a bulk transfer. */
    static Ledger transfer(Handset phone, Direction direction) {
        if (direction == Direction.UPLINK) {
            phone.upload();
            return phone.uplink();
        }
        phone.download();
        return phone.downlink();
    }
}
