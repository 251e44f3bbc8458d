package pcu.rig.counters;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.bts.CellTimers;
import pcu.sim.air.LossyChannel;
import pcu.sim.bts.CellSpec;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.UplinkMessages;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.sgsn.PduType;
import pcu.sim.testbed.Handset;

/** Runs in which chosen blocks are lost. */
final class LossCases {
    private static final CellTimers TIMERS = CellTimers.DEFAULT;

    private LossCases() {}

    static void addTo(Map<String, Consumer<Run>> cases) {
        cases.put("lost data is reported and sent again", LossCases::lostData);
        cases.put("units are repeated in rounds until their ack comes", LossCases::repeatedRounds);
        cases.put("a block that is always lost stalls the window", LossCases::stall);
        cases.put("unanswered polls for downlink acks", LossCases::lostDownlinkAcks);
        cases.put("an unanswered final block", LossCases::lostFinalAcks);
        cases.put("unanswered final uplink acks", LossCases::lostControlAcks);
        cases.put("lost downlink assignments", run -> lostAssignments(run, Direction.DOWNLINK));
        cases.put("lost uplink assignments", run -> lostAssignments(run, Direction.UPLINK));
        cases.put("units that are split when the scheme falls", LossCases::splitUnits);
        cases.put("frames that outlive their lifetime", LossCases::expiredFrames);
    }

    private static void lostData(Run run) {
        run.serve(CellSpec::gprsOnly, "no dl-tbf-preemptive-retransmission", "cs max 1");
        Set<Integer> toLose = new HashSet<>(List.of(30, 31, 50));
        run.jamDownlink(block -> block.isData() && toLose.remove(block.bsn(0)));
        Set<Integer> sent = new HashSet<>();
        AtomicLong repeats = run.watch(block -> block.isData() && !sent.add(block.bsn(0)));
        Handset phone = run.phone();
        phone.sendDown(1000, 1000);
        run.await("the frames", phone::isDrained);

        run.expect("rlc:sent", sent.size() + repeats.get());
        run.expect("rlc:resent", repeats.get());
        run.expect("rlc:nacked pcu:tbf/rlc:nacked", 3);
    }

    private static void repeatedRounds(Run run) {
        run.serve(CellSpec::gprsOnly, "cs max 1");
        AtomicLong firstUnit = run.watch(block -> block.isData() && block.bsn(0) == 0);
        run.phone().sendDown(30);
        run.pass(1.5);

        run.expect("rlc:restarted", firstUnit.get() - 1);
    }

    private static void stall(Run run) {
        run.serve(CellSpec::gprsOnly, "cs max 1");
        run.jamDownlink(block -> block.isData() && block.bsn(0) == 40);
        AtomicLong lastOfWindow = run.watch(block -> block.isData() && block.bsn(0) == 40 + 63);
        run.phone().download();
        run.await("a full window", () -> lastOfWindow.get() > 0);
        run.pass(0.5);

        run.expect("rlc:stalled", 1);
    }

    private static void lostDownlinkAcks(Run run) {
        run.serve(CellSpec::gprsOnly);
        Handset phone = run.phone();
        phone.download();
        run.pass(2);
        AtomicLong left = new AtomicLong(3);
        run.jamUplink(block -> block.messageType() == UplinkMessages.DOWNLINK_ACK && left.getAndDecrement() > 0);
        run.pass(2);
        run.expect("pkt:dl_ack_nack_timeout rlc:ack:timedout", 3);
        run.expect("pkt:dl_ack_nack_failed rlc:ack:failed", 0);

        run.jamUplink(block -> true);
        run.await("the release", () -> run.rig.counter("bts/tbf:dl:aborted") > 0);
        run.expect("pkt:dl_ack_nack_timeout rlc:ack:timedout", 3 + TIMERS.n3105());
        run.expect("pkt:dl_ack_nack_failed rlc:ack:failed tbf:dl:aborted", 1);
    }

    private static void lostFinalAcks(Run run) {
        run.serve(cell -> cell.gprsOnly().timers(new CellTimers(20, 5, 1, 1600, 5, 10, 4, 200)));
        Handset phone = run.phone();
        phone.sendDown(10);
        run.await("the frame", phone::isDrained);
        run.pass(1);
        AtomicLong finals = run.watch(block -> block.isData() && block.isFinal(0));

        run.await("the final block", () -> finals.get() > 0);
        run.jamUplink(block -> true);
        run.pass(3);

        run.expect("rlc:final_block_resent", finals.get() - 1);
        run.expect("rlc:rel:timedout", 1);
    }

    private static void lostControlAcks(Run run) {
        run.serve(CellSpec::gprsOnly);
        run.jamUplink(block -> block.messageType() == UplinkMessages.CONTROL_ACK);
        run.phone().sendUp(30);
        run.pass(5);

        run.expect("pkt:ul_ack_nack_timeout rlc:ack:timedout", TIMERS.n3103());
        run.expect("pkt:ul_ack_nack_failed rlc:ack:failed tbf:ul:aborted", 1);
    }

    /** A transfer runs in the other direction, so that the assignment goes on PACCH. */
    private static void lostAssignments(Run run, Direction direction) {
        run.serve(CellSpec::gprsOnly, "alloc-algorithm a");
        Handset phone = run.phone();
        boolean down = direction == Direction.DOWNLINK;
        phone.transfer(down ? phone.uplink() : phone.downlink(), () -> 500, 24);
        run.pass(2);
        AtomicLong lost = run.jamDownlink(block -> block.message() instanceof pcu.sim.codec.Assignment);
        (down ? phone.downlink() : phone.uplink()).send(50);
        String failed = down ? "dl:assignment_failed" : "ul:assignment_failed";
        run.await("the PCU to give up", () -> run.rig.counter("bts/" + failed) > 0);

        run.expect("rlc:ass:timedout " + (down ? "dl:assignment_timeout" : "ul:assignment_poll_timeout"), lost.get());
        run.expect("rlc:ass:failed " + failed, 1);
    }

    private static void splitUnits(Run run) {
        run.serve(cell -> {}, "mcs 6", "mcs max 6", "link-adaptation thresholds");
        LossyChannel channel = new LossyChannel(1);
        Handset phone = run.cell.addPhone(PhoneSpec.numbered(1).twoPhaseAccess(true), channel);
        phone.upload();
        phone.download();
        run.pass(3);
        Stream.of(Direction.values()).forEach(direction -> channel.unitLoss(direction, CodingScheme.MCS6, 0.4));
        long[] uplinkParts = new long[4];
        // The SPB field of header type 3 (TS 44.060 10.3a.4.3).
        run.jamUplink(block -> block.scheme().isEgprs()
                && block.scheme().isGmsk()
                && ++uplinkParts[block.octets().toArray()[3] >> 2 & 3] < 0);
        run.pass(0.3);
        run.rig.configure("mcs max 3");
        run.pass(5);

        run.expect("spb:downlink_first_segment", run.downlinkParts[DownlinkBlock.Part.FIRST_HALF.ordinal()]);
        run.expect("spb:downlink_second_segment", run.downlinkParts[DownlinkBlock.Part.SECOND_HALF.ordinal()]);
        run.expect("spb:uplink_first_segment", uplinkParts[2]);
        run.expect("spb:uplink_second_segment", uplinkParts[3]);
    }

    private static void expiredFrames(Run run) {
        run.serve(
                CellSpec::gprsOnly,
                "cs max 1",
                "queue lifetime 200",
                "no queue codel",
                "flow-control bucket-time 6000");
        run.rig.bed.sgsn().obeyFlowControl(false);
        Handset phone = run.phone();
        phone.sendDown(IntStream.generate(() -> 1000).limit(20).toArray());
        run.pass(15);

        run.expect("llc:timeout llc:dropped", phone.subscriber().discardedFrames());
        run.expect("llc:scheduled", phone.downlink().delivered());
        run.expect("bssgp:bss_ctx/discarded", run.rig.bed.sgsn().received(PduType.LLC_DISCARDED));
    }
}
