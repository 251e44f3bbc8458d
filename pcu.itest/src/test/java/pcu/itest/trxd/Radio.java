package pcu.itest.trxd;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.itest.lab.Trxd;
import pcu.sim.air.Air;
import pcu.sim.air.Broadcast;
import pcu.sim.air.Tuning;
import pcu.sim.codec.CcchDecoder;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Frequency;
import pcu.sim.codec.SentBlock;

/** One phone's layer 1 on the {@link Carrier}. */
final class Radio implements Air {
    private static final int FIRST_TIMING_FRAME = 12;
    private static final int TIMING_SPACING = 26;
    private static final int TIMING_INDICES = 16;

    /** The round trip in bit periods, which the timing advance has to make up for. */
    int distance;

    /** The schemes of the data blocks with the phone's TFI that it could decode. */
    final Set<CodingScheme> schemesHeard = EnumSet.noneOf(CodingScheme.class);

    final Set<CodingScheme> schemesSent = EnumSet.noneOf(CodingScheme.class);

    private final Carrier carrier;
    private final Broadcast broadcast;
    private final DownlinkBlock heard = new DownlinkBlock();
    private Air.Receiver phone;
    private Tuning tuning;
    private boolean awake;

    Radio(Carrier carrier, Broadcast broadcast, int distance) {
        this.distance = distance;
        this.carrier = carrier;
        this.broadcast = broadcast;
    }

    void hearCcch(FrameNumber start, byte[] block) {
        if (tuning == null) {
            phone.onCcch(start, CcchDecoder.decode(block, start));
        }
    }

    void hearPdchs(FrameNumber start) {
        for (int timeslot = 0; timeslot < 8; timeslot++) {
            if (hears(timeslot)) {
                hearPdch(timeslot, start);
            }
        }
    }

    private boolean hears(int timeslot) {
        return tuning != null && tuning.heard().contains(timeslot);
    }

    private void hearPdch(int timeslot, FrameNumber start) {
        // The block period that ends with frame 90 of 104 completes a timing message.
        FrameNumber timing = start.plus(4 - 3 * TIMING_SPACING);
        if (timing.value() % (4 * TIMING_SPACING) == FIRST_TIMING_FRAME
                && tuning.timing().timeslot() == timeslot) {
            carrier.control(timeslot, timing, TIMING_SPACING)
                    .ifPresent(block -> phone.onTimingMessage(timeslot, Octets.copyOf(block, 0, TIMING_INDICES)));
        }
        carrier.block(timeslot, start).ifPresent(block -> hear(timeslot, heard.parse(start, block, 0, block.length)));
    }

    private void hear(int timeslot, DownlinkBlock block) {
        if (block.isData() && tuning.downlink() != null && tuning.downlink().covers(block.tfi(), timeslot)) {
            schemesHeard.add(block.scheme());
        }
        phone.onBlock(timeslot, block, EVERYTHING);
    }

    void loseCell() {
        phone.onCellLost();
    }

    void startPeriod(FrameNumber start) {
        if (awake) {
            phone.onBlockPeriod(start);
        }
    }

    @Override
    public void connect(Air.Receiver receiver) {
        phone = receiver;
        carrier.radios.add(this);
    }

    @Override
    public Broadcast broadcast() {
        return broadcast;
    }

    @Override
    public long nowNanos() {
        return carrier.nowNanos();
    }

    @Override
    public double qualityDb() {
        return 30;
    }

    @Override
    public void setAwake(boolean needed) {
        awake = needed;
    }

    @Override
    public void tune(Tuning next) {
        if (next != null && !next.frequency().equals(new Frequency.Fixed(Carrier.TRAINING_SEQUENCE, Carrier.ARFCN))) {
            throw new IllegalStateException("the cell is not at " + next.frequency());
        }
        tuning = next;
    }

    @Override
    public FrameNumber sendChannelRequest(int value, boolean elevenBit, int delayFrames) {
        FrameNumber frame = carrier.now().plus(delayFrames);
        sendAccessBurst(0, frame, value, elevenBit);
        return frame;
    }

    @Override
    public void sendBlock(int timeslot, byte[] block, int length, int timingAdvance) {
        byte[] coded = ChannelCoding.encodeUplink(Arrays.copyOf(block, length));
        SentBlock sent = new SentBlock().set(carrier.now(), block, length);
        if (sent.isData()) {
            schemesSent.add(sent.scheme());
        }
        int late = 4 * (distance - timingAdvance);
        for (int burst = 0; burst < 4; burst++) {
            FrameNumber frame = carrier.now().plus(burst);
            byte[] bits = Arrays.copyOfRange(coded, burst * coded.length / 4, (burst + 1) * coded.length / 4);
            carrier.transmit(timeslot, frame, Trxd.normalBurst(timeslot, frame, Carrier.TRAINING_SEQUENCE, late, bits));
        }
    }

    /** The PCU asks for these when it lacks the timing advance, and must do without: osmo-bts-trx passes none on. */
    @Override
    public void sendAccessBursts(int timeslot, int value) {
        for (int burst = 0; burst < 4; burst++) {
            sendAccessBurst(timeslot, carrier.now().plus(burst), value, false);
        }
    }

    @Override
    public void sendTimingBurst(int timeslot, FrameNumber frame) {
        sendAccessBurst(timeslot, frame, 0x7f, false);
    }

    private void sendAccessBurst(int timeslot, FrameNumber frame, int value, boolean elevenBit) {
        byte[] coded = ChannelCoding.encodeAccess(value, elevenBit, Carrier.BSIC);
        carrier.transmit(timeslot, frame, Trxd.accessBurst(timeslot, frame, elevenBit ? 1 : 0, 4 * distance, coded));
    }
}
