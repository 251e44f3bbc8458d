package pcu.sim.sgsn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.sim.stack.Echo;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.stack.LogicalLink;
import pcu.sim.stack.Sndcp;

/** What the SGSN holds for one phone, and what the PCU has reported about it. */
public final class Subscriber {
    final Queue<byte[]> held = new ArrayDeque<>();
    final LeakyBucket bucket = new LeakyBucket();

    /** From FLOW-CONTROL-MS; until then the cell's default holds. */
    LeakyBucket.@Nullable Shape shape;

    byte[] capability = {};

    private final Imsi imsi;
    private final int number;
    private final LogicalLink link;
    private final Sndcp sndcp;
    private final List<Integer> radioCauses = new ArrayList<>();
    private DownlinkProfile profile = DownlinkProfile.DEFAULT;
    private Tlli tlli = new Tlli(0);
    private @Nullable Tlli oldTlli;
    private Consumer<byte[]> packetReceiver = packet -> {};
    private int bvci;
    private boolean suspended;
    private long sentFrames;
    private long discardedFrames;
    private long discardedOctets;

    Subscriber(Imsi imsi, int number, Downlink downlink) {
        this.imsi = imsi;
        this.number = number;
        link = new LogicalLink(LogicalLink.Side.SGSN, (frame, sapi) -> downlink.offer(this, frame));
        sndcp = new Sndcp(link, this::route);
        link.listen(Sndcp.SAPI, sndcp::receive);
    }

    public Imsi imsi() {
        return imsi;
    }

    public Tlli tlli() {
        return tlli;
    }

    /** The P-TMSI that the local TLLI in use stands for. */
    public int ptmsi() {
        return tlli.value();
    }

    /** The address of its PDP context. */
    public Ipv4Address address() {
        return new Ipv4Address(SimSgsn.GATEWAY.value() + number);
    }

    /** The cell in which it was last heard. */
    public int bvci() {
        return bvci;
    }

    /** Frames sent here pass flow control on their way to the phone. */
    public LogicalLink link() {
        return link;
    }

    /** Sends an IP packet to the phone. */
    public void sendPacket(byte[] packet) {
        sndcp.send(packet);
    }

    /** Hands over the phone's IP packets, but for pings of the gateway, which it answers itself. */
    public void onPacket(Consumer<byte[]> receiver) {
        packetReceiver = receiver;
    }

    public void setProfile(DownlinkProfile profile) {
        this.profile = profile;
    }

    public boolean isSuspended() {
        return suspended;
    }

    /** Frames that wait in the SGSN. */
    public int heldFrames() {
        return held.size();
    }

    /** Frames handed to the PCU. */
    public long sentFrames() {
        return sentFrames;
    }

    /** The sum of the LLC-DISCARDED reports. */
    public long discardedFrames() {
        return discardedFrames;
    }

    /** The sum of the LLC-DISCARDED and FLUSH-LL-ACK reports. */
    public long discardedOctets() {
        return discardedOctets;
    }

    /** The cause of each RADIO-STATUS. */
    public List<Integer> radioCauses() {
        return List.copyOf(radioCauses);
    }

    int number() {
        return number;
    }

    /** The next downlink PDU tells the PCU of a change by naming the old TLLI too. */
    void changeTlli(Tlli next, boolean announce) {
        oldTlli = announce && !next.equals(tlli) ? tlli : null;
        tlli = next;
    }

    void heardIn(int cell) {
        if (cell != bvci) {
            shape = null;
        }
        bvci = cell;
        suspended = false;
    }

    void setSuspended(boolean suspended) {
        this.suspended = suspended;
    }

    void countDiscarded(int frames, int octets) {
        discardedFrames += frames;
        discardedOctets += octets;
    }

    void countRadioStatus(int cause) {
        radioCauses.add(cause);
    }

    private void route(byte[] packet) {
        Echo.decode(packet)
                .filter(echo -> !echo.isReply() && echo.destination().equals(SimSgsn.GATEWAY))
                .ifPresentOrElse(echo -> sendPacket(echo.reply().encode()), () -> packetReceiver.accept(packet));
    }

    byte[] nextUnitData() {
        byte[] pdu = profile.encode(tlli, oldTlli, imsi, capability, held.remove());
        oldTlli = null;
        sentFrames++;
        return pdu;
    }
}
