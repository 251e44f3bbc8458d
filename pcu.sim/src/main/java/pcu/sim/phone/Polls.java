package pcu.sim.phone;

import java.util.ArrayList;
import java.util.List;
import pcu.api.SlotSet;
import pcu.sim.air.Count;
import pcu.sim.codec.Address;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Blocks;
import pcu.sim.codec.ChannelRequest;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.UplinkMessages;

/** The uplink blocks that are reserved for a phone, and what it sends in them (TS 44.060 10.4.5). */
final class Polls {
    /** What a reserved block is for. */
    enum Answer {
        DOWNLINK_ACK,
        /** The control ack that ends a downlink TBF in unacknowledged mode (9.3.3.5). */
        DOWNLINK_END,
        /** A Packet Control Acknowledgement in the form that SI13 names. */
        CONTROL_ACK,
        CONTROL_BLOCK,
        ACCESS_BURSTS,
        /** The ack of a final Packet Uplink Ack/Nack. */
        FINAL_ACK,
        /** The same with TBF_EST set, so that the phone may ask for a new TBF instead (9.3.2.4.2). */
        FINAL_ACK_OR_REQUEST,
        RESOURCE_REQUEST,
        DUMMY
    }

    private static final int WHOLE_MESSAGE = 3;
    /** The 8-bit Packet Control Acknowledgement. With CTRL_ACK 0 it asks for a new TBF (11.2.2). */
    private static final int ACK_BURST = 0x7c;

    private record Poll(int block, int timeslot, Answer answer, int kind) {}

    private final Station station;
    private final Resources resources;
    private final AssignmentRules rules;
    private final List<Poll> polls = new ArrayList<>();
    private boolean lastWasReport;

    /** The first block of a new assignment, around which the phone omits answers, or -1. */
    private int readyBlock = -1;

    Polls(Station station, Resources resources) {
        this.station = station;
        this.resources = resources;
        rules = new AssignmentRules(station);
    }

    boolean isEmpty() {
        return polls.isEmpty();
    }

    void clear() {
        polls.clear();
    }

    /** Forgets the polls of a downlink TBF that is gone. */
    void dropDownlinkAcks() {
        polls.removeIf(poll -> poll.answer == Answer.DOWNLINK_ACK);
    }

    /** Omits what is polled before this block and due later than two blocks before it (10.4.5). */
    void omitAround(int block) {
        readyBlock = block;
        polls.removeIf(poll -> isOmitted(poll.block));
    }

    void add(int timeslot, DownlinkBlock block, Answer answer) {
        boolean fitsNewSlots = block.message() instanceof Assignment assignment
                && rules.fit(resources.slots().after(assignment).answeringOn(timeslot));
        boolean answerable = endsUplink(answer) || fitsNewSlots || rules.checkPoll(timeslot, resources.slots());
        if (answerable && !isOmitted(block.pollBlock())) {
            polls.add(new Poll(block.pollBlock(), timeslot, answer, block.poll()));
        }
    }

    void addAt(int block, int timeslot, Answer answer) {
        polls.add(new Poll(block, timeslot, answer, 0));
    }

    /** Returns the timeslots that were used. */
    SlotSet answerDue() {
        if (readyBlock >= 0 && Blocks.between(readyBlock, station.block()) >= 0) {
            readyBlock = -1;
        }
        SlotSet used = SlotSet.NONE;
        for (int i = 0; i < polls.size(); i++) {
            Poll poll = polls.get(i);
            int late = Blocks.between(poll.block, station.block());
            if (late >= 0) {
                polls.remove(i--);
            }
            if (late == 0 && !used.contains(poll.timeslot) && maySend(poll.answer)) {
                used = used.union(SlotSet.of(poll.timeslot));
                answer(poll);
            }
        }
        return used;
    }

    private boolean isOmitted(int block) {
        boolean omitted = readyBlock >= 0 && Blocks.between(block, readyBlock) < 2;
        station.counts.add(Count.POLLS_OMITTED, omitted ? 1 : 0);
        return omitted;
    }

    private static boolean endsUplink(Answer answer) {
        return answer == Answer.FINAL_ACK || answer == Answer.FINAL_ACK_OR_REQUEST;
    }

    private boolean maySend(Answer answer) {
        boolean bursts = answer == Answer.ACCESS_BURSTS
                || (answer == Answer.CONTROL_ACK && station.cell().accessBurstAcks());
        return bursts ? !station.absences.isAway() : station.maySendNormalBursts();
    }

    private void answer(Poll poll) {
        int timeslot = poll.timeslot;
        switch (poll.answer) {
            case DOWNLINK_ACK -> acknowledgeDownlink(poll);
            case DOWNLINK_END -> {
                if (resources.downlink != null) {
                    resources.downlink.finishIfComplete();
                }
                acknowledge(timeslot, station.cell().accessBurstAcks());
            }
            case CONTROL_ACK, FINAL_ACK -> acknowledge(timeslot, station.cell().accessBurstAcks());
            case CONTROL_BLOCK -> acknowledge(timeslot, false);
            case ACCESS_BURSTS -> acknowledge(timeslot, true);
            case FINAL_ACK_OR_REQUEST -> {
                if (resources.downlink == null && resources.mayRequest()) {
                    request(timeslot, station.cell().accessBurstAcks());
                } else {
                    acknowledge(timeslot, station.cell().accessBurstAcks());
                }
            }
            case RESOURCE_REQUEST -> request(timeslot, false);
            case DUMMY -> station.sendControl(timeslot, UplinkMessages.dummy(station.signature()));
        }
    }

    private void acknowledge(int timeslot, boolean bursts) {
        if (bursts) {
            station.air.sendAccessBursts(timeslot, ACK_BURST | WHOLE_MESSAGE);
        } else {
            station.sendControl(timeslot, UplinkMessages.controlAck(station.signature(), WHOLE_MESSAGE));
        }
    }

    private void request(int timeslot, boolean bursts) {
        if (station.queue.isEmpty()) {
            return;
        }
        if (bursts) {
            station.air.sendAccessBursts(timeslot, ACK_BURST);
        } else {
            station.sendControl(timeslot, station.resourceRequest());
        }
        resources.requested(bursts ? null : station.queue.request());
        resources.waitOn(SlotSet.of(timeslot));
        resources.tune();
    }

    /** Every second poll may carry another message, unless the ack is final or asks for a TBF (8.1.2.2). */
    private void acknowledgeDownlink(Poll poll) {
        DownlinkTbf downlink = resources.downlink;
        if (downlink == null) {
            return;
        }
        boolean defers = station.has(Habit.REQUESTS_IN_LAST_FINAL_ACK) && downlink.isComplete();
        boolean requests = resources.mayRequest()
                && polls.stream()
                        .noneMatch(
                                other -> endsUplink(other.answer) || (defers && other.answer == Answer.DOWNLINK_ACK));
        ChannelRequest request = requests ? station.queue.request() : null;
        boolean mayReport = !requests && !lastWasReport && !downlink.isComplete();
        byte[] report = mayReport
                ? station.takeReport(new Address(
                        Address.Kind.DOWNLINK_TFI, downlink.holding().tfi().value()))
                : null;
        lastWasReport = report != null;
        if (requests) {
            station.counts.add(Count.REQUESTS_IN_REPEATED_FINAL_ACKS, downlink.isFinished() ? 1 : 0);
            resources.requested(request);
        }
        station.sendControl(poll.timeslot, report != null ? report : downlink.acknowledge(poll.kind, request));
    }
}
