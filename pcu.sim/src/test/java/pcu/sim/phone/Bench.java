package pcu.sim.phone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Usf;
import pcu.api.bts.PdchConfig;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MacHeader;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.Rrbp;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.ccch.ImmediateAssignments;
import pcu.rlcmac.downlink.Assignments;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.sim.air.Air;
import pcu.sim.air.Broadcast;
import pcu.sim.air.Counts;
import pcu.sim.air.Tuning;
import pcu.sim.air.Violations;
import pcu.sim.codec.CcchDecoder;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.SentBlock;

/** One phone on an air that the test fills block by block, with the PCU's encoders. */
final class Bench implements Air {
    static final int TIMESLOT = 6;
    static final SlotSet ONE_SLOT = SlotSet.of(TIMESLOT);
    static final GlobalTfi DOWNLINK = new GlobalTfi(Direction.DOWNLINK, Tfi.of(3));
    static final GlobalTfi UPLINK = new GlobalTfi(Direction.UPLINK, Tfi.of(4));
    static final Usf USF = Usf.of(2);
    static final RadioParameters RADIO = new RadioParameters(
            new PdchConfig(0, TIMESLOT, 871, 7, null),
            true,
            pcu.rlcmac.TimingAdvance.of(0),
            new PowerControl(0, 0, true));

    final Phone phone;
    final List<SentBlock> sent = new ArrayList<>();
    final List<Integer> bursts = new ArrayList<>();
    final List<byte[]> frames = new ArrayList<>();
    boolean burstAcks;

    private final Violations violations = new Violations();
    private @Nullable Receiver receiver;
    private int block = 100;

    Bench(PhoneSpec spec) {
        phone = new Phone(spec.drx(false), this, violations, new Counts());
        phone.setListener(frames::add);
    }

    static DownlinkGrant downlink(SlotSet slots) {
        return new DownlinkGrant(DOWNLINK.tfi(), slots, false, null);
    }

    static UplinkGrant uplink(SlotSet slots) {
        return new UplinkGrant(
                UPLINK.tfi(), slots, Collections.nCopies(slots.size(), USF), false, CodingScheme.CS1, 64, false);
    }

    Bench startDownlink(DownlinkGrant grant) {
        byte[] message = ImmediateAssignments.downlink(phone.tlli(), grant, RADIO, frame())
                .get(0);
        receiver.onCcch(frame(), CcchDecoder.decode(message, frame()));
        return idle(5);
    }

    /** Lets the phone ask for the uplink in a downlink ack. */
    Bench requestUplink(int... frameOctets) {
        Arrays.stream(frameOctets).forEach(octets -> phone.send(new byte[octets], Traffic.DATA, 4));
        data(0, false, true);
        return idle(3);
    }

    Bench startUplink(int... frameOctets) {
        requestUplink(frameOctets);
        ask(octets -> Assignments.uplink(octets, DOWNLINK, uplink(ONE_SLOT), RADIO));
        return this;
    }

    /** Sends a control message with a poll, and returns whether the phone answered in a block. */
    boolean ask(Consumer<byte[]> encoder) {
        sent.clear();
        tell(encoder.andThen(octets -> MacHeader.poll(octets, Rrbp.ALL.get(0)))).idle(5);
        return !sent.isEmpty();
    }

    Bench tell(Consumer<byte[]> encoder) {
        byte[] octets = new byte[23];
        encoder.accept(octets);
        receiver.onBlock(TIMESLOT, new DownlinkBlock().parse(frame(), octets, 0, octets.length), EVERYTHING);
        return idle(1);
    }

    /** A CS-1 block with one whole frame of 19 octets, each of them the BSN. */
    Bench data(int bsn, boolean last, boolean poll) {
        return tell(octets -> {
            Arrays.fill(octets, (byte) bsn);
            octets[0] = (byte) (poll ? 0x08 : 0);
            octets[1] = (byte) (DOWNLINK.tfi().value() << 1 | (last ? 1 : 0));
            octets[2] = (byte) (bsn << 1);
            octets[3] = 19 << 2 | 1;
        });
    }

    Bench grant(int blocks) {
        for (int i = 0; i < blocks; i++) {
            tell(octets -> {
                ControlMessages.dummy(octets);
                MacHeader.usf(octets, USF);
            });
        }
        return this;
    }

    Bench idle(int blocks) {
        for (int i = 0; i < blocks; i++) {
            block++;
            receiver.onBlockPeriod(frame());
        }
        return this;
    }

    FrameNumber frame() {
        return FrameNumber.ofBlock(block);
    }

    @Override
    public void connect(Receiver phoneSide) {
        receiver = phoneSide;
    }

    @Override
    public Broadcast broadcast() {
        return new Broadcast(Set.copyOf(CodingScheme.ALL), false, false, burstAcks, 15, 2000, 1500, 4, 2, 0);
    }

    @Override
    public long nowNanos() {
        return block * 20_000_000L;
    }

    @Override
    public double qualityDb() {
        return 30;
    }

    @Override
    public void setAwake(boolean awake) {}

    @Override
    public void tune(@Nullable Tuning tuning) {}

    @Override
    public FrameNumber sendChannelRequest(int value, boolean elevenBit, int delayFrames) {
        return frame();
    }

    @Override
    public void sendBlock(int timeslot, byte[] octets, int length, int timingAdvance) {
        sent.add(new SentBlock().set(frame(), octets, length));
    }

    @Override
    public void sendAccessBursts(int timeslot, int value) {
        bursts.add(value);
    }

    @Override
    public void sendTimingBurst(int timeslot, FrameNumber frame) {}
}
