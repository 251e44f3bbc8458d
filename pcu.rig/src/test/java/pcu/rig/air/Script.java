package pcu.rig.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import pcu.api.CellIdentity;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.CellConfig;
import pcu.api.bts.CellTimers;
import pcu.api.bts.PdchConfig;
import pcu.api.gb.GbConfig;
import pcu.rig.Rig;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.CcchDecoder;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;

/** A cell with one PDCH, which a test steps through block by block. No two of its timers and counters are alike. */
abstract class Script {
    static final int TIMESLOT = 7;
    static final Tlli TLLI = new Tlli(0xc1234567);
    static final int BLOCKS_PER_SECOND = 50;
    static final CellTimers TIMERS = new CellTimers(21, 3, 2, 1700, 4, 9, 5, 7);

    private static final int UPLINK_LAG_BLOCKS = 2;
    private static final int PATIENCE_BLOCKS = 1000;

    final Rig rig = new Rig();
    final ScriptedBts bts = new ScriptedBts();
    final ScriptedSgsn sgsn = new ScriptedSgsn();

    /** The next downlink block. */
    int block = 1000;

    int timingOffset;
    int qualityCb = 300;
    private final Map<Integer, byte[]> uplink = new HashMap<>();

    Script() {
        rig.pcu.install("pcuif", bts);
        rig.pcu.install("udp", sgsn);
        configureCell(0, SlotSet.of(TIMESLOT));
        next();
    }

    @AfterEach
    final void noExceptionWasSurvived() {
        rig.close();
        assertThat(rig.logs.exceptions()).isEmpty();
    }

    final void configureCell(int number, SlotSet slots) {
        List<PdchConfig> pdchs = IntStream.range(0, 8)
                .filter(slots::contains)
                .mapToObj(timeslot -> new PdchConfig(0, timeslot, 871, 5, null))
                .toList();
        bts.events.cellUp(new CellConfig(
                number,
                new CellIdentity(1, 1, false, 1, 0, number),
                63,
                pdchs,
                Set.copyOf(CodingScheme.ALL),
                1,
                1,
                TIMERS,
                true,
                new GbConfig(1, 2 + number, List.of())));
        sgsn.events.inService(number);
    }

    /** Reports the uplink block that is due, and asks for a downlink block. Null if the PDCH is idle. */
    final DownlinkBlock next() {
        DownlinkBlock sent = exchange(TIMESLOT);
        passBlock();
        return sent;
    }

    final void passBlock() {
        block++;
        rig.loop.runForMillis(1000 / BLOCKS_PER_SECOND);
    }

    /** As {@link #next} for any timeslot, but time stands still. */
    final DownlinkBlock exchange(int timeslot) {
        int heard = block - UPLINK_LAG_BLOCKS;
        report(timeslot, heard, Objects.requireNonNullElse(uplink.remove(8 * heard + timeslot), new byte[0]));
        FrameNumber frame = FrameNumber.ofBlock(block);
        bts.events.readyToSend(ScriptedBts.request(timeslot, frame, false));
        return bts.lastBlock.length == 0
                ? null
                : new DownlinkBlock().parse(frame, bts.lastBlock, 0, bts.lastBlock.length);
    }

    /** The blocks of a while, without the idle ones. */
    final List<DownlinkBlock> run(int blocks) {
        return run(SlotSet.of(TIMESLOT), blocks);
    }

    final List<DownlinkBlock> run(SlotSet slots, int blocks) {
        List<DownlinkBlock> sent = new ArrayList<>();
        for (int i = 0; i < blocks; i++) {
            IntStream.range(0, 8)
                    .filter(slots::contains)
                    .mapToObj(this::exchange)
                    .filter(Objects::nonNull)
                    .forEach(sent::add);
            passBlock();
        }
        return sent;
    }

    final DownlinkBlock await(Predicate<DownlinkBlock> wanted) {
        for (int i = 0; i < PATIENCE_BLOCKS; i++) {
            DownlinkBlock sent = next();
            if (sent != null && wanted.test(sent)) {
                return sent;
            }
        }
        throw new AssertionError("the block never came");
    }

    final DownlinkBlock await(Class<? extends Message> kind) {
        return await(sent -> kind.isInstance(sent.message()));
    }

    final DownlinkBlock awaitPoll() {
        return await(Script::pollsForABlock);
    }

    /** These phones answer no request for access bursts, as behind a BTS that passes none on. */
    private static boolean pollsForABlock(DownlinkBlock sent) {
        return sent.poll() != 0 && !(sent.message() instanceof Message.PollingRequest);
    }

    /** Reports a block at once, whoever owned it. */
    final void sendUnasked(byte[] content) {
        report(TIMESLOT, block - UPLINK_LAG_BLOCKS - 1, content);
    }

    /** Has the phone send in this block, and goes on. */
    final void plan(int timeslot, int number, byte[] content) {
        uplink.put(8 * number + timeslot, content);
    }

    /** Has the phone send in this block, and runs until the BTS has reported it, but no further. */
    final void send(int number, byte[] content) {
        run(number + UPLINK_LAG_BLOCKS - block);
        report(TIMESLOT, number, content);
    }

    /** Runs until the next poll on this timeslot, and answers it. */
    final void answerPoll(int timeslot, byte[] answer) {
        DownlinkBlock poll = Stream.generate(() -> run(SlotSet.of(timeslot), 1))
                .limit(BLOCKS_PER_SECOND)
                .flatMap(List::stream)
                .filter(Script::pollsForABlock)
                .findFirst()
                .orElseThrow();
        run(SlotSet.of(timeslot), poll.pollBlock() + 2 - block);
        report(timeslot, poll.pollBlock(), answer);
    }

    final Message access(int bits, boolean elevenBits) {
        FrameNumber frame = FrameNumber.ofBlock(block - UPLINK_LAG_BLOCKS);
        bts.events.accessBurst(
                new AccessBurst(0, AccessBurst.Channel.RACH, 0, 0, frame, bits, elevenBits, elevenBits ? 1 : 0, 0));
        return takeCcch();
    }

    final Message takeCcch() {
        assertThat(bts.ccch).as("messages on CCCH").hasSize(1);
        return CcchDecoder.decode(bts.ccch.remove(), FrameNumber.ofBlock(block));
    }

    /** The TFI of a one-phase access. */
    final Tfi accessInOnePhase() {
        return ((Assignment) access(0x78, false)).uplink().tfi();
    }

    /** Sends a frame to the idle phone, confirms its assignment, and returns the TFI. */
    final Tfi startDownlink(boolean egprs, int octets) {
        sgsn.send(TLLI, egprs, octets);
        Tfi tfi = ((Assignment) takeCcch()).downlink().tfi();
        bts.events.sent(0, TLLI);
        return tfi;
    }

    final long counter(String name) {
        return rig.counter("bts/" + name);
    }

    final void report(int timeslot, int number, byte[] content) {
        bts.events.uplinkBlock(new ScriptedBts.Block(
                timeslot, FrameNumber.ofBlock(number), false, Octets.copyOf(content), timingOffset, qualityCb));
    }
}
