package pcu.sim.sgsn;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.sim.stack.Layer3;
import pcu.sim.stack.LlcFrame;
import pcu.sim.stack.MobileIdentity;
import pcu.sim.stack.PhoneStack;
import pcu.sim.stack.Sndcp;

/** The SGSN's mobility and session management (TS 24.008 4.7.3 and 6.1.3). */
final class Registry {
    private static final int VALID_TLLIS = 8;

    private static final byte[] BEST_EFFORT_QOS = {0x23, 0x12, 0x1f};

    private final Map<Imsi, Subscriber> byImsi = new HashMap<>();
    private final Map<Tlli, Subscriber> byTlli = new HashMap<>();
    private final Map<Subscriber, Deque<Tlli>> allocated = new HashMap<>();

    /** Local TLLIs that were offered in an Attach Accept and not yet used. */
    private final Map<Subscriber, Tlli> offered = new HashMap<>();

    private final Map<Subscriber, Tlli> expected = new HashMap<>();
    private final Downlink downlink;
    private final BvcTable cells;
    private int nextPtmsi = 0xc0010001;

    Registry(Downlink downlink, BvcTable cells) {
        this.downlink = downlink;
        this.cells = cells;
    }

    Optional<Subscriber> find(@Nullable Tlli tlli) {
        return Optional.ofNullable(byTlli.get(tlli));
    }

    Subscriber subscriber(Imsi imsi) {
        return byImsi.computeIfAbsent(imsi, this::create);
    }

    /** Gives the subscriber a new P-TMSI at once. Its last few TLLIs stay valid on the uplink. */
    void reallocate(Subscriber subscriber, boolean announce) {
        expected.remove(subscriber);
        subscriber.changeTlli(allocate(subscriber), announce);
    }

    /** Uses this TLLI once the phone has, as after the first frame of a routing area update. */
    void expect(Subscriber subscriber, Tlli tlli) {
        expected.put(subscriber, register(subscriber, tlli));
    }

    /** Takes an uplink frame. One from an unknown TLLI counts only if it asks to attach. */
    void receive(Tlli tlli, int bvci, byte[] frame) {
        Subscriber subscriber = find(tlli).or(() -> admit(tlli, frame)).orElse(null);
        if (subscriber != null) {
            if (offered.remove(subscriber, tlli)) {
                subscriber.changeTlli(tlli, true);
            }
            if (expected.remove(subscriber, tlli)) {
                subscriber.changeTlli(tlli, false);
            }
            subscriber.heardIn(bvci);
            subscriber.link().receive(frame);
        }
    }

    private Optional<Subscriber> admit(Tlli tlli, byte[] frame) {
        Optional<Subscriber> attaching = LlcFrame.decode(frame)
                .filter(llc -> llc.sapi() == LlcFrame.SAPI_GMM)
                .flatMap(llc -> AttachRequest.decode(llc.information().toArray()))
                .map(request -> subscriber(request.imsi));
        attaching.ifPresent(subscriber -> {
            byTlli.put(tlli, subscriber);
            subscriber.changeTlli(tlli, false);
        });
        return attaching;
    }

    private Subscriber create(Imsi imsi) {
        Subscriber subscriber = new Subscriber(imsi, byImsi.size() + 1, downlink);
        subscriber.link().listen(LlcFrame.SAPI_GMM, message -> onSignalling(subscriber, message));
        return subscriber;
    }

    private Tlli allocate(Subscriber subscriber) {
        return register(subscriber, PhoneStack.localTlli(nextPtmsi++));
    }

    private Tlli register(Subscriber subscriber, Tlli tlli) {
        byTlli.put(tlli, subscriber);
        Deque<Tlli> own = allocated.computeIfAbsent(subscriber, first -> new ArrayDeque<>());
        own.remove(tlli);
        own.addLast(tlli);
        if (own.size() > VALID_TLLIS) {
            byTlli.remove(own.removeFirst());
        }
        return tlli;
    }

    private void onSignalling(Subscriber subscriber, byte[] message) {
        switch (message.length < 2 ? 0 : message[1]) {
            case Layer3.ATTACH_REQUEST ->
                AttachRequest.decode(message).ifPresent(request -> {
                    subscriber.capability = request.capability.toArray();
                    new Layer3(Layer3.GMM, Layer3.IDENTITY_REQUEST)
                            .octets(MobileIdentity.IMEI)
                            .sendOn(subscriber.link());
                });
            case Layer3.IDENTITY_RESPONSE -> cells.find(subscriber.bvci()).ifPresent(bvc -> accept(subscriber, bvc));
            case Layer3.ACTIVATE_REQUEST ->
                new Layer3(Layer3.TI_FLAG | message[0], Layer3.ACTIVATE_ACCEPT)
                        .octets(Sndcp.SAPI)
                        .lengthValue(BEST_EFFORT_QOS)
                        .octets(4, Layer3.IEI_PDP_ADDRESS, 6, 0x01, 0x21) // Lowest radio priority; an IPv4 address.
                        .value(ByteBuffer.allocate(4)
                                .putInt(subscriber.address().value())
                                .array())
                        .sendOn(subscriber.link());
            default -> {}
        }
    }

    private void accept(Subscriber subscriber, Bvc bvc) {
        Tlli local = offered.computeIfAbsent(subscriber, this::allocate);
        new Layer3(Layer3.GMM, Layer3.ATTACH_ACCEPT)
                .octets(0x01, 0xe0, 0x44) // GPRS attached, no periodic update, lowest radio priorities.
                .value(bvc.routingArea())
                .octets(Layer3.IEI_ALLOCATED_PTMSI)
                .lengthValue(MobileIdentity.ofTmsi(local.value()))
                .sendOn(subscriber.link());
    }

    private record AttachRequest(Imsi imsi, Octets capability) {
        static Optional<AttachRequest> decode(byte[] octets) {
            ByteBuffer message = ByteBuffer.wrap(octets);
            try {
                if (message.get() != Layer3.GMM || message.get() != Layer3.ATTACH_REQUEST) {
                    return Optional.empty();
                }
                Layer3.readLengthValue(message); // Network capability.
                Layer3.readValue(message, 3); // Attach type and DRX parameters.
                Optional<Imsi> imsi = MobileIdentity.imsi(Layer3.readLengthValue(message));
                Layer3.readValue(message, 6); // Old routing area.
                Octets capability = Octets.copyOf(Layer3.readLengthValue(message));
                return imsi.map(identity -> new AttachRequest(identity, capability));
            } catch (BufferUnderflowException tooShort) {
                return Optional.empty();
            }
        }
    }
}
