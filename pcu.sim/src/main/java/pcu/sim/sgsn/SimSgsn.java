package pcu.sim.sgsn;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pcu.api.CellIdentity;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.runtime.RadioThread;
import pcu.io.DatagramPort;
import pcu.io.Network;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.stack.MobileIdentity;

/**
 * An SGSN for any number of PCUs and cells, whose BVCIs must all differ. It talks through UDP alone and shares no code
 * with the PCU. Every method is for the loop's thread.
 */
public final class SimSgsn implements AutoCloseable {
    /** The address that answers pings. Phones get the addresses above it. */
    public static final Ipv4Address GATEWAY = Ipv4Address.of(10, 0, 0, 1);

    private final Network network;
    private final NetworkService ns = new NetworkService(this::onPdu);
    private final BvcTable cells = new BvcTable(ns);
    private final Rim rim = new Rim(ns, cells);
    private final Downlink downlink;
    private final Registry registry;
    private final Procedures procedures;
    private final List<DatagramPort> ports = new ArrayList<>();
    private final List<Consumer<BssgpPdu>> taps = new ArrayList<>();
    private final Map<PduType, Long> counts = new EnumMap<>(PduType.class);
    private final Set<String> faults = new LinkedHashSet<>();
    private boolean running = true;

    public SimSgsn(RadioThread thread, Network network) {
        this.network = network;
        downlink = new Downlink(thread, ns, cells);
        registry = new Registry(downlink, cells);
        procedures = new Procedures(cells, registry, downlink, rim);
    }

    /** Listens on one more address, for a second NS-VC or the other IP version, and returns it with its port. */
    public InetSocketAddress listen(InetSocketAddress local) throws IOException {
        int index = ports.size();
        ports.add(network.bind(
                local,
                (source, datagram, length) ->
                        ns.carryUplink(Arrays.copyOf(datagram, length), pdu -> onDatagram(index, source, pdu))));
        return ports.get(index).localAddress();
    }

    /** The context of this IMSI, made now if there is none. It is reachable once it has attached. */
    public Subscriber subscriber(Imsi imsi) {
        return registry.subscriber(imsi);
    }

    /** Enters a phone as attached in a cell, without signalling. */
    public Subscriber provision(Imsi imsi, byte[] capability, int bvci) {
        Subscriber subscriber = registry.subscriber(imsi);
        subscriber.capability = capability.clone();
        subscriber.heardIn(bvci);
        registry.reallocate(subscriber, false);
        return subscriber;
    }

    /** Gives a new P-TMSI and TLLI without signalling. The next downlink PDU names the old TLLI too. */
    public void reallocate(Subscriber subscriber) {
        registry.reallocate(subscriber, true);
    }

    /** Takes this TLLI for the subscriber's from the first frame that carries it, and tells the PCU nothing. */
    public void expect(Subscriber subscriber, Tlli tlli) {
        registry.expect(subscriber, tlli);
    }

    public void obeyFlowControl(boolean obey) {
        downlink.obeyFlowControl(obey);
    }

    public void pagePs(Subscriber subscriber, boolean withPtmsi) {
        page(PduType.PAGING_PS, subscriber, withPtmsi, paging(subscriber).add(Iei.QOS_PROFILE, 3, 0));
    }

    public void pageCs(Subscriber subscriber, boolean withTmsi) {
        page(
                PduType.PAGING_CS,
                subscriber,
                withTmsi,
                paging(subscriber).add(Iei.TLLI, 4, subscriber.tlli().value()));
    }

    /** Asks the PCU to drop what it holds for the phone in its present cell. */
    public void flush(Subscriber subscriber) {
        Elements elements = new Elements().add(Iei.TLLI, 4, subscriber.tlli().value());
        cells.signal(nseiOf(subscriber.bvci()), PduType.FLUSH_LL, elements.add(Iei.BVCI, 2, subscriber.bvci()));
    }

    /** Starts a BVC-RESET from this side, for a cell or with BVCI 0 for the whole entity. */
    public void resetBvc(int nsei, int bvci) {
        cells.startReset(nsei, bvci);
    }

    /** Answers NACC requests for a cell of some other PCU with these messages of 21 octets each. */
    public void answerRimFor(CellIdentity cell, List<Octets> systemInformation) {
        rim.answerFor(cell, systemInformation);
    }

    /** Sends any octets as a BSSGP PDU, past flow control. */
    public void sendBssgp(int nsei, int bvci, byte[] pdu) {
        ns.sendUnitData(nsei, bvci, 0, pdu);
    }

    /** Shows every BSSGP PDU from a PCU to the listener before it is acted on. */
    public void tap(Consumer<BssgpPdu> listener) {
        taps.add(listener);
    }

    /** Routes the datagrams of both directions through this wire. */
    public void setWire(GbWire wire) {
        ns.setWire(wire);
    }

    /** Falls silent and forgets every NS-VC and BVC. Subscribers stay, and their frames wait. */
    public void stop() {
        running = false;
        ns.forgetAll();
        cells.forgetAll();
    }

    public void start() {
        running = true;
    }

    public Optional<Bvc> bvc(int bvci) {
        return cells.find(bvci);
    }

    /** Whether downlink data can flow to this cell. */
    public boolean isServing(int bvci) {
        return cells.serving(bvci).isPresent();
    }

    public List<Integer> unblockedNsvcis() {
        return ns.unblockedNsvcis();
    }

    /** How many PDUs of this type have come. */
    public long received(PduType type) {
        return counts.getOrDefault(type, 0L);
    }

    /** Each way in which a PDU from a PCU was malformed or misplaced. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    @Override
    public void close() {
        stop();
        ports.forEach(DatagramPort::close);
    }

    private void onDatagram(int port, InetSocketAddress source, byte[] datagram) {
        try {
            if (running) {
                ns.receive(ports.get(port), source, datagram);
            }
        } catch (IllegalArgumentException malformed) {
            faults.add("Gb: " + malformed.getMessage());
        }
    }

    private void onPdu(int nsei, int bvci, byte[] octets) {
        BssgpPdu pdu = BssgpPdu.decode(nsei, bvci, octets);
        counts.merge(pdu.type(), 1L, Long::sum);
        taps.forEach(tap -> tap.accept(pdu));
        procedures.receive(pdu);
    }

    private static Elements paging(Subscriber subscriber) {
        return new Elements()
                .add(
                        Iei.IMSI,
                        MobileIdentity.ofDigits(
                                MobileIdentity.IMSI, subscriber.imsi().digits()))
                .add(Iei.DRX_PARAMETERS, 2, 0)
                .add(Iei.BVCI, 2, subscriber.bvci());
    }

    private void page(PduType type, Subscriber subscriber, boolean withTmsi, Elements elements) {
        if (withTmsi) {
            elements.add(Iei.TMSI, 4, subscriber.ptmsi());
        }
        cells.signal(nseiOf(subscriber.bvci()), type, elements);
    }

    private int nseiOf(int bvci) {
        return cells.find(bvci)
                .orElseThrow(() -> new IllegalStateException("no PCU has announced BVCI " + bvci))
                .nsei();
    }
}
