package pcu.sim.bts;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.MultislotClass;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.sim.air.Air;
import pcu.sim.air.Broadcast;
import pcu.sim.air.Channel;
import pcu.sim.air.FadingChannel;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;
import pcu.sim.codec.SentBlock;
import pcu.sim.phone.Phone;
import pcu.sim.phone.PhoneSpec;

/** The path between one phone and its cell. */
final class Radio implements Air {
    /** A normal burst that is further off than its guard period is lost. */
    private static final int GUARD_QUARTER_BITS = 33;

    private static final int UNSERVED_MESSAGES = 3;

    final Phone phone;

    @Nullable
    Tuning tuning;

    private final SimCell cell;
    private final Channel channel;
    private @Nullable Receiver receiver;
    private int trx = -1;
    private boolean awake;
    private boolean listed;
    private @Nullable MultislotClass answeredClass;
    /** PTCCH messages that have left out the phone since the BTS heard its burst, or -1. */
    private int unserved = -1;

    Radio(SimCell cell, PhoneSpec spec, Channel channel) {
        this.cell = cell;
        this.channel = channel;
        phone = new Phone(
                spec, this, cell.site.violations.child(), cell.counts().child());
    }

    Receiver receiver() {
        return Objects.requireNonNull(receiver);
    }

    boolean fallsAsleep() {
        listed = awake;
        return !awake;
    }

    void hear(FrameNumber frame, Message message) {
        if (tuning == null && !loses(Direction.DOWNLINK, CodingScheme.CS1)) {
            receiver().onCcch(frame, message);
        }
    }

    void hear(Pdch pdch, DownlinkBlock block, boolean jammed) {
        Tuning.Holding own = tuning == null ? null : tuning.downlink();
        int readable = jammed || loses(Direction.DOWNLINK, block.scheme()) ? 0 : EVERYTHING;
        if (own != null && block.isData() && own.covers(block.tfi(), pdch.timeslot)) {
            readable &= HEADER | readableUnits(Direction.DOWNLINK, block.scheme());
            tapData(Direction.DOWNLINK, pdch, block.scheme());
        }
        receiver().onBlock(pdch.timeslot, block, readable);
    }

    /** The PCU cannot answer a PTCCH burst that the BTS never reports. */
    void onBurstsDiscarded() {
        unserved = -1;
    }

    void hearTiming(Pdch pdch, @Nullable Octets values) {
        if (tuning == null || tuning.timing().index() < 0 || tuning.timing().timeslot() != pdch.timeslot) {
            return;
        }
        if (values != null && (values.get(tuning.timing().index()) & 0x7f) < 64) {
            unserved = -1;
        } else if (unserved >= 0 && ++unserved == UNSERVED_MESSAGES && !phone.isOutdone()) {
            pdch.violate(Rule.SERVED_TIMING_ADVANCE_INDEX, "no value for " + phone + " at " + tuning.timing());
        }
        if (values != null && !loses(Direction.DOWNLINK, CodingScheme.CS1)) {
            receiver().onTimingMessage(pdch.timeslot, values);
        }
    }

    @Override
    public void connect(Receiver phoneSide) {
        receiver = phoneSide;
    }

    @Override
    public Broadcast broadcast() {
        return cell.broadcast;
    }

    @Override
    public long nowNanos() {
        return cell.site.thread.nowNanos();
    }

    @Override
    public double qualityDb() {
        return channel.qualityDb(Direction.DOWNLINK, nowNanos());
    }

    @Override
    public void setAwake(boolean needed) {
        awake = needed;
        if (awake && !listed) {
            listed = true;
            cell.awake.add(this);
        }
    }

    @Override
    public void tune(@Nullable Tuning next) {
        SlotSet before = tuning == null || trx < 0 ? SlotSet.NONE : tuning.heard();
        for (int ts = before.first(); ts < 8; ts = before.after(ts)) {
            cell.pdch(trx, ts).listeners.remove(this);
        }
        unserved = next != null && tuning != null && next.timing().equals(tuning.timing()) ? unserved : -1;
        if (tuning == null) {
            answeredClass = next != null && next.claim() >= 0 ? cell.rach.classBehind(next.claim()) : null;
        }
        tuning = next;
        trx = next == null ? -1 : cell.spec.trxOn(next.frequency());
        if (next != null && trx < 0) {
            cell.site.violate(Rule.REAL_CHANNEL, phone.toString(), "the cell has no " + next.frequency());
        } else if (next != null) {
            listen(next, before);
        }
    }

    @Override
    public @Nullable MultislotClass classInAnsweredBurst() {
        return answeredClass;
    }

    @Override
    public FrameNumber sendChannelRequest(int value, boolean elevenBit, int delayFrames) {
        FrameNumber frame = cell.site.frame().plus(delayFrames);
        if (!loses(Direction.UPLINK, CodingScheme.CS1)) {
            cell.rach.add(new Burst(frame.value(), value, elevenBit, quarterBitsLate(0)));
        }
        return frame;
    }

    @Override
    public void sendBlock(int timeslot, byte[] octets, int length, int timingAdvance) {
        Pdch pdch = claim(timeslot);
        if (pdch == null) {
            return;
        }
        SentBlock block = pdch.uplink.block().set(cell.site.frame(), octets, length);
        CodingScheme scheme = block.scheme();
        for (int i = 0; i < cell.site.taps.size(); i++) {
            cell.site.taps.get(i).onUplink(cell, trx, timeslot, block, phone);
        }
        if (block.isData()) {
            tapData(Direction.UPLINK, pdch, scheme);
        }
        // PCUIF cannot pass on part of a block.
        boolean lost = cell.jammer.losesUplink(timeslot, block)
                || loses(Direction.UPLINK, scheme)
                || (block.isData() && readableUnits(Direction.UPLINK, scheme) != (FIRST_UNIT | SECOND_UNIT));
        int late = quarterBitsLate(timingAdvance);
        int reductionDb = phone.powerReductionDb(timeslot);
        double qualityDb = channel.qualityDb(Direction.UPLINK, nowNanos()) - reductionDb;
        // The channel's own losses are those at full power.
        boolean tooWeak = reductionDb > 0 && FadingChannel.lossProbability(scheme, qualityDb) > 0.5;
        if (!lost && !tooWeak && Math.abs(late) <= GUARD_QUARTER_BITS) {
            pdch.uplink.hearBlock(qualityDb, late);
        }
    }

    @Override
    public void sendAccessBursts(int timeslot, int value) {
        Pdch pdch = claim(timeslot);
        if (pdch != null && !channel.losesAckBursts() && !loses(Direction.UPLINK, CodingScheme.CS1)) {
            for (int i = 0; i < 4; i++) {
                pdch.uplink.hearAck(new Burst(cell.site.frame().plus(i).value(), value, false, quarterBitsLate(0)));
            }
        }
    }

    @Override
    public void sendTimingBurst(int timeslot, FrameNumber frame) {
        if (trx >= 0 && cell.pdch(trx, timeslot).isServed() && !loses(Direction.UPLINK, CodingScheme.CS1)) {
            cell.pdch(trx, timeslot).uplink.hearTiming(new Burst(frame.value(), 0x7f, false, quarterBitsLate(0)));
            unserved = Math.max(unserved, 0);
        }
    }

    private void listen(Tuning next, SlotSet before) {
        for (int ts = next.heard().first(); ts < 8; ts = next.heard().after(ts)) {
            Pdch pdch = cell.pdch(trx, ts);
            if (!before.contains(ts) && !pdch.mayBeAssigned()) {
                pdch.violate(Rule.REAL_CHANNEL, "no PDCH, but assigned to " + phone);
            }
            Holdings.check(pdch, this, next);
            pdch.listeners.add(this);
        }
    }

    private @Nullable Pdch claim(int timeslot) {
        Pdch pdch = trx < 0 ? null : cell.pdch(trx, timeslot);
        return pdch != null && tuning != null && pdch.isServed() && pdch.uplink.claim(this, tuning) ? pdch : null;
    }

    private boolean loses(Direction direction, CodingScheme scheme) {
        return channel.losesBlock(direction, scheme, nowNanos());
    }

    private int readableUnits(Direction direction, CodingScheme scheme) {
        int first = channel.losesUnit(direction, scheme, nowNanos()) ? 0 : FIRST_UNIT;
        return first | (scheme.units() == 2 && channel.losesUnit(direction, scheme, nowNanos()) ? 0 : SECOND_UNIT);
    }

    private int quarterBitsLate(int timingAdvance) {
        return (int) Math.round(4 * (channel.delayBits(nowNanos()) - timingAdvance));
    }

    private void tapData(Direction direction, Pdch pdch, CodingScheme scheme) {
        for (int i = 0; i < cell.site.taps.size(); i++) {
            cell.site.taps.get(i).onData(cell, direction, pdch.trx, pdch.timeslot, scheme, phone);
        }
    }
}
