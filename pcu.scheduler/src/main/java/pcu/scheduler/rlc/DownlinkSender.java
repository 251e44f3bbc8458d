package pcu.scheduler.rlc;

import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.metrics.Counters;
import pcu.api.trace.RadioTracer.Category;
import pcu.rlcmac.data.DataBlocks;
import pcu.rlcmac.data.Families;
import pcu.rlcmac.data.Part;
import pcu.rlcmac.uplink.AckBitmap;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.config.RadioSettings;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.link.RadioLink;
import pcu.scheduler.queue.LlcQueue;

/** Chooses the units of each block of a downlink TBF: lost ones, then new ones, then repeats (9.1.3). */
public final class DownlinkSender {
    private static final int DUMMY_FRAME_OCTETS = 6;

    private final RadioLink link;
    private final RadioSettings settings;
    private final RlcTools tools;
    private final Counters<CellCounter> counters;
    private final Tfi tfi;
    private final TransmitWindow window;
    private final Segmenter segmenter;
    private boolean finalSent;
    private CodingScheme lastScheme = CodingScheme.CS1;
    private int deliveredOctets;
    private boolean robust;
    private boolean endsWhenEmpty;

    public DownlinkSender(
            LlcQueue queue,
            RadioLink link,
            RadioSettings settings,
            RlcTools tools,
            Counters<CellCounter> counters,
            Tfi tfi) {
        this.link = link;
        this.settings = settings;
        this.tools = tools;
        this.counters = counters;
        this.tfi = tfi;
        this.window = new TransmitWindow(tools, link.isEgprs(), !queue.nextIsUnacknowledged());
        this.segmenter = new Segmenter(queue, counters);
    }

    public TransmitWindow window() {
        return window;
    }

    public RadioLink link() {
        return link;
    }

    public Segmenter frames() {
        return segmenter;
    }

    public boolean isFinalSent() {
        return finalSent;
    }

    /** The scheme of the last block. */
    public CodingScheme lastScheme() {
        return lastScheme;
    }

    /** Whether a lost unit or a new one can go now. */
    public boolean hasWork() {
        return window.hasLost() || (!window.isFull() && segmenter.hasData());
    }

    /** Whether all that is left to send is new, and may fit into one block. */
    public boolean fitsOneBlock() {
        return !window.hasLost() && segmenter.ownOctets() <= link.initial().blockOctets();
    }

    /**
     * Writes a block, unless all that could go is 8-PSK and the block must be GMSK. Returns whether it did.
     *
     * @param mustArrive whether the block must get through at any cost, because the phone has not heard the last polls
     * @param mayEnd whether the unit that leaves nothing to send is to be the last of the TBF
     */
    public boolean send(Transmission transmission, boolean pollOwed, boolean mustArrive, boolean mayEnd) {
        robust = mustArrive;
        endsWhenEmpty = mayEnd;
        boolean room = !finalSent && !window.isFull();
        // A GPRS unit cannot be recoded, so only a new one can be more robust.
        boolean onlyNew = room && robust && !link.isEgprs();
        SentUnit lost = window.firstLost(null);
        if (lost != null && !onlyNew && resend(transmission, lost)) {
            return true;
        }
        if (room && segmenter.prepare()) {
            return sendNew(transmission, segmenter.waitingOctets());
        }
        if (room && (onlyNew || !window.hasDataInFlight() || endsWhenEmpty)) {
            return sendNew(transmission, DUMMY_FRAME_OCTETS);
        }
        return repeat(transmission, pollOwed);
    }

    /** A unit that nobody has missed is not split for a GPRS phone's USF: its other half would seldom follow. */
    private boolean repeat(Transmission transmission, boolean pollOwed) {
        boolean restarts = window.repeatsFromStart();
        SentUnit repeat = window.nextToRepeat();
        if (repeat == null) {
            return false;
        }
        if (transmission.isGmskOnly()
                && !resendScheme(repeat, wanted(Integer.MAX_VALUE)).isGmsk()) {
            if (pollOwed) {
                transmission.blockedByGmsk();
            }
            return false;
        }
        counters.add(CellCounter.RLC_RESTARTED, restarts ? 1 : 0);
        return resend(transmission, repeat);
    }

    public AckTally apply(AckBitmap bitmap, long polled) {
        AckTally tally = window.apply(bitmap, polled);
        deliveredOctets = segmenter.deliveredBefore(window.oldest());
        return tally;
    }

    /** Takes the end of a TBF in unacknowledged mode, and returns the octets of its last frames. */
    public int finishUnacknowledged() {
        window.forgetBefore(window.next());
        return segmenter.deliveredBefore(window.next());
    }

    /** The octets of the frames that the last ack completed. */
    public int deliveredOctets() {
        return deliveredOctets;
    }

    private CodingScheme wanted(int waitingOctets) {
        return robust ? link.allowed().get(0) : link.choose(waitingOctets);
    }

    private CodingScheme commanded(Transmission transmission, int waitingOctets) {
        CodingScheme scheme = wanted(waitingOctets);
        return transmission.isGmskOnly() && !scheme.isGmsk() ? link.atMost(CodingScheme.MCS4) : scheme;
    }

    private static boolean fits(Transmission transmission, CodingScheme scheme) {
        boolean fits = scheme.isGmsk() || !transmission.isGmskOnly();
        if (!fits) {
            transmission.blockedByGmsk();
        }
        return fits;
    }

    private boolean sendNew(Transmission transmission, int waitingOctets) {
        CodingScheme scheme = commanded(transmission, waitingOctets);
        if (!fits(transmission, scheme)) {
            return false;
        }
        SentUnit first = cut(scheme, transmission.block());
        if (scheme.units() == 2 && canCut()) {
            writePair(transmission, scheme, first, cut(scheme, transmission.block()));
        } else {
            // Padding is for retransmissions, so a lone MCS-8 unit goes twice.
            write(transmission, scheme == CodingScheme.MCS8 ? scheme : single(first, scheme), first, Part.WHOLE);
        }
        return true;
    }

    private boolean canCut() {
        return !finalSent && !window.isFull() && segmenter.prepare();
    }

    private SentUnit cut(CodingScheme scheme, long block) {
        long number = window.next();
        SentUnit sent = window.open(
                !segmenter.prepare(),
                segmenter.waitingOctets() < RadioLink.BULK_OCTETS && scheme.compareTo(link.initial()) < 0);
        tools.builder.start(sent.unit, scheme, window.bsn(number));
        if (sent.isFiller()) {
            tools.builder.appendDummyFrame();
        } else {
            segmenter.fill(tools.builder, number, block);
        }
        finalSent = !segmenter.hasData() && endsWhenEmpty;
        if (finalSent) {
            segmenter.takeNoMoreFrames();
        }
        tools.builder.finish(finalSent);

        if (window.isFull()) {
            counters.increment(CellCounter.RLC_STALLED);
        }
        return sent;
    }

    private boolean resend(Transmission transmission, SentUnit sent) {
        CodingScheme scheme = resendScheme(sent, commanded(transmission, Integer.MAX_VALUE));
        if (!fits(transmission, scheme)) {
            return false;
        }
        if (Families.isSplit(sent.unit.scheme(), scheme)) {
            resendHalf(transmission, scheme, sent);
            return true;
        }
        countResent(sent);
        if (scheme.units() == 1 || !resendInPair(transmission, scheme, sent)) {
            write(transmission, single(sent, scheme), sent, Part.WHOLE);
        }
        return true;
    }

    private void resendHalf(Transmission transmission, CodingScheme scheme, SentUnit sent) {
        Part part = sent.nextHalf();
        if (part == Part.FIRST_HALF) {
            countResent(sent);
        }
        counters.increment(
                part == Part.FIRST_HALF
                        ? CellCounter.SPB_DOWNLINK_FIRST_SEGMENT
                        : CellCounter.SPB_DOWNLINK_SECOND_SEGMENT);
        write(transmission, scheme, sent, part);
    }

    /** Fills the other half of the block with the next lost unit, or else with a new one. */
    private boolean resendInPair(Transmission transmission, CodingScheme scheme, SentUnit first) {
        SentUnit second = window.firstLost(first);
        if (second != null && second.unit.scheme().unitOctets() == scheme.unitOctets()) {
            countResent(second);
            writePair(transmission, scheme, first, second);
        } else if (canCut()) {
            writePair(transmission, scheme, first, cut(scheme, transmission.block()));
        } else {
            return false;
        }
        return true;
    }

    private void countResent(SentUnit sent) {
        counters.increment(CellCounter.RLC_RESENT);
        if (sent.unit.isFinal()) {
            counters.increment(CellCounter.RLC_FINAL_BLOCK_RESENT);
        }
    }

    private CodingScheme resendScheme(SentUnit sent, CodingScheme commanded) {
        CodingScheme scheme = Families.retransmission(sent.unit.scheme(), commanded, settings.splitsBlocks());
        return link.allowed().contains(scheme) ? scheme : single(sent, sent.unit.scheme());
    }

    /** The scheme that carries this unit alone, if it is allowed. */
    private CodingScheme single(SentUnit sent, CodingScheme otherwise) {
        CodingScheme single = Families.single(sent.unit.scheme());
        return link.canCarry(single) ? single : otherwise;
    }

    private void write(Transmission transmission, CodingScheme scheme, SentUnit sent, Part part) {
        window.markSent(sent, scheme, part);
        byte[] block = transmission.data();
        finish(
                transmission,
                scheme,
                scheme.isEgprs()
                        ? DataBlocks.writeEgprs(block, tfi, scheme, sent.unit, sent.puncturing(), part)
                        : DataBlocks.writeGprs(block, tfi, sent.unit));
        if (scheme.units() == 2) {
            // It has gone twice, with two puncturings.
            window.markSent(sent, scheme, part);
        }
    }

    private void writePair(Transmission transmission, CodingScheme scheme, SentUnit first, SentUnit second) {
        window.markSent(first, scheme, Part.WHOLE);
        window.markSent(second, scheme, Part.WHOLE);
        int length = DataBlocks.writeEgprsPair(
                transmission.data(), tfi, scheme, first.unit, first.puncturing(), second.unit, second.puncturing());
        finish(transmission, scheme, length);
    }

    private void finish(Transmission transmission, CodingScheme scheme, int length) {
        lastScheme = scheme;
        transmission.holds(scheme.isEgprs() ? Category.DL_DATA_EGPRS : Category.DL_DATA_GPRS, length);
        counters.increment(CellCounter.blocks(Direction.DOWNLINK, scheme));
        counters.increment(CellCounter.RLC_SENT);
    }
}
