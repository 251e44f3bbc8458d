package pcu.itest.trxd;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pcu.api.CodingScheme;
import pcu.api.Octets;
import pcu.itest.lab.Lab;
import pcu.sim.air.Count;
import pcu.sim.air.Counts;
import pcu.sim.codec.CellTarget;
import pcu.sim.phone.Phone;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.stack.PhoneStack;
import pcu.sim.testbed.PhoneAdapter;
import pcu.sim.traffic.Pinger;

/** A whole phone in a {@link RealCell}. Its methods are for the test's thread. */
final class RealPhone {
    private static final int PACKET_OCTETS = 400;
    private static final int ORIGINATING_CALL = 0xe0;

    private final RealCell cell;
    private final Radio radio;
    private final Phone phone;
    private final PhoneAdapter layers;

    RealPhone(RealCell cell, PhoneSpec spec, Radio radio) {
        this.cell = cell;
        this.radio = radio;
        phone = new Phone(spec, radio, cell.violations, new Counts());
        layers = new PhoneAdapter(cell.loop, phone);
        layers.stack.attach();
    }

    void awaitOnline() {
        cell.await(phone + " to attach and get an address", () -> layers.stack.state() == PhoneStack.State.ONLINE);
    }

    Pinger keepPinging(int packetOctets, Duration interval) {
        return cell.get(() -> new Pinger(cell.loop, layers.stack, Lab.GGSN_ADDRESS, packetOctets, interval));
    }

    /** Returns once each phone has had an exact reply from the GGSN. */
    static void ping(RealPhone... phones) {
        Map<RealPhone, Pinger> pingers = new HashMap<>();
        Arrays.stream(phones)
                .forEach(each -> pingers.put(each, each.keepPinging(PACKET_OCTETS, Duration.ofSeconds(5))));
        pingers.forEach((each, pinger) -> {
            each.cell.await("a reply to the ping of " + each.phone, () -> pinger.answered() > 0);
            each.cell.loop.runAndWait(pinger::stop);
        });
    }

    /** Takes over the phone's incoming packets. */
    Download newDownload() {
        Download download = new Download(cell.get(layers.stack::address));
        cell.loop.runAndWait(() -> layers.stack.onPacket(download::onPacket));
        return download;
    }

    long uplinkTbfs() {
        return cell.get(() -> phone.counts().get(Count.UPLINK_TBFS));
    }

    void awaitIdle() {
        cell.await(phone + " to be idle", phone::isIdle);
    }

    void awaitTimeslots(int count) {
        cell.await(
                phone + " to hear " + count + " timeslots",
                () -> phone.tuning() != null && phone.tuning().heard().size() == count);
    }

    /** Asks for a channel for a call, and never turns up on it. */
    void requestCall() {
        cell.loop.runAndWait(() -> radio.sendChannelRequest(ORIGINATING_CALL, false, 1));
    }

    void moveTo(int distance) {
        cell.loop.runAndWait(() -> radio.distance = distance);
    }

    boolean hasRightTimingAdvance() {
        return cell.get(() -> phone.timingAdvance() == radio.distance);
    }

    boolean hasUsedBothWays(CodingScheme scheme) {
        return cell.get(() -> radio.schemesHeard.contains(scheme) && radio.schemesSent.contains(scheme));
    }

    /** Returns the System Information that came before Packet Cell Change Continue. */
    List<Octets> changeCell(CellTarget target) {
        CellChangeOutcome outcome = new CellChangeOutcome();
        cell.loop.runAndWait(() -> {
            layers.observer = outcome;
            phone.changeCell(target);
        });
        return outcome.await();
    }
}
