package pcu.sim.phone;

import java.io.ByteArrayOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.sim.air.Rule;
import pcu.sim.codec.Address;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;
import pcu.sim.codec.PacchDecoder;
import pcu.sim.codec.PowerOrder;
import pcu.sim.codec.TimingOrder;

/** Acts on the control messages that a phone hears on PACCH. */
final class ControlReceiver {
    private static final Address UPLINK_TFI_ZERO = new Address(Address.Kind.UPLINK_TFI, 0);

    private final Station station;
    private final Resources resources;
    private final Polls polls;
    private final Assignments assignments;
    private DownlinkBlock.@Nullable Segment firstSegment;

    ControlReceiver(Station station, Resources resources, Polls polls, Assignments assignments) {
        this.station = station;
        this.resources = resources;
        this.polls = polls;
        this.assignments = assignments;
    }

    /** A block that was not {@code heard} only shows what the PCU has sent. */
    void receive(int timeslot, DownlinkBlock block, Message message, boolean heard) {
        boolean own = resources.owns(message.address(), timeslot) || mistakesForOwn(message);
        if (own && resources.uplink != null) {
            resources.uplink.contention.observe(message);
        }
        if (!heard || ignores(message)) {
            return;
        }
        if (own) {
            Polls.Answer answer = act(block, message);
            if (answer != null && block.poll() > 0) {
                polls.add(timeslot, block, answer);
            }
        } else if (message == Message.Plain.SEGMENT) {
            join(timeslot, block);
        } else if (message instanceof Message.Reject reject) {
            reject.refusals().forEach(refusal -> onRefusal(timeslot, block, refusal));
        } else if (message instanceof Message.SystemInformation) {
            station.absences.onPsi13();
        } else if (message instanceof Message.Paging paging) {
            station.onPaging(paging);
        } else if (message instanceof Message.PdchRelease release) {
            SlotSet others = SlotSet.range(0, 7).without(SlotSet.of(timeslot));
            resources.keepWithin(Objects.requireNonNullElse(release.remaining(), others));
        } else if (message instanceof Message.ApplicationInformation information) {
            station.listener.onApplicationInformation(
                    information.type(), information.data().toArray());
        }
    }

    private boolean mistakesForOwn(Message message) {
        return station.has(Habit.ANSWERS_TO_UPLINK_TFI_ZERO)
                && resources.awaitsUplink()
                && message instanceof Assignment
                && UPLINK_TFI_ZERO.equals(message.address());
    }

    private boolean ignores(Message message) {
        if (message instanceof Assignment assignment) {
            return switch (assignment.kind()) {
                case TIMESLOT_RECONFIGURE -> station.has(Habit.IGNORES_RECONFIGURE);
                case PACKET_UPLINK ->
                    resources.awaitsUplink()
                            ? station.has(Habit.NEEDS_BLOCK_AFTER_BURST_REQUEST)
                                    && resources.hasRequestedByBurst()
                                    && assignment.grant() == null
                            : station.has(Habit.IGNORES_REPEATED_UPLINK_ASSIGNMENT);
                default -> false;
            };
        }
        return message instanceof Message.TbfRelease
                ? station.has(Habit.IGNORES_TBF_RELEASE)
                : station.has(Habit.IGNORES_NOTICES) && !(message instanceof Message.UplinkAck);
    }

    /** Returns how to answer a poll in this block, or null if the message is ignored. */
    private Polls.@Nullable Answer act(DownlinkBlock block, Message message) {
        if (message instanceof Assignment assignment) {
            return onAssignment(block, assignment);
        } else if (message instanceof Message.UplinkAck ack) {
            return onUplinkAck(block, ack);
        } else if (message instanceof Message.PollingRequest request) {
            return request.accessBursts() ? Polls.Answer.ACCESS_BURSTS : Polls.Answer.CONTROL_BLOCK;
        } else if (message instanceof Message.LinkOrder order) {
            obey(order.timing(), order.power());
        } else if (message instanceof Message.TbfRelease release) {
            onRelease(release);
        } else if (message instanceof Message.NeighbourData data) {
            station.cellChange.onData(data);
        } else if (message instanceof Message.CellChangeContinue proceed) {
            station.cellChange.onContinue(proceed);
        }
        return Polls.Answer.CONTROL_ACK;
    }

    private Polls.@Nullable Answer onAssignment(DownlinkBlock block, Assignment assignment) {
        UplinkTbf uplink = resources.uplink;
        Assignment.Uplink order = assignment.uplink();
        if (uplink != null && order != null && !uplink.contention.resolve(order.contentionTlli())) {
            resources.endUplink(UplinkTbf.Ending.OUTDONE);
            return null;
        }
        // A phone takes no downlink TBF before it has won its access, nor after its last TBF (7.1.2.3, 7.1.3.1).
        boolean reachable = uplink == null
                ? resources.downlink != null || station.has(Habit.RESTARTS_DOWNLINK)
                : uplink.contention.isResolved();
        if ((assignment.downlink() != null && !reachable) || !assignments.admit(assignment)) {
            return null;
        }
        assignments.onPacch(assignment, block.frame().block(), block.poll() > 0 ? block.pollBlock() : -1);
        return Polls.Answer.CONTROL_ACK;
    }

    private Polls.@Nullable Answer onUplinkAck(DownlinkBlock block, Message.UplinkAck ack) {
        UplinkTbf uplink = Objects.requireNonNull(resources.uplink);
        if (!uplink.contention.resolve(ack.contentionTlli())) {
            resources.endUplink(UplinkTbf.Ending.OUTDONE);
            return null;
        }
        if (!uplink.contention.isResolved()) {
            return null;
        }
        obey(ack.timing(), ack.power());
        if (!uplink.acknowledge(ack, block.frame().block())) {
            return Polls.Answer.CONTROL_ACK;
        }
        resources.endUplink(UplinkTbf.Ending.RELEASED);
        return ack.newTbfAllowed() ? Polls.Answer.FINAL_ACK_OR_REQUEST : Polls.Answer.FINAL_ACK;
    }

    /** TS 44.060 8.1.1.4, 8.1.2.8. An abnormal release of the uplink takes the downlink with it (8.7.2). */
    private void onRelease(Message.TbfRelease release) {
        boolean aborts = release.uplink() && release.abnormal() && resources.uplink != null;
        if (aborts) {
            resources.endUplink(UplinkTbf.Ending.FAILED);
        } else if (release.uplink() && resources.uplink != null) {
            resources.uplink.endAtFrameBoundary();
        }
        if (aborts || release.downlink()) {
            resources.endDownlink();
        }
    }

    private void onRefusal(int timeslot, DownlinkBlock block, Message.Refusal refusal) {
        if (!resources.owns(refusal.address(), timeslot)) {
            return;
        }
        if (resources.hasRequested()) {
            resources.answered();
            resources.waitOn(SlotSet.NONE);
            station.barred.start(refusal.waitMillis());
        }
        if (block.poll() > 0) {
            polls.add(timeslot, block, Polls.Answer.CONTROL_ACK);
        }
    }

    private void obey(TimingOrder order, PowerOrder power) {
        station.power.obey(power);
        station.timing.obey(order);
        if (order.index() >= 0) {
            resources.markChanged();
        }
    }

    /** TS 44.060 9.1.12b. */
    private void join(int timeslot, DownlinkBlock block) {
        DownlinkBlock.Segment segment = block.segment();
        DownlinkBlock.Segment first = firstSegment;
        firstSegment = segment.second() ? null : segment;
        if (segment.second() && first != null && first.transaction() == segment.transaction()) {
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            whole.writeBytes(first.content().toArray());
            whole.writeBytes(segment.content().toArray());
            Message message = PacchDecoder.decode(whole.toByteArray(), 0, whole.size(), block.frame());
            if (message instanceof Message.Undecodable bad) {
                station.violate(Rule.DECODABLE, bad.reason());
            }
            receive(timeslot, block, message, true);
        }
    }
}
