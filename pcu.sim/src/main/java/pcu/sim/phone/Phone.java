package pcu.sim.phone;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.sim.air.Air;
import pcu.sim.air.Counts;
import pcu.sim.air.Tuning;
import pcu.sim.air.Violations;
import pcu.sim.codec.CellTarget;
import pcu.sim.codec.ChannelRequest;
import pcu.sim.codec.UplinkMessages;

/** The radio side of one phone. Every method is for the loop's thread. */
public final class Phone {
    private final Station station;
    private final Mac mac;

    public Phone(PhoneSpec spec, Air air, Violations violations, Counts counts) {
        station = new Station(spec, air, violations, counts);
        mac = new Mac(station);
        air.connect(mac);
    }

    public void setListener(PhoneListener listener) {
        station.listener = listener;
    }

    /** Queues an LLC frame, which the phone keeps. The radio priority runs from 1, the highest, to 4. */
    public void send(byte[] frame, Traffic traffic, int radioPriority) {
        if (frame.length < 2) {
            throw new IllegalArgumentException("an LLC frame has more than one octet");
        }
        station.queue.add(new UplinkQueue.Frame(frame, traffic, Objects.checkIndex(radioPriority - 1, 4) + 1));
        station.air.setAwake(true);
    }

    /** Uses this TLLI once any contention is resolved (TS 44.060 5.5.1.8). The previous one is still accepted. */
    public void setTlli(Tlli next) {
        station.identity.setTlli(next);
    }

    /** The TMSI to answer pages for. Without one, the phone takes it from a local or foreign TLLI. */
    public void setPtmsi(int ptmsi) {
        station.identity.setPtmsi(ptmsi);
    }

    /** Leaves the air without a word. Frames that have not been sent wait until it is switched on. */
    public void switchOff() {
        mac.setPowered(false);
    }

    public void switchOn() {
        mac.setPowered(true);
    }

    /**
     * Proposes a cell change at the next chance within a TBF, and once more if no answer comes. It can be called again
     * at any stage. The listener hears the outcome; the phone stays in its cell.
     */
    public void changeCell(CellTarget target) {
        station.cellChange.propose(target);
    }

    /** Sends a Packet Measurement Report at the next chance within a TBF. The levels are RXLEV values. */
    public void reportMeasurements(int servingLevel, List<Integer> neighbourLevels) {
        station.reports.add(UplinkMessages.measurementReport(tlli(), servingLevel, neighbourLevels));
    }

    /** Asks to change the running uplink TBF, in its next block (TS 44.060 8.1.1.1.2). */
    public void requestReallocation(int radioPriority) {
        station.reallocation = new ChannelRequest(radioPriority, backlogOctets());
    }

    public Tlli tlli() {
        return station.identity.tlli();
    }

    public Imsi imsi() {
        return station.spec.imsi;
    }

    /** The value part of the MS Radio Access Capability (TS 24.008 10.5.5.12a). */
    public Octets radioAccessCapability() {
        return station.capability.toOctets();
    }

    /** Octets of uplink frames that are neither acknowledged nor lost. */
    public int backlogOctets() {
        return station.queue.backlogOctets();
    }

    /** Whether the phone is in packet idle mode with nothing to send. */
    public boolean isIdle() {
        return tuning() == null && backlogOctets() == 0;
    }

    /** What the phone holds just now, or null while it listens to CCCH. */
    public @Nullable Tuning tuning() {
        return station.tuning;
    }

    /** The timing advance that it sends with. */
    public int timingAdvance() {
        return station.timing.value();
    }

    /** How far below its highest power it sends on this timeslot. */
    public int powerReductionDb(int timeslot) {
        return station.power.reductionDb(timeslot);
    }

    /**
     * Whether the network has given the TBF to another phone, in a message that this one missed. It rightly goes on
     * until N3104 or a timer stops it (TS 44.060 7.1.2.3), and the PCU cannot know of it.
     */
    public boolean isOutdone() {
        return mac.isOutdone();
    }

    public Violations violations() {
        return station.violations;
    }

    public Counts counts() {
        return station.counts;
    }

    @Override
    public String toString() {
        return station.toString();
    }
}
