package pcu.scheduler.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.gb.DownlinkFrame;
import pcu.api.runtime.Timer;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.history.Cause;
import pcu.scheduler.phone.Directory;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.queue.LlcQueue;

/** The transfers of one cell, and the phones that wait for one. It looks at them ten times a second while there are any. */
public final class Transfers implements Transfer.Listener, Directory.Listener {
    private static final long TICK_MILLIS = 100;

    /** The step of the counter {@code pdch:all_allocated}. */
    private static final long SECOND_MILLIS = 1000;

    private static final long SWEEP_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** For how long frames wait for a TBF at most, unless the operator wants them kept for ever. */
    private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(60);

    public final Directory directory;
    public final Access access;

    private final Cell cell;
    private final Consumer<Phone> accessListener;
    private final Timer tick;
    private final List<Transfer> all = new ArrayList<>();
    private final List<Transfer> snapshot = new ArrayList<>();
    private final Map<Phone, Transfer> byPhone = new HashMap<>();
    private final Map<Phone, Timer> idleTimers = new HashMap<>();

    // Phones that have been heard go first: the others may not exist.
    private final Set<Phone> waitingHeard = new LinkedHashSet<>();
    private final Set<Phone> waitingUnheard = new LinkedHashSet<>();
    private long allAllocatedMillis;

    /** The listener hears of each phone that has made a random access. */
    public Transfers(Cell cell, Consumer<Phone> accessListener) {
        this.cell = cell;
        this.accessListener = accessListener;
        directory = new Directory(cell, this);
        access = new Access(cell, this);
        tick = cell.newTimer(this::tick);
    }

    /** The live list. */
    public List<Transfer> all() {
        return all;
    }

    public @Nullable Transfer of(@Nullable Phone phone) {
        return byPhone.get(phone);
    }

    /** The PDCHs on which the phones in transfer listen for control messages. */
    public Set<Pdch> pacchs() {
        Set<Pdch> pdchs = new LinkedHashSet<>();
        all.forEach(transfer -> pdchs.addAll(transfer.pacch()));
        return pdchs;
    }

    public void forEach(Consumer<Transfer> action) {
        for (int i = 0; i < all.size(); i++) {
            snapshot.add(all.get(i));
        }
        for (int i = 0; i < snapshot.size(); i++) {
            Transfer transfer = snapshot.get(i);
            try {
                if (of(transfer.phone()) == transfer) {
                    action.accept(transfer);
                }
            } catch (RuntimeException fault) {
                transfer.abort(fault);
            }
        }
        snapshot.clear();
    }

    Transfer start(Phone phone, Allocation plan) {
        Transfer transfer = new Transfer(cell, phone, plan, this);
        all.add(transfer);
        cell.pressure.countActivePhones(1);
        enlist(phone, transfer);
        keepTicking();
        return transfer;
    }

    private void enlist(Phone phone, Transfer transfer) {
        byPhone.put(phone, transfer);
        retire(phone);
    }

    /** Does what the phone's state calls for: starts a TBF for waiting frames, or starts to forget it. */
    public void proceed(Phone phone) {
        Transfer transfer = of(phone);
        if (transfer != null) {
            transfer.advance();
        } else if (directory.knows(phone)) {
            Timers timers = cell.settings.timers;
            if (phone.queue.isEmpty()) {
                lookAgain(phone, Math.max(timers.idlePhone.nanos(), phone.radio.hasWeakUplink() ? 2 * SWEEP_NANOS : 0));
            } else if (!access.downlink(phone)) {
                (phone.wasHeard() ? waitingHeard : waitingUnheard).add(phone);
                keepTicking();
                lookAgain(phone, SWEEP_NANOS);
            }
        }
    }

    private void lookAgain(Phone phone, long nanos) {
        idleTimers
                .computeIfAbsent(phone, idle -> cell.newTimer(() -> onIdleTimer(idle)))
                .startNanos(nanos);
    }

    private void onIdleTimer(Phone phone) {
        LlcQueue queue = phone.queue;
        if (queue.isEmpty()) {
            directory.forget(phone);
            return;
        }
        queue.discardExpired();
        if (queue.longestWaitNanos() > MAX_WAIT_NANOS
                && cell.settings.queue.lifetimeCentiseconds() != DownlinkFrame.FOREVER) {
            phone.story.blame(Cause.NO_ROOM);
            queue.discardAll();
        }
        if (!queue.isEmpty() && (waitingHeard.contains(phone) || waitingUnheard.contains(phone))) {
            lookAgain(phone, SWEEP_NANOS);
        } else {
            proceed(phone);
        }
    }

    /** Stops its timer and gives up its place in line. */
    private void retire(Phone phone) {
        Timer timer = idleTimers.remove(phone);
        if (timer != null) {
            timer.stop();
        }
        waitingHeard.remove(phone);
        waitingUnheard.remove(phone);
    }

    /**
     * Ends a phone's transfer, if it has one. The caller must let it {@link #proceed}.
     *
     * @param unheardFromBlock frames that ended in this block or later are sent again
     * @param idle whether the phone is known to have left the PDCHs
     */
    public void abandon(Phone phone, long unheardFromBlock, boolean idle) {
        Transfer transfer = of(phone);
        if (transfer != null && transfer.stop(unheardFromBlock)) {
            remove(transfer);
        }
        if (idle) {
            phone.beliefs.onIdle();
        }
    }

    /** The phone that made a random access in this block, and was idle then whatever TBFs it has here. */
    @Nullable
    Phone accessedBy(Tlli tlli, long accessBlock) {
        Phone phone = directory.heard(tlli);
        if (phone != null) {
            phone.story.blame(Cause.NEW_ACCESS);
            abandon(phone, accessBlock, true);
            phone.story.onAccess();
            accessListener.accept(phone);
        }
        return phone;
    }

    /** The BTS has put one of the phone's assignments on the air. */
    public void onAssignmentSent(Phone phone) {
        phone.beliefs.onCcchSent();
        Transfer transfer = of(phone);
        DownlinkTbf downlink = transfer == null ? null : transfer.downlink();
        if (downlink != null) {
            downlink.onAnnounced();
        }
    }

    /** Ends all TBFs and reports all frames as discarded. */
    public void clear() {
        directory.phones().forEach(phone -> phone.story.blame(Cause.CELL_DOWN));
        forEach(transfer -> abandon(transfer.phone(), Long.MAX_VALUE, true));
        for (Phone phone : List.copyOf(directory.phones())) {
            phone.queue.discardAll();
            directory.forget(phone);
        }
    }

    @Override
    public @Nullable Phone identify(Transfer transfer, Tlli tlli, long accessBlock) {
        cell.hearing.onGrantEnded(true, cell.nowNanos());
        Phone known = accessedBy(tlli, accessBlock);
        if (known != null) {
            byPhone.remove(transfer.phone());
            enlist(known, transfer);
        }
        return known;
    }

    @Override
    public void onEnded(Transfer transfer) {
        remove(transfer);
        proceed(transfer.phone());
    }

    private void remove(Transfer transfer) {
        all.remove(transfer);
        byPhone.remove(transfer.phone());
        cell.pressure.countActivePhones(-1);
        cell.pressure.changed();
    }

    @Override
    public void onForgotten(Phone phone) {
        abandon(phone, Long.MIN_VALUE, false);
        retire(phone);
    }

    @Override
    public void onJoined(Phone phone) {
        proceed(phone);
    }

    private void keepTicking() {
        if (!tick.isRunning()) {
            tick.startMillis(TICK_MILLIS);
        }
    }

    private void tick() {
        forEach(Transfer::tick);
        if (!all.isEmpty() || !waitingHeard.isEmpty() || !waitingUnheard.isEmpty()) {
            keepTicking();
        }
        countAllAllocated();
        if (admit(waitingHeard)) {
            admit(waitingUnheard);
        }
    }

    /** Starts TBFs in turn, and returns whether nobody is left waiting. */
    private boolean admit(Set<Phone> line) {
        while (!line.isEmpty()) {
            Phone phone = line.iterator().next();
            if (!phone.queue.isEmpty() && !access.downlink(phone)) {
                return false;
            }
            line.remove(phone);
        }
        return true;
    }

    private void countAllAllocated() {
        List<Pdch> pdchs = cell.pdchs();
        boolean busy = !pdchs.isEmpty();
        for (int i = 0; busy && i < pdchs.size(); i++) {
            busy = pdchs.get(i).hasTbf();
        }
        allAllocatedMillis += busy ? TICK_MILLIS : 0;
        if (allAllocatedMillis >= SECOND_MILLIS / 2) {
            allAllocatedMillis -= SECOND_MILLIS;
            cell.count(CellCounter.PDCH_ALL_ALLOCATED);
        }
    }
}
