package pcu.gb.ns;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Octets;
import pcu.api.metrics.Counters;
import pcu.gb.codec.Elements;
import pcu.gb.codec.PduWriter;
import pcu.gb.codec.Refusal;

/** An NS entity: what both dialects do alike, which is carrying SDUs over its NS-VCs and answering tests and faults. */
public abstract sealed class Nse permits ClassicNse, SnsNse {
    static final Logger LOG = LoggerFactory.getLogger("pcu.ns");

    /** Keeps an NS-STATUS that quotes a PDU within one Ethernet frame. */
    private static final int LONGEST_QUOTE = 1400;

    private static final int REQUEST_CHANGE_FLOW = 1;

    public final NseSpec spec;
    final NetworkService service;
    final List<UdpPort> ports;
    final List<Nsvc> nsvcs = new ArrayList<>();
    final Counters<NsCounter> counters = new Counters<>(NsCounter.class);

    private final LoadSharing loadSharing;
    private final Set<String> loggedTroubles = new HashSet<>();
    private @Nullable NsUser user;
    private boolean available;
    private long changedNanos;
    private Trouble trouble = Trouble.WAITING;
    private boolean refused;

    Nse(NetworkService service, NseSpec spec) {
        this.service = service;
        this.spec = spec;
        loadSharing = new LoadSharing(nsvcs, service.writer);
        ports = spec.paths().stream()
                .map(path -> service.port(path.local()))
                .distinct()
                .toList();
        changedNanos = service.thread.nowNanos();
    }

    /** Brings the entity up from nothing. */
    public abstract void start();

    /** Writes what {@link #resume} needs. */
    public abstract void save(PduWriter note);

    /** Carries on where an entity with an equal spec stopped. */
    public abstract void resume(ByteBuffer note);

    /** Tells the SGSN that the entity ends, so that it need not find out by its own tests. */
    public abstract void takeLeave();

    abstract void stop();

    abstract void portBound(UdpPort port);

    /** The SGSN no longer serves this NS-VC. */
    abstract void lost(Nsvc nsvc, String how);

    /** Takes any PDU from a peer, to pass to {@link #handleCommon} what is not the dialect's own. */
    abstract void handle(Nsvc nsvc, int type, byte[] pdu, int length);

    /** The NS-VC on which a packet has come, or null for a stranger's. */
    @Nullable
    Nsvc find(UdpPort port, InetSocketAddress source) {
        for (int i = 0; i < nsvcs.size(); i++) {
            if (nsvcs.get(i).port.equals(port) && nsvcs.get(i).remote.equals(source)) {
                return nsvcs.get(i);
            }
        }
        return null;
    }

    public final void attach(NsUser above) {
        user = above;
    }

    /** The note that came with the entity's sockets, unless one of them is new. */
    public final @Nullable Octets inheritedNote() {
        List<UdpPort> bound = ports.stream().filter(UdpPort::isBound).toList();
        boolean inherited = !bound.isEmpty() && bound.stream().allMatch(port -> port.inheritedNote() != null);
        return inherited ? bound.get(0).inheritedNote() : null;
    }

    public final boolean isAvailable() {
        return available;
    }

    public final Trouble whyUnavailable() {
        for (UdpPort port : ports) {
            String fault = port.fault();
            if (fault != null) {
                return Trouble.unbound(fault);
            }
        }
        return trouble;
    }

    /** What is wrong although the entity is available, if anything. */
    public final @Nullable Trouble weakness() {
        for (Nsvc nsvc : nsvcs) {
            if (nsvc.isSuspect()) {
                return Trouble.unanswered(nsvc + " has not answered the last NS-ALIVE");
            }
            if (nsvc.state() != Nsvc.State.UNBLOCKED) {
                return Trouble.ofNsvc("an NS-VC to " + nsvc + " is out of service");
            }
        }
        return null;
    }

    /** Tests all live NS-VCs now, because an answer from the SGSN is missing. */
    public final void probe() {
        nsvcs.stream().filter(nsvc -> nsvc.state() != Nsvc.State.DEAD).forEach(Nsvc::test);
    }

    /** Sends an SDU. Those with the same selector keep their order. */
    public final void send(int bvci, int selector, PduWriter sdu) {
        loadSharing.send(bvci, selector, sdu);
    }

    final long changedNanos() {
        return changedNanos;
    }

    final void reviewAvailability() {
        boolean now = nsvcs.stream().anyMatch(nsvc -> nsvc.weight(0) > 0)
                && nsvcs.stream().anyMatch(nsvc -> nsvc.weight(1) > 0);
        if (!loggedTroubles.isEmpty() && now && nsvcs.stream().allMatch(nsvc -> nsvc.state() == Nsvc.State.UNBLOCKED)) {
            loggedTroubles.clear();
            LOG.warn("NSEI {}: the link to the SGSN is up", spec.nsei());
        }
        if (now != available) {
            available = now;
            trouble = now ? Trouble.WAITING : trouble;
            refused = false;
            changedNanos = service.thread.nowNanos();
            if (user != null) {
                user.availabilityChanged();
            }
        }
    }

    /** Keeps the reason for the status listing, and logs it once in an outage. */
    final void trouble(String reason) {
        trouble(reason.contains("does not answer") ? Trouble.unanswered(reason) : Trouble.ofNsvc(reason), "");
    }

    private void trouble(Trouble now, String advice) {
        trouble = now;
        if (loggedTroubles.size() < 16 && loggedTroubles.add(now.saw())) {
            LOG.warn("NSEI {}: {}{}", spec.nsei(), now.saw(), advice);
        }
    }

    final void unanswered(Nsvc nsvc, String request) {
        if (nsvc.port.isBound() && !refused) {
            trouble(nsvc + " does not answer " + request
                    + "; check that it runs, the BSC's gprs nsvc settings, and that it" + " expects gb-dialect "
                    + spec.dialect()
                    + (spec.dialect() == Dialect.IP_SNS
                            ? ". After gb-dialect classic, osmo-sgsn needs 'nsvc nsei " + spec.nsei()
                                    + " force-unconfigured'"
                            : ""));
        }
        refused = false;
    }

    /** An NS-STATUS that quotes the first request of a dialect is an answer, though it brings nothing up. */
    private void noteRefusal(Nsvc nsvc, Elements status) {
        int quoted = status.numberOr(Ns.IE_PDU, 1, Ns.UNITDATA);
        if (quoted == Ns.RESET || quoted == Ns.SNS_SIZE) {
            refused = true;
            Trouble refusal = Trouble.refused(nsvc, spec.dialect(), status.number(Ns.IE_CAUSE, 1));
            trouble(refusal, ". " + refusal.fix());
        }
    }

    /** Returns false if the packet is not from one of this entity's peers. */
    final boolean receive(UdpPort port, InetSocketAddress source, byte[] pdu, int length) {
        Nsvc nsvc = find(port, source);
        if (nsvc == null) {
            return false;
        }
        nsvc.count(NsCounter.PACKETS_IN, 1);
        nsvc.count(NsCounter.BYTES_IN, length);
        try {
            if (length > 0 && pdu[0] == Ns.STATUS && nsvc.state() == Nsvc.State.DEAD) {
                noteRefusal(nsvc, service.elements.read(pdu, 1, length));
            }
            if (length > 0) {
                handle(nsvc, pdu[0] & 0xff, pdu, length);
            }
        } catch (Refusal refusal) {
            nsvc.count(NsCounter.REFUSED, 1);
            if (pdu[0] != Ns.STATUS) {
                sendStatus(nsvc, refusal, pdu, length);
            }
        }
        return true;
    }

    final void handleCommon(Nsvc nsvc, int type, byte[] pdu, int length) {
        switch (type) {
            case Ns.UNITDATA -> unitData(nsvc, pdu, length);
            case Ns.ALIVE -> nsvc.send(service.writer.begin(Ns.ALIVE_ACK));
            case Ns.ALIVE_ACK -> nsvc.testPassed();
            case Ns.STATUS -> status(nsvc, service.elements.read(pdu, 1, length));
            default -> {
                if (Ns.isSns(type) || Ns.isResetOrBlocking(type)) {
                    throw new Refusal(Ns.WRONG_STATE);
                }
                nsvc.count(NsCounter.REFUSED, 1);
            }
        }
    }

    private void unitData(Nsvc nsvc, byte[] pdu, int length) {
        if (length < Ns.UNITDATA_HEADER) {
            throw new Refusal(Ns.MISSING_ESSENTIAL_IE);
        }
        if (user != null && length > Ns.UNITDATA_HEADER) {
            if (spec.dialect() == Dialect.IP_SNS && (pdu[1] & REQUEST_CHANGE_FLOW) != 0) {
                user.selectorOf(pdu, Ns.UNITDATA_HEADER, length).ifPresent(phone -> loadSharing.redirect(phone, nsvc));
            }
            user.receive(Elements.number(pdu, 2, 2), pdu, Ns.UNITDATA_HEADER, length);
        }
    }

    private void status(Nsvc nsvc, Elements status) {
        int cause = status.number(Ns.IE_CAUSE, 1);
        int quoted = status.numberOr(Ns.IE_PDU, 1, Ns.UNITDATA);
        LOG.debug("NSEI {}: NS-STATUS with cause {} from {}", spec.nsei(), cause, nsvc);
        if (cause == Ns.BVCI_UNKNOWN && user != null) {
            user.bvciUnknown(status.number(Ns.IE_BVCI, 2));
        } else if (cause == Ns.WRONG_STATE
                && (quoted == Ns.UNITDATA || quoted == Ns.ALIVE)
                && nsvc.state() != Nsvc.State.DEAD) {
            // A restarted SGSN says this, long before the test procedure would give up. It has lost the others too.
            probe();
            lost(nsvc, "has forgotten the NS-VC, probably in a restart");
        }
    }

    private void sendStatus(Nsvc nsvc, Refusal refusal, byte[] pdu, int length) {
        PduWriter status = service.writer.begin(Ns.STATUS).element(Ns.IE_CAUSE, 1, refusal.code());
        if (refusal.code() == Ns.NSVC_BLOCKED || refusal.code() == Ns.NSVC_UNKNOWN) {
            nsvc.send(status.element(Ns.IE_NSVCI, 2, refusal.subject()));
        } else {
            nsvc.send(status.element(Ns.IE_PDU, pdu, 0, Math.min(length, LONGEST_QUOTE)));
        }
    }
}
