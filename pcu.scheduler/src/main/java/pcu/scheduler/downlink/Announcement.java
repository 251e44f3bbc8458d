package pcu.scheduler.downlink;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcu.api.runtime.Timer;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.ccch.ImmediateAssignments;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.phone.Identity;
import pcu.scheduler.phone.Phone;

/** Announces a downlink TBF on CCCH, and waits until the phone can have tuned in (TS 44.018 3.5.3.1.2). */
final class Announcement {
    /** A paging group comes round within nine multiframes, so by then a confirmation is not going to come. */
    private static final long UNCONFIRMED_NANOS = TimeUnit.MILLISECONDS.toNanos(2500);

    /** Each 51-multiframe has a block for grants, and most have several. */
    private static final long AGCH_NANOS = TimeUnit.MILLISECONDS.toNanos(160);

    private static final int PROMPT_ATTEMPTS = 3;
    private static final long BACK_OFF_MILLIS = 1000;

    private final Cell cell;
    private final Phone phone;
    private final Holding holding;
    private final DownlinkGrant grant;
    private final Timer pause;
    private final Timer backOff;
    private byte @Nullable [] secondPart;
    private int attempts;
    private boolean onAgch;

    Announcement(Cell cell, Phone phone, Holding holding, DownlinkGrant grant, Runnable tunedIn) {
        this.cell = cell;
        this.phone = phone;
        this.holding = holding;
        this.grant = grant;
        this.backOff = cell.newTimer(this::sendNow);
        this.pause = cell.newTimer(tunedIn);
    }

    /** Later attempts are spaced out, so that N3105 outlasts a random access, during which a phone is deaf to them. */
    void send() {
        if (isPrompt()) {
            sendNow();
        } else {
            backOff.startMillis(BACK_OFF_MILLIS);
        }
    }

    boolean isPrompt() {
        return attempts < PROMPT_ATTEMPTS;
    }

    private void sendNow() {
        Pdch pdch = holding.pdchs().get(0);
        Identity identity = phone.identity;
        if (onAgch) {
            phone.conduct.onSlept();
        }
        holding.name(identity.forAttempt(attempts));
        List<byte[]> blocks = ImmediateAssignments.downlink(
                identity.forAttempt(attempts++),
                grant,
                cell.radioParameters(pdch, phone.beliefs.timingOn(pdch)),
                BlockClock.frameOf(cell.clock.now()));
        secondPart = blocks.size() > 1 ? blocks.get(1) : null;
        cell.count(CellCounter.IMMEDIATE_ASSIGNMENT_DL);
        // AGCH is left to those who wait for a grant, unless the phone's paging group is unknown.
        boolean agchIsFaster =
                cell.agch.isEmpty(cell.clock.now()) || identity.imsi().isEmpty();
        onAgch = attempts == 1 && secondPart == null && isAwake() && agchIsFaster;

        phone.beliefs.sentOnCcch(holding, UNCONFIRMED_NANOS);
        if (onAgch) {
            long waitNanos = AGCH_NANOS + cell.agch.add(cell.clock.now()) * BlockClock.BLOCK_NANOS;
            // PCUIF 10 confirms nothing on AGCH.
            pause.startNanos(waitNanos + cell.settings.timers.afterCcchAssignment.nanos());
            cell.btsPort.sendAccessGrant(cell.bts, blocks.get(0), identity.current());
        } else {
            pause.startNanos(UNCONFIRMED_NANOS);
            cell.btsPort.sendPaging(cell.bts, blocks.get(0), identity.imsi().orElse(null), identity.current());
        }
    }

    /** After a transfer a phone hears all of the CCCH for a while (TS 44.060 5.5.1.5). */
    private boolean isAwake() {
        long nonDrxNanos = TimeUnit.SECONDS.toNanos(cell.options().drxTimerMaxSeconds());
        return phone.wasHeard()
                && !phone.conduct.sleepsAtOnce()
                && phone.beliefs.downlinkBarredNanos() == 0
                && cell.nowNanos() + 2 * AGCH_NANOS < phone.heardNanos() + nonDrxNanos;
    }

    /** The BTS has put an attempt on the air. */
    void onSent() {
        if (!pause.isRunning()) {
            return;
        }
        if (secondPart != null) {
            cell.btsPort.sendAccessGrant(cell.bts, secondPart, null);
            secondPart = null;
        }
        // A block early, since the first data is to be ready by the time that X2002 ends.
        Timers timers = cell.settings.timers;
        pause.startNanos(Math.max(0, timers.afterCcchAssignment.nanos() - BlockClock.BLOCK_NANOS));
    }

    void stop() {
        pause.stop();
        backOff.stop();
    }
}
