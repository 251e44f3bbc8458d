package pcu.sim.bts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcu.api.CellIdentity;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.sim.air.Broadcast;
import pcu.sim.air.Channel;
import pcu.sim.air.Counts;
import pcu.sim.air.Transmissions;
import pcu.sim.codec.SentBlock;
import pcu.sim.phone.Phone;
import pcu.sim.phone.PhoneSpec;

/** One cell of a {@link SimBts}. Every method is for the loop's thread. */
public final class SimCell {
    final Site site;
    final CellSpec spec;
    final PcuifWriter writer;
    final Ccch ccch;
    final Rach rach;
    final List<Radio> radios = new ArrayList<>();
    final List<Radio> awake = new ArrayList<>();
    final List<Transmissions> transmissions =
            Stream.generate(Transmissions::new).limit(CellSpec.TRX_COUNT).toList();
    Broadcast broadcast;
    Jammer jammer = Jammer.NONE;
    Consumer<NeighbourRequest> neighbourRequests = NeighbourRequest::refuse;

    private final int number;
    private final Counts counts;
    private final List<Pdch> timeslots = new ArrayList<>();
    private List<Pdch> pdchs = List.of();

    SimCell(Site site, int number, CellSpec spec) {
        this.site = site;
        this.number = number;
        this.spec = spec;
        broadcast = spec.broadcast();
        counts = site.counts.child();
        writer = new PcuifWriter(site, number);
        ccch = new Ccch(this);
        rach = new Rach(this);
        for (int i = 0; i < 8 * CellSpec.TRX_COUNT; i++) {
            timeslots.add(new Pdch(this, i / 8, i % 8));
        }
    }

    public Phone addPhone(PhoneSpec phone) {
        return addPhone(phone, Channel.CLEAN);
    }

    public Phone addPhone(PhoneSpec phone, Channel channel) {
        Radio radio = new Radio(this, phone, channel);
        radios.add(radio);
        return radio.phone;
    }

    /** Changes the description, and tells the PCU with INFO.ind and System Information. */
    public void reconfigure(Consumer<CellSpec> change) {
        change.accept(spec);
        broadcast = spec.broadcast();
        timeslots.forEach(pdch -> pdch.configure(spec.active && spec.pdchs[pdch.trx].contains(pdch.timeslot)));
        pdchs = timeslots.stream().filter(Pdch::isConfigured).toList();
        if (!spec.active) {
            interrupt();
        }
        sendInfo();
        sendSystemInformation();
    }

    /** The BTS number on PCUIF. */
    public int number() {
        return number;
    }

    public CellIdentity identity() {
        return spec.identity;
    }

    /** SI1, SI3 and SI13 as RIM and Packet Neighbour Cell Data carry them: 21 octets from the message type on. */
    public List<Octets> systemInformation() {
        return SystemInformation.of(spec).stream()
                .map(block -> Octets.copyOf(block, 2, block.length - 2))
                .toList();
    }

    public Counts counts() {
        return counts;
    }

    /** Replaces the jammer. */
    public void jam(Jammer next) {
        jammer = next;
    }

    /** Plays the BSC's part in neighbour address resolution. Without a handler every request is refused. */
    public void onNeighbourRequest(Consumer<NeighbourRequest> handler) {
        neighbourRequests = handler;
    }

    /** The phone leaves for a call and suspends GPRS, until it is switched on again. */
    public void suspend(Phone phone) {
        phone.switchOff();
        writer.suspend(phone.tlli(), spec.identity);
    }

    /** Passes on the BSC's page for a call. The identity is the value part of a Mobile Identity. */
    public void page(Octets identity, int channelNeeded) {
        writer.page(identity, channelNeeded);
    }

    public void sendApplicationInformation(int type, byte[] data) {
        writer.applicationInformation(type, data);
    }

    /** Reports at once a burst on RACH that no phone sent, with any frame number. */
    public void injectChannelRequest(int value, boolean elevenBit, int frame) {
        rach.report(new Burst(frame, value, elevenBit, 0));
    }

    /** Reports at once an uplink block that no phone sent, with any frame number. */
    public void injectBlock(int trx, int timeslot, int frame, byte[] block) {
        SentBlock sent = new SentBlock().set(site.frame(), block, block.length);
        writer.block(frame, pdch(trx, timeslot), sent, Channel.CLEAN.qualityDb(Direction.UPLINK, 0), 0);
    }

    @Override
    public String toString() {
        return "cell " + number;
    }

    Pdch pdch(int trx, int timeslot) {
        return timeslots.get(8 * trx + timeslot);
    }

    void sendInfo() {
        writer.info(spec);
    }

    void sendSystemInformation() {
        if (spec.active && spec.systemInformation) {
            SystemInformation.of(spec).forEach(writer::systemInformation);
        }
    }

    void deactivate() {
        timeslots.forEach(pdch -> pdch.activate(false));
    }

    void interrupt() {
        timeslots.forEach(Pdch::clear);
        ccch.clear();
        rach.clear();
        radios.forEach(radio -> radio.receiver().onCellLost());
    }

    void startPeriod(FrameNumber start) {
        if (!spec.active) {
            return;
        }
        for (int i = 0; i < pdchs.size(); i++) {
            pdchs.get(i).deliver(start);
        }
        ccch.deliver(start);
        for (int i = 0; i < awake.size(); i++) {
            awake.get(i).receiver().onBlockPeriod(start);
        }
        awake.removeIf(Radio::fallsAsleep);
        writer.time(start);
        FrameNumber reported = FrameNumber.ofBlock(start.block() - site.spec.uplinkDelayBlocks);
        FrameNumber requested = FrameNumber.ofBlock(start.block() + 1);
        rach.reportUpTo(reported.block());
        ccch.schedule(requested);
        for (int i = 0; i < pdchs.size(); i++) {
            pdchs.get(i).exchange(reported, requested);
        }
    }
}
