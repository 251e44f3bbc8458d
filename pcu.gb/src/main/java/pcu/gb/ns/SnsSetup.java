package pcu.gb.ns;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcu.api.Octets;
import pcu.api.runtime.Timer;
import pcu.gb.codec.Elements;
import pcu.gb.codec.PduWriter;
import pcu.gb.codec.Refusal;
import pcu.gb.timing.Retry;
import pcu.gb.timing.StateGraph;

/** The size and configuration procedures (TS 48.016 6.2.4, 6.2.5), and the adding of a port that was bound late. */
final class SnsSetup {
    enum State {
        UNCONFIGURED,
        BSS_SIZE,
        BSS_CONFIG_BSS,
        BSS_CONFIG_SGSN,
        CONFIGURED
    }

    static final StateGraph<State> GRAPH = new StateGraph<>("GPRS-NS2-SNS-BSS", State.class)
            .from(State.UNCONFIGURED, State.BSS_SIZE, State.CONFIGURED)
            .from(State.BSS_SIZE, State.UNCONFIGURED, State.BSS_CONFIG_BSS)
            .from(State.BSS_CONFIG_BSS, State.UNCONFIGURED, State.BSS_CONFIG_SGSN)
            .from(State.BSS_CONFIG_SGSN, State.UNCONFIGURED, State.CONFIGURED)
            .from(State.CONFIGURED, State.UNCONFIGURED);

    private final Nse entity;
    private final NetworkService service;
    private final RemoteEndpoints remotes;
    private final Runnable endpointsChanged;
    private final List<Nsvc> contacts;
    private final LocalEndpoints locals;
    private final Retry sizing;
    private final Retry configuring;
    private final Retry adding;
    private final Timer patience;
    private State state = State.UNCONFIGURED;
    private Nsvc contact;
    private boolean sgsnListComplete;
    private byte transaction;

    SnsSetup(Nse entity, RemoteEndpoints remotes, Runnable endpointsChanged) {
        this.entity = entity;
        this.service = entity.service;
        this.remotes = remotes;
        this.endpointsChanged = endpointsChanged;
        locals = new LocalEndpoints(entity);
        contacts = entity.spec.paths().stream()
                .map(path -> new Nsvc(entity, service.port(path.local()), path.remote(), Nsvc.NO_NSVCI))
                .toList();
        contact = contacts.get(0);
        sizing = retry(NsParameter.TSNS_SIZE_RETRIES, this::sendSize, "SNS-SIZE");
        configuring = retry(NsParameter.TSNS_CONFIG_RETRIES, this::sendConfig, "SNS-CONFIG");
        adding = retry(NsParameter.TSNS_PROCEDURES_RETRIES, this::sendAdd, "SNS-ADD");
        patience = service.thread.newTimer(this::tryNextContact);
    }

    private Retry retry(NsParameter repeats, Runnable send, String request) {
        return service.retry(NsParameter.TSNS_PROV, repeats, send, () -> {
            entity.unanswered(contact, request);
            tryNextContact();
        });
    }

    State state() {
        return state;
    }

    IpVersion version() {
        return IpVersion.of(contact.remote);
    }

    Map<UdpPort, IpEndpoint> locals() {
        return locals.listed;
    }

    int maxNsvcs() {
        return locals.candidates(version()).size() * RemoteEndpoints.LIMIT;
    }

    @Nullable
    Nsvc findContact(UdpPort port, InetSocketAddress source) {
        return contacts.stream()
                .filter(each -> each.port.equals(port) && each.remote.equals(source))
                .findFirst()
                .orElse(null);
    }

    void restart() {
        forget();
        if (!contact.port.isBound()) {
            contact = contacts.stream()
                    .filter(each -> each.port.isBound())
                    .findFirst()
                    .orElse(contact);
        }
        if (contact.port.isBound()) {
            enter(State.BSS_SIZE);
            sizing.start();
        }
    }

    void portBound() {
        if (state != State.CONFIGURED) {
            restart();
        } else if (describeNewPorts(locals.late) && !locals.late.isEmpty()) {
            transaction++;
            adding.start();
        }
    }

    void onAck(int type, Elements ack) {
        if (state != (type == Ns.SNS_SIZE_ACK ? State.BSS_SIZE : State.BSS_CONFIG_BSS) || refused(ack)) {
            return;
        }
        stop();
        if (state == State.BSS_CONFIG_BSS) {
            enter(State.BSS_CONFIG_SGSN);
            awaitSgsnList();
        } else if (describeNewPorts(locals.listed)) {
            enter(State.BSS_CONFIG_BSS);
            configuring.start();
        }
    }

    /** The SGSN's list may overtake its answer to ours, and comes again if our answer was lost. */
    void onConfig(Nsvc carrier, Elements config, boolean last) {
        List<IpEndpoint> listed = version().readList(config);
        if (state == State.UNCONFIGURED || state == State.BSS_SIZE) {
            return;
        }
        if (state == State.CONFIGURED && !remotes.unknownAmong(listed).isEmpty()) {
            restart();
            return;
        }
        PduWriter ack = begin(Ns.SNS_CONFIG_ACK);
        if (state == State.CONFIGURED) {
            carrier.send(ack);
            return;
        }
        try {
            if (last && listed.isEmpty() && remotes.all().isEmpty()) {
                throw new Refusal(version().invalidCount);
            }
            remotes.configure(listed, last);
        } catch (Refusal refusal) {
            carrier.send(ack.element(Ns.IE_CAUSE, 1, refusal.code()));
            fail("the endpoints of " + contact + " are unusable, NS cause " + refusal.code());
            return;
        }
        carrier.send(ack);
        sgsnListComplete |= last;
        if (state == State.BSS_CONFIG_SGSN) {
            awaitSgsnList();
        }
    }

    void onAddAck(byte answered, Elements ack) {
        if (adding.isRunning() && answered == transaction && !refused(ack)) {
            adding.stop();
            locals.confirmLate();
            endpointsChanged.run();
        }
    }

    void save(PduWriter note) {
        boolean settled =
                state == State.CONFIGURED && locals.candidates(version()).size() == locals.listed.size();
        Octets list = IpVersion.encode(remotes.all());
        note.flag(settled)
                .number(2, contacts.indexOf(contact))
                .number(2, list.length())
                .append(list);
    }

    void resume(ByteBuffer note) {
        boolean settled = note.get() != 0;
        contact = contacts.get(note.getChar());
        byte[] list = new byte[note.getChar()];
        note.get(list);
        if (!settled) {
            restart();
        } else if (describeNewPorts(locals.listed)) {
            remotes.configure(version().decode(list), false);
            enter(State.CONFIGURED);
            endpointsChanged.run();
        }
    }

    void stop() {
        sizing.stop();
        configuring.stop();
        adding.stop();
        patience.stop();
    }

    /** Deletes all our endpoints at the SGSN (6.2.7), without waiting for the answer. */
    void withdraw() {
        if (!locals.listed.isEmpty()) {
            carrier()
                    .send(begin(Ns.SNS_DELETE)
                            .number(1, ++transaction)
                            .element(version().listIei, IpVersion.encode(locals.listed.values())));
        }
    }

    private void enter(State next) {
        state = GRAPH.step(state, next);
    }

    private void awaitSgsnList() {
        if (sgsnListComplete) {
            patience.stop();
            enter(State.CONFIGURED);
            endpointsChanged.run();
        } else {
            int attempts = 1 + service.settings.get(NsParameter.TSNS_CONFIG_RETRIES);
            patience.startNanos(attempts * provisioningNanos());
        }
    }

    private boolean refused(Elements ack) {
        boolean refused = ack.has(Ns.IE_CAUSE, 1);
        if (refused) {
            fail(contact + " refuses our endpoints with NS cause " + ack.number(Ns.IE_CAUSE, 1));
        }
        return refused;
    }

    private void fail(String reason) {
        entity.trouble(reason);
        forget();
        patience.startNanos(provisioningNanos());
    }

    private long provisioningNanos() {
        return Math.max(TimeUnit.SECONDS.toNanos(1), service.settings.nanos(NsParameter.TSNS_PROV));
    }

    private void tryNextContact() {
        contact = contacts.get((contacts.indexOf(contact) + 1) % contacts.size());
        restart();
    }

    private void forget() {
        stop();
        enter(State.UNCONFIGURED);
        sgsnListComplete = false;
        locals.clear();
        remotes.clear();
        endpointsChanged.run();
    }

    /** Returns false, having failed the procedure, if our address is unknown. */
    private boolean describeNewPorts(Map<UdpPort, IpEndpoint> into) {
        try {
            locals.describeNewPorts(contact.remote, into);
            return true;
        } catch (IOException e) {
            fail("no route to " + contact + ": " + e.getMessage());
            return false;
        }
    }

    private void sendSize() {
        PduWriter size = begin(Ns.SNS_SIZE).number(1, Ns.IE_RESET_FLAG).flag(true);
        size.number(1, Ns.IE_MAX_NSVCS).number(2, maxNsvcs());
        contact.send(size.number(1, version().countIei)
                .number(2, locals.candidates(version()).size()));
    }

    private void sendConfig() {
        PduWriter config = service.writer.begin(Ns.SNS_CONFIG).flag(true).element(Ns.IE_NSEI, 2, entity.spec.nsei());
        contact.send(config.element(version().listIei, IpVersion.encode(locals.listed.values())));
    }

    private Nsvc carrier() {
        return entity.nsvcs.stream()
                .filter(nsvc -> nsvc.weight(0) > 0)
                .findFirst()
                .orElse(contact);
    }

    private void sendAdd() {
        carrier()
                .send(begin(Ns.SNS_ADD)
                        .number(1, transaction)
                        .element(version().listIei, IpVersion.encode(locals.late.values())));
    }

    private PduWriter begin(int type) {
        return service.writer.begin(type).element(Ns.IE_NSEI, 2, entity.spec.nsei());
    }
}
