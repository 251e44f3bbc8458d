package pcu.scheduler.edge;

import java.util.ArrayList;
import java.util.List;
import pcu.api.FrameNumber;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.PdchConfig;
import pcu.api.bts.UplinkBlock;
import pcu.api.trace.RadioTracer;
import pcu.api.trace.RadioTracer.Category;

/** Shows radio blocks to every tracer. One that throws is dropped. */
public final class Tracing implements RadioTracer.Block {
    private static final byte[] NOTHING = new byte[0];

    private final Faults faults;
    private final List<RadioTracer> tracers = new ArrayList<>();

    private Category category = Category.UL_UNKNOWN;
    private int arfcn;
    private int timeslot;
    private FrameNumber frame = FrameNumber.of(0);
    private int rssiDbm;
    private int qualityCb;
    private byte[] data = NOTHING;
    private int length;

    public Tracing(Faults faults) {
        this.faults = faults;
    }

    public void add(RadioTracer tracer) {
        tracers.add(tracer);
    }

    public void remove(RadioTracer tracer) {
        tracers.remove(tracer);
    }

    public void downlink(Category kind, PdchConfig pdch, FrameNumber at, byte[] block, int octets) {
        place(pdch.arfcn(), pdch.timeslot(), at, 0, 0);
        show(kind, block, octets);
    }

    public void uplink(Category kind, PdchConfig pdch, UplinkBlock block) {
        place(pdch.arfcn(), pdch.timeslot(), block.frame(), block.rssiDbm(), block.qualityCb());
        show(kind, block.data(), block.length());
    }

    public void burst(AccessBurst burst, int burstArfcn) {
        place(burstArfcn, burst.timeslot(), burst.frame(), 0, 0);
        byte[] bits = burst.elevenBits()
                ? new byte[] {(byte) (burst.bits() >> 3), (byte) (burst.bits() << 5)}
                : new byte[] {(byte) burst.bits()};
        show(burst.channel() == AccessBurst.Channel.PTCCH ? Category.UL_PTCCH : Category.UL_RACH, bits, bits.length);
    }

    void ccch(Category kind, byte[] block) {
        place(0, 0, FrameNumber.of(0), 0, 0);
        show(kind, block, block.length);
    }

    private void place(int newArfcn, int newTimeslot, FrameNumber at, int rssi, int quality) {
        arfcn = newArfcn;
        timeslot = newTimeslot;
        frame = at;
        rssiDbm = rssi;
        qualityCb = quality;
    }

    private void show(Category kind, byte[] block, int octets) {
        category = kind;
        data = block;
        length = octets;
        for (int i = tracers.size() - 1; i >= 0 && octets > 0; i--) {
            try {
                tracers.get(i).trace(this);
            } catch (RuntimeException | Error fault) {
                faults.survive("tracer " + tracers.remove(i).getClass().getName() + ", which is now off", fault);
            }
        }
    }

    @Override
    public Category category() {
        return category;
    }

    @Override
    public int arfcn() {
        return arfcn;
    }

    @Override
    public int timeslot() {
        return timeslot;
    }

    @Override
    public FrameNumber frame() {
        return frame;
    }

    @Override
    public int rssiDbm() {
        return rssiDbm;
    }

    @Override
    public int qualityCb() {
        return qualityCb;
    }

    @Override
    public byte[] data() {
        return data;
    }

    @Override
    public int length() {
        return length;
    }
}
