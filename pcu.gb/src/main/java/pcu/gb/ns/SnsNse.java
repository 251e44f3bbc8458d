package pcu.gb.ns;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.gb.codec.Elements;
import pcu.gb.codec.PduWriter;
import pcu.gb.codec.Refusal;

/** An entity that has an NS-VC from each of its endpoints to each one that the SGSN names (TS 48.016 6.2). */
final class SnsNse extends Nse {
    final RemoteEndpoints remotes = new RemoteEndpoints();
    final SnsSetup setup;

    private final SnsChanges changes = new SnsChanges(this, remotes);
    private final Set<Nsvc> failed = new HashSet<>();

    SnsNse(NetworkService service, NseSpec spec) {
        super(service, spec);
        setup = new SnsSetup(this, remotes, this::mesh);
    }

    @Override
    public void start() {
        setup.restart();
    }

    @Override
    public void save(PduWriter note) {
        setup.save(note);
        note.number(2, nsvcs.size());
        for (Nsvc nsvc : nsvcs) {
            note.number(4, key(nsvc)).flag(nsvc.state() == Nsvc.State.UNBLOCKED);
        }
    }

    @Override
    public void resume(ByteBuffer note) {
        setup.resume(note);
        for (int left = note.getChar(); left > 0; left--) {
            int key = note.getInt();
            if (note.get() != 0) {
                nsvcs.stream().filter(nsvc -> key(nsvc) == key).forEach(nsvc -> nsvc.enter(Nsvc.State.UNBLOCKED));
            }
        }
    }

    private int key(Nsvc nsvc) {
        List<InetSocketAddress> addresses =
                remotes.all().stream().map(IpEndpoint::address).toList();
        return ports.indexOf(nsvc.port) << 16 | addresses.indexOf(nsvc.remote);
    }

    @Override
    public void takeLeave() {
        setup.withdraw();
    }

    @Override
    void stop() {
        setup.stop();
        nsvcs.forEach(Nsvc::stopTesting);
    }

    @Override
    void portBound(UdpPort port) {
        setup.portBound();
    }

    @Override
    void lost(Nsvc nsvc, String how) {
        trouble(nsvc + " " + how);
        failed.add(nsvc);
        nsvc.enter(Nsvc.State.DEAD);
        nsvc.test();
        restartIfCutOff();
    }

    @Override
    @Nullable
    Nsvc find(UdpPort port, InetSocketAddress source) {
        Nsvc nsvc = super.find(port, source);
        return nsvc != null ? nsvc : setup.findContact(port, source);
    }

    @Override
    void handle(Nsvc nsvc, int type, byte[] pdu, int length) {
        if (Ns.isSns(type)) {
            handleSns(nsvc, type, pdu, length);
        } else if (!nsvcs.contains(nsvc)) {
            // A contact is no NS-VC. To answer its tests would keep alive what the SGSN remembers of an earlier entity.
            nsvc.count(NsCounter.REFUSED, 1);
        } else if (type != Ns.ALIVE_ACK) {
            handleCommon(nsvc, type, pdu, length);
        } else if (nsvc.testPassed()) {
            failed.remove(nsvc);
            nsvc.enter(Nsvc.State.UNBLOCKED);
        }
    }

    private void handleSns(Nsvc nsvc, int type, byte[] pdu, int length) {
        Elements elements = service.elements.read(pdu, type == Ns.SNS_CONFIG ? 2 : 1, length);
        if (elements.number(Ns.IE_NSEI, 2) != spec.nsei()) {
            nsvc.count(NsCounter.INVALID_NSEI, 1);
            throw new Refusal(Ns.INVALID_ESSENTIAL_IE);
        }
        switch (type) {
            case Ns.SNS_SIZE_ACK, Ns.SNS_CONFIG_ACK -> setup.onAck(type, elements);
            case Ns.SNS_CONFIG -> setup.onConfig(nsvc, elements, (pdu[1] & 1) != 0);
            case Ns.SNS_ACK -> {
                int at = SnsChanges.transactionOffset(pdu, length);
                setup.onAddAck(pdu[at], elements.read(pdu, at + 1, length));
            }
            default -> {
                if (type == Ns.SNS_SIZE || setup.state() != SnsSetup.State.CONFIGURED) {
                    throw new Refusal(Ns.WRONG_STATE);
                }
                nsvc.send(changes.apply(setup.version(), type, pdu, length));
                mesh();
                restartIfCutOff();
            }
        }
    }

    /** Makes the NS-VCs match the endpoints of both sides. A new one carries traffic once it has passed a test. */
    private void mesh() {
        boolean configured = setup.state() == SnsSetup.State.CONFIGURED;
        for (Nsvc nsvc : List.copyOf(nsvcs)) {
            if (!configured || remotes.get(nsvc.remote) == null) {
                nsvc.stopTesting();
                nsvcs.remove(nsvc);
                failed.remove(nsvc);
            }
        }
        if (configured) {
            setup.locals().keySet().forEach(port -> remotes.all().forEach(remote -> connect(port, remote)));
        }
        reviewAvailability();
    }

    private void connect(UdpPort port, IpEndpoint remote) {
        Nsvc nsvc = super.find(port, remote.address());
        if (nsvc == null) {
            nsvc = new Nsvc(this, port, remote.address(), Nsvc.NO_NSVCI);
            nsvcs.add(nsvc);
            nsvc.test();
        }
        nsvc.signallingWeight = remote.signallingWeight();
        nsvc.dataWeight = remote.dataWeight();
    }

    /** 7.4b.1.1: with no way left for signalling, the BSS starts again with the size procedure. */
    private void restartIfCutOff() {
        if (nsvcs.stream().noneMatch(nsvc -> nsvc.signallingWeight > 0 && !failed.contains(nsvc))) {
            setup.restart();
        }
    }
}
