package pcu.gb.bssgp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.gb.GbEvents;
import pcu.gb.codec.CellIdentifiers;
import pcu.gb.codec.Elements;
import pcu.gb.codec.PduWriter;
import pcu.gb.codec.Refusal;
import pcu.gb.ns.NsUser;
import pcu.gb.ns.Nse;
import pcu.gb.timing.Retry;

/** BSSGP on one NS entity: the signalling BVC and the BVCs of its cells. */
public final class BssgpEntity implements NsUser {
    static final int SIGNALLING = 0;

    private static final int FEATURE_RIM = 0x10;

    /** Some SGSNs follow a reset of the signalling BVC with one for each cell, which then makes ours needless. */
    private static final long AFTER_PEER_RESET_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** A BVC that was in service when a predecessor stopped. */
    private record Inherited(Octets identifier, List<Tlli> phonesWithOwnBucket) {}

    public final Nse nse;
    final BssgpContext context;
    final GbEvents events;
    final Suspensions suspensions;
    final Rim rim;

    private final List<Bvc> bvcs = new ArrayList<>();
    private final Map<Integer, Inherited> inherited = new HashMap<>();
    private final Dispatcher dispatcher;
    private final Retry resetting;
    private boolean ready;
    private boolean everReady;
    private boolean silenceLogged;
    private int resetCause = Cause.O_AND_M;

    public BssgpEntity(BssgpContext context, Nse nse, GbEvents events) {
        this.context = context;
        this.nse = nse;
        this.events = events;
        suspensions = new Suspensions(this);
        rim = new Rim(this);
        dispatcher = new Dispatcher(this);
        resetting = context.retry(context.resetTimer::nanos, this::sendReset, () -> reset(resetCause))
                .eager();
    }

    public void start() {
        nse.attach(this);
        nse.start();
    }

    public Octets save() {
        PduWriter note = new PduWriter();
        nse.save(note);
        List<Bvc> serving = bvcs.stream().filter(Bvc::isInService).toList();
        note.flag(ready).number(2, serving.size());
        for (Bvc bvc : serving) {
            List<Tlli> phones = bvc.flow.phones.told();
            note.number(2, bvc.cell.bvci()).append(bvc.identifier).number(2, phones.size());
            phones.forEach(tlli -> note.number(4, tlli.value()));
        }
        rim.reports.save(note);
        return note.toOctets();
    }

    /** Carries on from {@link #save} without a word to the SGSN, as far as the next {@link #setCells} allows. */
    public void resume(Octets saved) {
        ByteBuffer note = ByteBuffer.wrap(saved.toArray());
        nse.resume(note);
        nse.attach(this);
        ready = note.get() != 0 && nse.isAvailable();
        everReady = ready;
        for (int left = note.getChar(); left > 0; left--) {
            int bvci = note.getChar();
            byte[] identifier = new byte[CellIdentifiers.OCTETS];
            note.get(identifier);
            List<Tlli> phones = Stream.generate(() -> new Tlli(note.getInt()))
                    .limit(note.getChar())
                    .toList();
            inherited.put(bvci, new Inherited(Octets.copyOf(identifier), phones));
        }
        rim.reports.resume(note);
        if (!ready) {
            inherited.clear();
            availabilityChanged();
        }
    }

    /** Gives these cells a BVC each and blocks all others. No event comes before {@link #setUp}. */
    public void setCells(Collection<ServedCell> cells) {
        Set<Integer> gone = new TreeSet<>(inherited.keySet());
        for (Bvc bvc : List.copyOf(bvcs)) {
            if (!cells.contains(bvc.cell)) {
                gone.add(bvc.cell.bvci());
                bvc.idle();
                bvcs.remove(bvc);
            }
        }
        for (ServedCell cell : cells) {
            gone.remove(cell.bvci());
            if (find(cell.bvci()) == null) {
                bvcs.add(new Bvc(this, cell));
            }
        }
        for (int bvci : gone) {
            inherited.remove(bvci);
            if (ready) {
                signal(context.writer
                        .begin(Pdu.BVC_BLOCK)
                        .element(Iei.BVCI, 2, bvci)
                        .element(Iei.CAUSE, 1, Cause.O_AND_M));
            }
        }
    }

    /** Tells each BVC whether its BTS is up. */
    public void setUp(IntPredicate btsIsUp) {
        for (Bvc bvc : bvcs) {
            Inherited before = inherited.remove(bvc.cell.bvci());
            if (before != null && before.identifier.equals(bvc.identifier)) {
                bvc.resume(before.phonesWithOwnBucket);
            }
            bvc.setUp(btsIsUp.test(bvc.cell.bts()));
        }
    }

    public List<Bvc> bvcs() {
        return Collections.unmodifiableList(bvcs);
    }

    public void stop() {
        ready = false;
        resetting.stop();
        bvcs.forEach(Bvc::idle);
        suspensions.stop();
        rim.reports.stop();
    }

    @Override
    public void availabilityChanged() {
        if (nse.isAvailable()) {
            reset(everReady ? Cause.CAPACITY_RESTORED : Cause.O_AND_M);
        } else {
            suspendService();
        }
    }

    @Override
    public void receive(int bvci, byte[] datagram, int offset, int end) {
        dispatcher.receive(bvci, datagram, offset, end);
    }

    @Override
    public OptionalInt selectorOf(byte[] datagram, int offset, int end) {
        boolean forPhone = datagram[offset] == Pdu.DL_UNITDATA && end - offset >= DownlinkView.HEADER;
        return forPhone ? OptionalInt.of(Elements.number(datagram, offset + 1, 4)) : OptionalInt.empty();
    }

    @Override
    public void bvciUnknown(int bvci) {
        Bvc bvc = find(bvci);
        if (bvc != null) {
            bvc.onUnknownAtSgsn();
        } else if (bvci == SIGNALLING && ready) {
            suspendService();
            resetting.startAfter(AFTER_PEER_RESET_NANOS);
        }
    }

    boolean isReady() {
        return ready;
    }

    int resetCause() {
        return resetCause;
    }

    @Nullable
    Bvc find(int bvci) {
        for (int i = 0; i < bvcs.size(); i++) {
            if (bvcs.get(i).cell.bvci() == bvci) {
                return bvcs.get(i);
            }
        }
        return null;
    }

    Bvc require(int bvci) {
        Bvc bvc = find(bvci);
        if (bvc == null) {
            throw new Refusal(Cause.BVCI_UNKNOWN, bvci);
        }
        return bvc;
    }

    void signal(PduWriter pdu) {
        nse.send(SIGNALLING, SIGNALLING, pdu);
    }

    void reset(int cause) {
        resetCause = cause;
        suspendService();
        resetting.start();
    }

    void onReset() {
        signal(context.writer
                .begin(Pdu.BVC_RESET_ACK)
                .element(Iei.BVCI, 2, SIGNALLING)
                .element(Iei.FEATURE_BITMAP, 1, FEATURE_RIM));
        becomeReady(ready ? AFTER_PEER_RESET_NANOS : 0);
    }

    void onResetAck() {
        if (resetting.isRunning()) {
            becomeReady(0);
        }
    }

    void served(Bvc bvc) {
        context.log
                .atLevel(silenceLogged ? Level.WARN : Level.INFO)
                .log("BTS {} is in service at the SGSN: {}", bvc.cell.bts(), bvc.detail());
        silenceLogged = false;
        resetCause = Cause.O_AND_M;
    }

    void unanswered(String request, int bvci) {
        if (!silenceLogged) {
            silenceLogged = true;
            context.log.warn(
                    "NSEI {}: the SGSN does not answer {} for BVCI {}; check that it accepts this cell",
                    nse.spec.nsei(),
                    request,
                    bvci);
        }
    }

    private void becomeReady(long delayNanos) {
        resetting.stop();
        ready = true;
        everReady = true;
        bvcs.forEach(bvc -> bvc.restart(delayNanos));
    }

    private void suspendService() {
        ready = false;
        resetting.stop();
        bvcs.forEach(Bvc::idle);
    }

    private void sendReset() {
        if (resetting.sent() > 1) {
            unanswered("BVC-RESET", SIGNALLING);
        }
        PduWriter pdu = context.writer.begin(Pdu.BVC_RESET).element(Iei.BVCI, 2, SIGNALLING);
        signal(pdu.element(Iei.CAUSE, 1, resetCause).element(Iei.FEATURE_BITMAP, 1, FEATURE_RIM));
    }
}
