package pcu.scheduler.uplink;

import java.util.concurrent.TimeUnit;
import pcu.api.runtime.Timer;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.config.Timers;

/** Contention resolution at one-phase access (7.1.2.3). A TBF that began otherwise has nothing to resolve. */
final class Contention {
    /** By then a phone that lost has left (T3166). */
    private static final long CONTESTED_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Cell cell;
    private final Timer t3141;
    private long accessBlock;
    private long endsNanos;
    private long contestedUntil;
    private boolean answerSent;
    private boolean needsAnswer;

    Contention(Cell cell, Runnable timedOut) {
        this.cell = cell;
        this.t3141 = cell.newTimer(timedOut);
    }

    void start(long block) {
        Timers timers = cell.settings.timers;
        accessBlock = block;
        needsAnswer = true;
        endsNanos = cell.nowNanos() + timers.contention.nanos();
        contestedUntil = cell.nowNanos() + CONTESTED_NANOS;
        t3141.startNanos(timers.contention.nanos());
    }

    long accessBlock() {
        return accessBlock;
    }

    /** A block has named the phone, or the TBF has ended. */
    void stopTimer() {
        t3141.stop();
    }

    /** For how long a phone that has not shown up may still be trying. */
    long nanosLeft() {
        return endsNanos - cell.nowNanos();
    }

    boolean isContested() {
        return cell.nowNanos() < contestedUntil;
    }

    /** Whether acks must carry the TLLI, since the phone has not shown that it has seen it. */
    boolean needsAnswer() {
        return needsAnswer;
    }

    void onAnswerSent() {
        answerSent = true;
    }

    /** The phone has done what it does only once it has seen its TLLI. */
    void onProved() {
        needsAnswer &= !answerSent;
    }
}
