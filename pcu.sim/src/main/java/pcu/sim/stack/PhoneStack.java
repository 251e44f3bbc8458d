package pcu.sim.stack;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/** A phone's mobility and session management: attaches, activates one IPv4 context and then carries packets. */
public final class PhoneStack {
    private static final long T3310_MILLIS = 15_000;
    private static final long T3380_MILLIS = 30_000;
    private static final String IMEISV = "0010100000000101";
    private static final byte[] NETWORK_CAPABILITY = {0x65, 0x00};

    /** A routing area of the test network whose location area code says that it was deleted. */
    private static final byte[] NO_ROUTING_AREA = {0x00, (byte) 0xf1, 0x10, (byte) 0xff, (byte) 0xfe, (byte) 0xff};

    private static final byte[] SUBSCRIBED_QOS = new byte[11];
    private static final byte[] DYNAMIC_IPV4 = {0x01, 0x21};
    private static final byte[] ACCESS_POINT = "\10internet".getBytes(StandardCharsets.US_ASCII);

    /** How far the phone has come. */
    public enum State {
        DETACHED,
        ATTACHING,
        ACTIVATING,
        ONLINE,
        REJECTED
    }

    private final Imsi imsi;
    private final RadioBearer radio;
    private final LogicalLink link;
    private final Sndcp sndcp;
    private final Timer repeat;
    private final Map<Integer, Consumer<byte[]>> receivers = new HashMap<>();
    private State state = State.DETACHED;
    private Ipv4Address address = new Ipv4Address(0);
    private Consumer<byte[]> packetReceiver = packet -> {};
    private int pages;

    public PhoneStack(RadioThread thread, Imsi imsi, RadioBearer radio) {
        this.imsi = imsi;
        this.radio = radio;
        link = new LogicalLink(LogicalLink.Side.PHONE, (frame, sapi) -> radio.send(frame, sapi == LlcFrame.SAPI_GMM));
        sndcp = new Sndcp(
                link,
                packet -> receivers
                        .getOrDefault(Ip.protocol(packet), packetReceiver)
                        .accept(packet));
        repeat = thread.newTimer(() -> enter(state));
        link.listen(LlcFrame.SAPI_GMM, this::onSignalling);
        link.listen(Sndcp.SAPI, sndcp::receive);
    }

    /** The local TLLI that belongs to a P-TMSI (TS 23.003 2.6). */
    public static Tlli localTlli(int ptmsi) {
        return new Tlli(0xc0000000 | ptmsi);
    }

    /** Attaches and then activates a context. Requests are repeated until they are answered. */
    public void attach() {
        enter(State.ATTACHING);
    }

    /** Goes online without signalling, as a phone that attached long ago. */
    public void assumeOnline(int ptmsi, Ipv4Address assigned) {
        radio.assign(ptmsi, localTlli(ptmsi));
        address = assigned;
        enter(State.ONLINE);
    }

    /** Takes an LLC frame from the radio. */
    public void receive(byte[] frame) {
        link.receive(frame);
    }

    /** Answers a PS page. */
    public void onPaged() {
        pages++;
        link.sendNull();
    }

    public void sendPacket(byte[] packet) {
        sndcp.send(packet);
    }

    /** Hands the packets of one IP protocol to the receiver. */
    public void onPacket(int protocol, Consumer<byte[]> receiver) {
        receivers.put(protocol, receiver);
    }

    /** Hands it all other packets. */
    public void onPacket(Consumer<byte[]> receiver) {
        packetReceiver = receiver;
    }

    public State state() {
        return state;
    }

    public Ipv4Address address() {
        return address;
    }

    public LogicalLink link() {
        return link;
    }

    /** PS pages answered. */
    public int pages() {
        return pages;
    }

    private void enter(State next) {
        state = next;
        repeat.stop();
        if (next == State.ATTACHING) {
            new Layer3(Layer3.GMM, Layer3.ATTACH_REQUEST)
                    .lengthValue(NETWORK_CAPABILITY)
                    .octets(0x71, 0, 0) // No key, GPRS attach; no discontinuous reception.
                    .lengthValue(identity(MobileIdentity.IMSI))
                    .value(NO_ROUTING_AREA)
                    .lengthValue(radio.capability())
                    .sendOn(link);
            repeat.startMillis(T3310_MILLIS);
        } else if (next == State.ACTIVATING) {
            new Layer3(Layer3.SM, Layer3.ACTIVATE_REQUEST)
                    .octets(Sndcp.NSAPI, Sndcp.SAPI)
                    .lengthValue(SUBSCRIBED_QOS)
                    .lengthValue(DYNAMIC_IPV4)
                    .octets(Layer3.IEI_ACCESS_POINT)
                    .lengthValue(ACCESS_POINT)
                    .sendOn(link);
            repeat.startMillis(T3380_MILLIS);
        }
    }

    private void onSignalling(byte[] octets) {
        ByteBuffer message = ByteBuffer.wrap(octets);
        try {
            // GMM and SM number their messages apart, so the type alone tells them.
            switch (message.getShort() & 0xff) {
                case Layer3.IDENTITY_REQUEST ->
                    new Layer3(Layer3.GMM, Layer3.IDENTITY_RESPONSE)
                            .lengthValue(identity(message.get() & 7))
                            .sendOn(link);
                case Layer3.ATTACH_ACCEPT -> onAttachAccept(message);
                case Layer3.ACTIVATE_ACCEPT -> onActivateAccept(message);
                case Layer3.ATTACH_REJECT, Layer3.ACTIVATE_REJECT -> enter(State.REJECTED);
                case Layer3.DETACH_REQUEST -> {
                    new Layer3(Layer3.GMM, Layer3.DETACH_ACCEPT).sendOn(link);
                    enter(State.DETACHED);
                }
                default -> {}
            }
        } catch (BufferUnderflowException tooShort) {
            // TS 24.008 8.2: such a message is ignored.
        }
    }

    private void onAttachAccept(ByteBuffer message) {
        Layer3.readValue(message, 9); // Result, update timer, radio priorities and routing area.
        Layer3.readOptional(message, Layer3.IEI_ALLOCATED_PTMSI)
                .filter(identity -> identity.length == 5)
                .ifPresent(identity -> {
                    int ptmsi = ByteBuffer.wrap(identity).getInt(1);
                    radio.assign(ptmsi, localTlli(ptmsi));
                    new Layer3(Layer3.GMM, Layer3.ATTACH_COMPLETE).sendOn(link);
                });
        if (state == State.ATTACHING) {
            enter(State.ACTIVATING);
        }
    }

    private void onActivateAccept(ByteBuffer message) {
        message.get(); // LLC SAPI.
        Layer3.readLengthValue(message); // Quality of service.
        message.get(); // Radio priority.
        Layer3.readOptional(message, Layer3.IEI_PDP_ADDRESS)
                .filter(value -> value.length == 6)
                .ifPresent(value -> {
                    address = new Ipv4Address(ByteBuffer.wrap(value).getInt(2));
                    enter(State.ONLINE);
                });
    }

    private byte[] identity(int type) {
        return switch (type) {
            case MobileIdentity.IMEI -> MobileIdentity.ofDigits(type, IMEISV.substring(0, 15));
            case MobileIdentity.IMEISV -> MobileIdentity.ofDigits(type, IMEISV);
            default -> MobileIdentity.ofDigits(MobileIdentity.IMSI, imsi.digits());
        };
    }
}
