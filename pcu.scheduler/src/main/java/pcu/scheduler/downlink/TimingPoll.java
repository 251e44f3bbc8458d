package pcu.scheduler.downlink;

import java.util.Objects;
import pcu.api.Direction;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.tbf.Presence;

/** Asks for access bursts, by which a phone whose timing advance is unknown or out of date can still be heard (7.2.1.1). */
final class TimingPoll implements ControlSender, BlockOwner {
    private final Presence presence;
    private final Runnable answered;
    private boolean due;

    TimingPoll(Presence presence, Runnable answered) {
        this.presence = presence;
        this.answered = answered;
    }

    void setDue(boolean wanted) {
        due = wanted;
    }

    boolean isDue(Transmission transmission) {
        return due && transmission.pdch().timeslot() == presence.sharedSlot() && presence.mayPoll(transmission);
    }

    @Override
    public Rank rank() {
        return Rank.TIMING_POLL;
    }

    @Override
    public void sendControl(Transmission transmission) {
        due = false;
        Holding holding = Objects.requireNonNull(presence.beliefs().newest(Direction.DOWNLINK));
        ControlMessages.pollingRequest(transmission.data(), new GlobalTfi(Direction.DOWNLINK, holding.tfi), true);
        presence.sendsControl(transmission);
        presence.pollControl(transmission, this, 0);
    }

    @Override
    public void acknowledged(long tag) {
        answered.run();
    }

    /** Many a BTS passes no access bursts on, so this silence says nothing. */
    @Override
    public void missed(Purpose purpose, long tag) {}
}
