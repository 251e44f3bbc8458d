package pcu.scheduler.rehearsal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.Tlli;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.UplinkBlock;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.bits.BitWriter;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.Ledger;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.rlc.TransmitWindow;
import pcu.scheduler.station.Station;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.uplink.UplinkTbf;

/** A phone that reads the ledger instead of the air, and fills each of its uplink blocks with what is expected there. */
final class Puppet implements UplinkBlock {
    private static final int CONTROL_BLOCK = 0x40;
    private static final int CONTROL_ACK = 1;
    private static final int DOWNLINK_ACK = 2;
    private static final int RESOURCE_REQUEST = 5;
    private static final int EGPRS_DOWNLINK_ACK = 8;
    private static final int CAPABILITY_BITS = 29;
    private static final int UPLINK_UNITS = 12;

    private final Station station;
    private final Tlli tlli;
    private final boolean egprs;
    private final byte[] data = new byte[RadioBlocks.MAX_OCTETS];
    private int length;
    private int timeslot;
    private long block;
    private int bsn;
    private int acks;

    Puppet(Station station, Tlli tlli, boolean egprs) {
        this.station = station;
        this.tlli = tlli;
        this.egprs = egprs;
    }

    /** Becomes the given uplink block. */
    Puppet at(Pdch pdch, long number) {
        timeslot = pdch.timeslot();
        block = number;
        length = 0;
        return this;
    }

    void answer(Ledger ledger) {
        Transfer transfer = station.transfers.all().stream().findFirst().orElse(null);
        DownlinkTbf downlink = transfer == null ? null : transfer.downlink();
        UplinkTbf uplink = transfer == null ? null : transfer.uplink();
        if (ledger.isFor(block, Purpose.SINGLE_BLOCK)) {
            resourceRequest();
        } else if (ledger.isFor(block, Purpose.CONTROL_ACK)) {
            control(CONTROL_ACK).write(tlli.value(), 32).write(3, 2).pad();
        } else if (downlink != null && ledger.isFor(block, Purpose.DOWNLINK_ACK)) {
            acknowledge(downlink);
        } else if (uplink != null && uplink.owns(ledger.owner(block))) {
            sendData(uplink);
        }
    }

    private BitWriter control(int type) {
        length = RadioBlocks.CONTROL_OCTETS;
        return new BitWriter().reset(data, 0, length).write(CONTROL_BLOCK, 8).write(type, 6);
    }

    private void resourceRequest() {
        BitWriter out = control(RESOURCE_REQUEST).write(0b1001, 4).write(tlli.value(), 32);
        out.flag(true).write(1, 4).write(CAPABILITY_BITS, 7).write(0, 8).write(0b10, 2);
        out.optional(12, 5)
                .write(0, 3)
                .optional(12, 5)
                .write(0b10, 2)
                .optional(2, 2)
                .flag(false);
        out.write(0, 24).write(0, 17).pad();
    }

    /** Acknowledges all but the last few units, and now and then asks for the uplink. */
    private void acknowledge(DownlinkTbf tbf) {
        TransmitWindow window = tbf.window();
        boolean last = tbf.state() == DownlinkTbf.State.FINISHED;
        boolean request = ++acks == 3;
        int next = window.bsn(Math.max(window.oldest(), window.next() - acks % 3));
        BitWriter out =
                control(tbf.isEgprs() ? EGPRS_DOWNLINK_ACK : DOWNLINK_ACK).write(tbf.tfi.value(), 5);
        if (tbf.isEgprs()) {
            out.write(0, 2).optional(request ? 0 : -1, 24).write(0, 2).optional(15, 8);
            out.flag(last).write(0b11, 2).write(window.bsn(next + 1L), 11).flag(false);
        } else {
            out.flag(last).write(next, 7).write(-1, 32).write(-1, 32).optional(request ? 0 : -1, 24);
        }
        out.pad();
    }

    /** Each unit has the TLLI and a part of one long frame. */
    private void sendData(UplinkTbf tbf) {
        bsn = tbf.window().nextExpected();
        int countdown = Math.max(0, UPLINK_UNITS - 1 - bsn);
        bsn = Math.min(bsn, UPLINK_UNITS - 1);
        Arrays.fill(data, (byte) 0);
        ByteBuffer out = ByteBuffer.wrap(data);
        int tfi = tbf.tfi.value();
        if (tbf.isEgprs()) {
            out.order(ByteOrder.LITTLE_ENDIAN).putInt(countdown << 2 | tfi << 6 | bsn << 11 | 1 << 31);
        } else {
            out.put((byte) (countdown << 2)).put((byte) (tfi << 1 | 1)).put((byte) (bsn << 1 | 1));
            out.putInt(tlli.value());
        }
        length = RadioBlocks.length(Direction.UPLINK, tbf.isEgprs() ? CodingScheme.MCS1 : CodingScheme.CS1);
    }

    /** An EGPRS phone asks for two phases, a GPRS one for one. */
    AccessBurst channelRequest() {
        FrameNumber now = BlockClock.frameOf(station.cell.clock.now());
        return new AccessBurst(bts(), AccessBurst.Channel.RACH, 0, 0, now, egprs ? 0x70 : 0x78, false, 0, 0);
    }

    Tlli tlli() {
        return tlli;
    }

    @Override
    public int bts() {
        return station.cell.bts;
    }

    @Override
    public int trx() {
        return 0;
    }

    @Override
    public int timeslot() {
        return timeslot;
    }

    @Override
    public FrameNumber frame() {
        return BlockClock.frameOf(block);
    }

    @Override
    public boolean isPtcch() {
        return false;
    }

    @Override
    public byte[] data() {
        return data;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int rssiDbm() {
        return -60;
    }

    @Override
    public int bitErrorRate() {
        return 0;
    }

    @Override
    public int timingOffset() {
        return 0;
    }

    @Override
    public int qualityCb() {
        return 300;
    }
}
