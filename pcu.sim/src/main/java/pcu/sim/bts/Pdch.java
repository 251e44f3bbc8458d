package pcu.sim.bts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.sim.air.Rule;
import pcu.sim.codec.Blocks;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;

/** One timeslot of a cell, and its downlink while it is a PDCH. */
final class Pdch {
    /** How long after its removal an assignment that was already on its way may still name the timeslot. */
    private static final long GRACE_NANOS = 3_000_000_000L;

    final SimCell cell;
    final int trx;
    final int timeslot;
    final List<Radio> listeners = new ArrayList<>();
    final PdchUplink uplink = new PdchUplink(this);

    private final Ptcch ptcch = new Ptcch(this);
    private final Requests.Request request = new Requests.Request(this, Pcuif.PDTCH);
    /** By the parity of the block: one is on the air while the PCU fills the other. */
    private final DownlinkBlock[] blocks = {new DownlinkBlock(), new DownlinkBlock()};

    private final boolean[] filled = new boolean[2];
    private boolean configured;
    private boolean activated;
    private long knownUntilNanos = -1;

    Pdch(SimCell cell, int trx, int timeslot) {
        this.cell = cell;
        this.trx = trx;
        this.timeslot = timeslot;
    }

    int arfcn() {
        return cell.spec.arfcnOf(trx);
    }

    void configure(boolean pdch) {
        if (configured && !pdch) {
            knownUntilNanos = cell.site.thread.nowNanos() + GRACE_NANOS;
            activated = false;
        }
        if (configured != pdch) {
            clear();
        }
        configured = pdch;
    }

    void activate(boolean active) {
        activated = active;
    }

    boolean isConfigured() {
        return configured;
    }

    boolean isServed() {
        return configured && activated;
    }

    boolean mayBeAssigned() {
        return configured || cell.site.thread.nowNanos() <= knownUntilNanos;
    }

    void clear() {
        Arrays.fill(filled, false);
        uplink.clear();
        ptcch.clear();
        listeners.forEach(Radio::onBurstsDiscarded);
    }

    /** Lets the phones hear the block that has just ended. */
    void deliver(FrameNumber now) {
        int parity = (now.block() + 1) % 2;
        DownlinkBlock block = blocks[parity];
        if (filled[parity] && Blocks.between(block.frame().block(), now.block()) == 1) {
            boolean jammed = cell.jammer.losesDownlink(timeslot, block);
            for (int i = 0; i < listeners.size(); i++) {
                listeners.get(i).hear(this, block, jammed);
            }
        }
        filled[parity] = false;
        ptcch.deliver(now);
    }

    /** Reports one uplink block and asks for one downlink block. */
    void exchange(FrameNumber reported, FrameNumber requested) {
        if (isServed()) {
            uplink.report(reported);
            cell.site.requests.add(request, requested);
            ptcch.request(requested);
        }
    }

    /** A DATA.req. */
    void take(int sapi, int frame, byte[] message, int length) {
        if (sapi == Pcuif.PTCCH) {
            ptcch.take(frame, message, length);
        } else if (cell.site.requests.answer(request, frame) && length > 0) {
            FrameNumber start = FrameNumber.of(frame);
            filled[start.block() % 2] = true;
            inspect(blocks[start.block() % 2].parse(start, message, Pcuif.DATA, length));
        }
        cell.site.requests.ask();
    }

    void violate(Rule rule, String detail) {
        cell.site.violate(rule, cell + " TRX " + trx + " TS " + timeslot, detail);
    }

    private void inspect(DownlinkBlock block) {
        if (block.message() instanceof Message.Undecodable bad) {
            violate(Rule.DECODABLE, bad.reason() + ": " + block.octets());
        } else if (block.scheme() != CodingScheme.CS1
                && !cell.broadcast.schemes().contains(block.scheme())) {
            violate(Rule.ANNOUNCED_FEATURE, "the BTS does not allow " + block.scheme());
        }
        cell.transmissions.get(trx).count(block);
        Tally.pdch(cell.counts(), block);
        for (int i = 0; i < cell.site.taps.size(); i++) {
            cell.site.taps.get(i).onDownlink(cell, trx, timeslot, block);
        }
    }
}
