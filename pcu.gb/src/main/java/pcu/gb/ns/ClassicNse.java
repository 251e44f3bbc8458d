package pcu.gb.ns;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import pcu.gb.codec.PduWriter;
import pcu.gb.codec.Refusal;

/** An entity whose NS-VCs are configured on both sides, and are reset and unblocked one by one. */
final class ClassicNse extends Nse {
    final List<ClassicProcedures> procedures = new ArrayList<>();

    ClassicNse(NetworkService service, NseSpec spec) {
        super(service, spec);
        for (NseSpec.Path path : spec.paths()) {
            Nsvc nsvc = new Nsvc(this, service.port(path.local()), path.remote(), path.nsvci());
            nsvcs.add(nsvc);
            procedures.add(new ClassicProcedures(this, nsvc));
        }
    }

    @Override
    public void start() {
        procedures.forEach(ClassicProcedures::reset);
    }

    @Override
    public void save(PduWriter note) {
        procedures.forEach(each -> each.save(note));
    }

    @Override
    public void resume(ByteBuffer note) {
        procedures.forEach(each -> each.resume(note));
    }

    @Override
    public void takeLeave() {
        procedures.forEach(ClassicProcedures::takeLeave);
    }

    @Override
    void stop() {
        procedures.forEach(ClassicProcedures::stop);
    }

    @Override
    void portBound(UdpPort port) {
        procedures.stream().filter(each -> each.nsvc.port.equals(port)).forEach(ClassicProcedures::reset);
    }

    @Override
    void lost(Nsvc nsvc, String how) {
        trouble(nsvc + " " + how);
        of(nsvc).reset();
    }

    @Override
    void handle(Nsvc nsvc, int type, byte[] pdu, int length) {
        ClassicProcedures own = of(nsvc);
        if (type == Ns.RESET || type == Ns.RESET_ACK) {
            own.onReset(service.elements.read(pdu, 1, length), type == Ns.RESET);
        } else if (nsvc.state() != Nsvc.State.DEAD) {
            // 7.3: whoever waits for NS-RESET-ACK ignores everything else.
            handleAlive(own, type, pdu, length);
        }
    }

    private void handleAlive(ClassicProcedures own, int type, byte[] pdu, int length) {
        switch (type) {
            case Ns.BLOCK -> named(pdu, length).onBlock(own.nsvc);
            case Ns.BLOCK_ACK -> named(pdu, length).onBlockAck();
            case Ns.UNBLOCK -> own.onUnblock();
            case Ns.UNBLOCK_ACK -> own.onUnblockAck();
            default -> {
                if (type == Ns.UNITDATA && !own.acceptsData()) {
                    throw new Refusal(Ns.NSVC_BLOCKED, own.nsvc.nsvci);
                }
                int cause = type == Ns.STATUS
                        ? service.elements.read(pdu, 1, length).number(Ns.IE_CAUSE, 1)
                        : -1;
                if (cause == Ns.NSVC_BLOCKED) {
                    named(pdu, length).onBlockedAtPeer();
                } else if (cause == Ns.NSVC_UNKNOWN) {
                    lost(named(pdu, length).nsvc, "does not know the NS-VC");
                } else {
                    handleCommon(own.nsvc, type, pdu, length);
                }
            }
        }
    }

    private ClassicProcedures of(Nsvc nsvc) {
        return procedures.get(nsvcs.indexOf(nsvc));
    }

    /** Blocking and status PDUs may travel on any NS-VC of the entity (7.2). */
    private ClassicProcedures named(byte[] pdu, int length) {
        int nsvci = service.elements.read(pdu, 1, length).number(Ns.IE_NSVCI, 2);
        return procedures.stream()
                .filter(each -> each.nsvc.nsvci == nsvci)
                .findFirst()
                .orElseThrow(() -> new Refusal(Ns.NSVC_UNKNOWN, nsvci));
    }
}
