package pcu.scheduler.downlink;

import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.rlcmac.EgprsPoll;
import pcu.rlcmac.uplink.AckBitmap;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.RecentUse;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.rlc.DownlinkSender;
import pcu.scheduler.rlc.TransmitWindow;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Silence;

/** Decides when a downlink TBF asks for an ack, and counts the polls that get none (N3105). */
final class DownlinkPolls implements BlockOwner {
    /** Hears of the polls that bring no Packet Downlink Ack/Nack. */
    interface Listener {
        void onPollMissed(boolean last);

        /** In unacknowledged mode the final block is answered by a control ack (9.3.3.5). */
        void onEndAcknowledged();
    }

    private static final int LEAST_SILENCE_MILLIS = 300;
    private static final int PERIOD_BLOCKS = 20;

    /** After a loss, acks come more often for a while: each block of delay holds up all frames behind it. */
    private static final int LOSSY_PERIOD_BLOCKS = 8;

    private static final int LOSSY_FOR_BLOCKS = 50;

    /** How long a block waits for a poll at most, on a slow TBF or beside an upload. */
    private static final int PATIENCE_BLOCKS = 25;

    private static final int MAX_OUTSTANDING = 4;

    /** From the third miss on polls slow down, so that a short fade does not use up N3105. */
    private static final int PROMPT_MISSES = 2;

    private static final int BACK_OFF_BLOCKS = 16;

    // A phone can ask for the uplink only when it is polled, so an idle TBF polls as often as the PDCH can afford.
    private static final int IDLE_PERIOD_BLOCKS = 2;
    private static final int IDLE_PERIOD_BESIDE_DATA = 6;
    private static final int IDLE_PERIOD_LIMIT = 30;

    private final Cell cell;
    private final Presence presence;
    private final DownlinkSender sender;
    private final TransmitWindow window;
    private final Listener listener;
    private final Silence silence = new Silence();
    private boolean stopped;
    private int outstanding;

    private boolean repeat;
    private boolean everPolled;
    private int freshBlocks;
    private long firstFreshBlock;
    private long lastPollBlock;
    private long lastPollNanos;
    private long lossyUntil;
    private CodingScheme polledIn = CodingScheme.CS1;

    /** How many units the phone's first bitmap covered, if that was not all; else 0. */
    private int partialCover;

    private int nextBitmaps;

    DownlinkPolls(Cell cell, Presence presence, DownlinkSender sender, Listener listener) {
        this.cell = cell;
        this.presence = presence;
        this.sender = sender;
        this.window = sender.window();
        this.listener = listener;
        lastPollNanos = cell.nowNanos();
    }

    void stop() {
        stopped = true;
    }

    boolean hasMissed() {
        return silence.misses() > 0;
    }

    boolean areSettled() {
        return outstanding == 0;
    }

    private boolean isUnproven() {
        return !presence.beliefs().hasTbf(Direction.DOWNLINK);
    }

    boolean areUnheard() {
        return silence.misses() >= PROMPT_MISSES;
    }

    void restart() {
        repeat = areUnheard();
        everPolled = false;
        freshBlocks = 0;
    }

    /** A fresh block has new or lost data, rather than a repeat or a dummy frame. */
    void blockSent(Transmission transmission, boolean fresh) {
        if (fresh && freshBlocks++ == 0) {
            firstFreshBlock = transmission.block();
        }
    }

    /** How much the TBF wants this block for the sake of a poll. */
    Need need(Transmission transmission, boolean wantsToEnd, long idleNanos) {
        if (isOwed(transmission)) {
            return Need.URGENT;
        }

        if (!mayPoll(transmission) || sender.hasWork() || sender.isFinalSent() || window.isFull()) {
            return Need.NONE;
        }
        if (wantsToEnd) {
            return Need.URGENT;
        }
        return isUnproven() || window.hasDataInFlight() ? Need.NONE : idleNeed(transmission, idleNanos);
    }

    private boolean mayPoll(Transmission transmission) {
        int pause = silence.misses() > PROMPT_MISSES && !isUnproven() ? BACK_OFF_BLOCKS : 0;
        return outstanding < (silence.misses() > 0 ? 1 : MAX_OUTSTANDING)
                && transmission.block() - lastPollBlock >= pause;
    }

    boolean isOwed(Transmission transmission) {
        if (!mayPoll(transmission)) {
            return false;
        }
        long block = transmission.block();
        if (repeat || (cell.nowNanos() - lastPollNanos >= supervisionNanos() && everPolled)) {
            return true;
        }
        if (freshBlocks >= period(transmission) || (freshBlocks > 0 && block - firstFreshBlock >= PATIENCE_BLOCKS)) {
            return true;
        }

        if (sender.hasWork()) {
            // The sooner a phone on CCCH has answered, the sooner it gets all its slots.
            int longQueue = PERIOD_BLOCKS * sender.lastScheme().blockOctets();
            return isUnproven()
                    && !everPolled
                    && freshBlocks > 0
                    && sender.frames().waitingOctets() > longQueue;
        }
        boolean besideUpload = presence.demand.isUploading() && !window.isFull();
        if (besideUpload && block - lastPollBlock < PATIENCE_BLOCKS) {
            return false;
        }
        return freshBlocks > 0 || (outstanding == 0 && window.span() > 0);
    }

    private int period(Transmission transmission) {
        boolean lossy = transmission.block() < lossyUntil
                && !transmission.pdch().recent().isBusy(RecentUse.Kind.UPLINK_DATA, transmission.block());
        // Two periods and the delay of an ack must fit into the window.
        int windowBlocks = window.size() / sender.lastScheme().units();
        int room = Math.max(
                4,
                windowBlocks - 7 * presence.beliefs().usable(Direction.DOWNLINK).size());
        return Math.min(room, lossy ? LOSSY_PERIOD_BLOCKS : PERIOD_BLOCKS);
    }

    /** The phone gives the TBF up after T3190 without data. */
    private long supervisionNanos() {
        Timers timers = cell.settings.timers;
        long half = timers.downlinkSupervision.nanos() / 2;
        return timers.idleDownlink.value() == 0 ? half : Math.min(half, timers.idleDownlink.nanos());
    }

    private Need idleNeed(Transmission transmission, long idleNanos) {
        if (presence.beliefs().hasTbf(Direction.UPLINK) || idleNanos < cell.settings.queue.idleAckDelayNanos()) {
            return Need.NONE;
        }
        if (transmission.pdch().usfs().free() == 0 && cell.pressure.isShort(Direction.UPLINK, cell.nowNanos())) {
            // No request could be granted, and the block helps to end a TBF that holds a USF.
            return Need.NONE;
        }
        RecentUse recent = transmission.pdch().recent();
        long waited = transmission.block() - lastPollBlock;
        // Each answer costs battery, so polls thin out once the phone has been quiet for longer than it usually is.
        long overdue = (idleNanos - presence.phone().conduct.usualPauseNanos()) / BlockClock.BLOCK_NANOS;
        if (waited < overdue - waited) {
            return Need.NONE;
        }
        int period = IDLE_PERIOD_BLOCKS * Math.max(1, recent.idlePhones());
        if (recent.isBusy(RecentUse.Kind.UPLINK_DATA, transmission.block())) {
            period = Math.max(IDLE_PERIOD_BESIDE_DATA, period * 3 / 2);
        }
        if (waited >= Math.min(IDLE_PERIOD_LIMIT, Math.max(IDLE_PERIOD_BESIDE_DATA, period * 3 / 2))) {
            return Need.URGENT;
        }
        return waited >= period ? Need.SPARE : Need.NONE;
    }

    void poll(Transmission transmission) {
        boolean endsWithoutBitmap = sender.isFinalSent() && !window.isAcknowledged();
        presence.poll(
                transmission,
                this,
                endsWithoutBitmap ? Purpose.CONTROL_ACK : Purpose.DOWNLINK_ACK,
                window.transmissions(),
                bitmapKind());
        outstanding++;
        polledIn = sender.lastScheme();
        repeat = false;
        everPolled = true;
        freshBlocks = 0;
        lastPollBlock = transmission.block();
        lastPollNanos = cell.nowNanos();
    }

    /** The first bitmap, then as many further ones as the window needs (9.1.8.2.1). */
    private EgprsPoll bitmapKind() {
        if (partialCover > 0 && (nextBitmaps + 1) * partialCover < window.span()) {
            return nextBitmaps++ == 0 ? EgprsPoll.NEXT_BITMAP : EgprsPoll.NEXT_BITMAP_WITH_REPORT;
        }
        nextBitmaps = 0;
        return EgprsPoll.FIRST_BITMAP;
    }

    void answered(boolean polled, AckBitmap bitmap, boolean hadLosses) {
        outstanding -= polled ? 1 : 0;
        silence.end();
        if (bitmap.beginningOfWindow()) {
            partialCover = bitmap.endOfWindow() ? 0 : Math.max(1, bitmap.count());
        }
        if (hadLosses) {
            lossyUntil = cell.clock.now() + LOSSY_FOR_BLOCKS;
        }
    }

    void diverted() {
        outstanding--;
        silence.end();
        repeat = true;
    }

    @Override
    public void acknowledged(long tag) {
        if (!stopped) {
            listener.onEndAcknowledged();
        }
    }

    @Override
    public void cancelled(Purpose purpose, long tag) {
        outstanding--;
        repeat = true;
    }

    @Override
    public void missed(Purpose purpose, long tag) {
        outstanding--;
        if (stopped) {
            return;
        }
        cell.count(CellCounter.RLC_ACK_TIMEDOUT);
        cell.count(CellCounter.PKT_DL_ACK_NACK_TIMEOUT);
        repeat = outstanding == 0;
        if (silence.misses() == 1 && !isUnproven()) {
            // A poll is coded with its data, so two lost in a row speak against the scheme.
            sender.link().reportDelivery(polledIn, 0, 2);
        }
        if (presence.beliefs().downlinkBarredNanos() > 0) {
            // A phone that missed the release of its last TBF is not on CCCH yet.
            silence.end();
        }
        boolean last = silence.missed(cell.timers().n3105(), LEAST_SILENCE_MILLIS, cell.nowNanos());
        if (last) {
            cell.count(CellCounter.RLC_ACK_FAILED);
            cell.count(CellCounter.PKT_DL_ACK_NACK_FAILED);
        }
        listener.onPollMissed(last);
    }
}
