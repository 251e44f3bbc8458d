package pcu.scheduler.phone;

import java.util.concurrent.TimeUnit;

/** What a phone has shown of how it follows orders. One that fails at a procedure is served without it from then on. */
public final class Conduct {
    /** Which running TBFs a message changes. */
    public enum Move {
        DOWNLINK,
        UPLINK,
        BOTH
    }

    /** A phone that has followed such a move before was only out of reach, and is left alone for this long. */
    private static final long REST_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** Signs against a guessed class that end the guess, for long enough that further tries cost little. */
    private static final int FATAL_DOUBTS = 3;

    private static final long NARROW_NANOS = TimeUnit.MINUTES.toNanos(10);

    /** An ack on fewer units may not cover every slot. */
    private static final int TELLING_UNITS = 8;

    /** Requests to end an uplink TBF that may be in vain, since any can be lost. */
    private static final int REQUESTS_TO_END = 3;

    private static final long PROMPT_REPLY_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

    private int requestsInVain;
    private int followedMoves;
    private boolean keepsCount;
    private long usualPauseNanos;
    private boolean sleepsAtOnce;
    private long replyDueNanos;
    private boolean getsPromptReplies;
    private long unmovableUntil;
    private boolean guessIsProved;
    private int doubts;
    private long narrowUntil;

    /** Whether a running TBF can be given other slots. If not, it is ended at a frame boundary and started again. */
    public boolean followsMoves(long nowNanos) {
        return nowNanos >= unmovableUntil;
    }

    public void onMoveFollowed(Move move) {
        followedMoves |= 1 << move.ordinal();
    }

    public void onMoveIgnored(Move move, long nowNanos) {
        boolean ever = (followedMoves & 1 << move.ordinal()) != 0;
        unmovableUntil = Math.max(unmovableUntil, ever ? nowNanos + REST_NANOS : Long.MAX_VALUE);
    }

    /** Counts a request to end the uplink TBF, and returns whether it is worth sending. */
    public boolean mayAskToEnd() {
        requestsInVain = Math.min(REQUESTS_TO_END + 1, requestsInVain + 1);
        return requestsInVain <= REQUESTS_TO_END;
    }

    public void onUplinkAsWanted() {
        requestsInVain = 0;
    }

    /** Whether the phone has been seen to go on with its sequence numbers after a downlink assignment. */
    public boolean keepsCount() {
        return keepsCount;
    }

    public void onCountKept() {
        keepsCount = true;
    }

    /** For how long after the last data the phone is likely to ask for the uplink. */
    public long usualPauseNanos() {
        return usualPauseNanos;
    }

    /** It has asked after this long, or with 0 has let a TBF run out without asking. */
    public void onPause(long nanos) {
        usualPauseNanos = nanos == 0 ? 0 : Math.max(nanos + nanos / 4, usualPauseNanos - usualPauseNanos / 8);
    }

    /** Whether the last frame that it sent without a downlink TBF was answered at once, as by an SGSN or a near server. */
    public boolean getsPromptReplies() {
        return getsPromptReplies;
    }

    public void onUplinkFrame(long nowNanos) {
        getsPromptReplies &= replyDueNanos == 0 || nowNanos < replyDueNanos;
        replyDueNanos = nowNanos + PROMPT_REPLY_NANOS;
    }

    void onDownlinkFrame(long nowNanos) {
        getsPromptReplies = replyDueNanos == 0 ? getsPromptReplies : nowNanos < replyDueNanos;
        replyDueNanos = 0;
    }

    /** Whether it has missed an assignment on AGCH, as a phone does whose own non-DRX time is shorter than the cell's. */
    public boolean sleepsAtOnce() {
        return sleepsAtOnce;
    }

    public void onSlept() {
        sleepsAtOnce = true;
    }

    /** The phone took a move for a new TBF. */
    public void onRestart() {
        unmovableUntil = Long.MAX_VALUE;
    }

    /** Whether a phone that names no multislot class may be given several slots. */
    boolean bearsGuess(long nowNanos) {
        return nowNanos >= narrowUntil;
    }

    /** A poll got no answer while the phone had the slots of a guessed class. */
    void doubtGuess(long nowNanos) {
        if (!guessIsProved && ++doubts >= FATAL_DOUBTS) {
            doubts = 0;
            narrowUntil = nowNanos + NARROW_NANOS;
        }
    }

    /** Takes an ack for units on the slots of a guessed class. A phone that hears too few of them loses half or more. */
    void onGuessTried(int units, int lostUnits, long nowNanos) {
        if (units < TELLING_UNITS) {
            doubts = 0;
        } else if (2 * lostUnits < units) {
            guessIsProved = true;
        } else {
            doubtGuess(nowNanos);
        }
    }
}
