package pcu.sim.testbed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import pcu.api.Tlli;
import pcu.sim.phone.Phone;
import pcu.sim.phone.PhoneListener;
import pcu.sim.sgsn.SimSgsn;
import pcu.sim.sgsn.Subscriber;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.stack.PhoneStack;
import pcu.sim.traffic.Flow;
import pcu.sim.traffic.Ledger;
import pcu.sim.traffic.PacedSender;
import pcu.sim.traffic.Pinger;
import pcu.sim.traffic.WindowedSender;

/** A whole phone with its context in the simulated SGSN, and the traffic between the two. */
public final class Handset {
    private static final Duration ATTACH_LIMIT = Duration.ofSeconds(90);
    private static final int REQUEST_OCTETS = 60;

    private final Testbed bed;
    private final Phone radio;
    private final PhoneAdapter adapter;
    private final Subscriber subscriber;
    private final Ledger downlink;
    private final Ledger uplink;
    private final List<Flow> flows = new ArrayList<>();

    Handset(Testbed bed, Phone radio) {
        this.bed = bed;
        this.radio = radio;
        adapter = new PhoneAdapter(bed.thread(), radio);
        subscriber = bed.sgsn().subscriber(radio.imsi());
        downlink = new Ledger(bed.thread(), subscriber.link(), stack().link(), subscriber::discardedFrames);
        uplink = new Ledger(bed.thread(), stack().link(), subscriber.link(), () -> adapter.lostFrames);
    }

    /** Starts to attach and to activate a context. */
    public void attach() {
        bed.run(stack()::attach);
    }

    public boolean isOnline() {
        return bed.get(() -> stack().state() == PhoneStack.State.ONLINE);
    }

    public void awaitOnline() {
        bed.await(this + " to attach and get an address", this::isOnline, ATTACH_LIMIT);
    }

    /** Moves phone and SGSN to a new TLLI at once, as after a P-TMSI reallocation. */
    public void changeTlli() {
        bed.run(() -> {
            bed.sgsn().reallocate(subscriber);
            adapter.assign(subscriber.ptmsi(), subscriber.tlli());
        });
    }

    /** The phone goes over to its foreign TLLI, as for a routing area update. Its next frame tells the SGSN. */
    public void takeForeignTlli() {
        bed.run(() -> take(new Tlli(0x80000000 | (radio.tlli().value() & 0x3fffffff))));
    }

    /** The same with the random TLLI that has these low 27 bits, as for a new attach (TS 23.003 2.6). */
    public void takeRandomTlli(int bits) {
        bed.run(() -> take(new Tlli(0x78000000 | (bits & 0x07ffffff))));
    }

    /** Sends numbered frames of these sizes from the SGSN. */
    public void sendDown(int... frameOctets) {
        bed.run(() -> Arrays.stream(frameOctets).forEach(downlink::send));
    }

    public void sendUp(int... frameOctets) {
        bed.run(() -> Arrays.stream(frameOctets).forEach(uplink::send));
    }

    /** Starts a download from the network's side: 500-octet frames, 12 kB in flight. */
    public Flow download() {
        return transfer(downlink, () -> WindowedSender.FRAME_OCTETS, WindowedSender.WINDOW_FRAMES);
    }

    /** Sends a short request, whose arrival starts a {@link #download}. */
    public void requestDownload() {
        bed.run(() -> {
            uplink.onNextDelivery(this::download);
            flows.add(() -> uplink.onNextDelivery(() -> {}));
            uplink.send(REQUEST_OCTETS);
        });
    }

    public Flow upload() {
        return transfer(uplink, () -> WindowedSender.FRAME_OCTETS, WindowedSender.WINDOW_FRAMES);
    }

    /** Starts a windowed transfer on {@link #downlink} or {@link #uplink}. */
    public Flow transfer(Ledger ledger, IntSupplier frameOctets, int windowFrames) {
        return begin(() -> new WindowedSender(bed.thread(), ledger, frameOctets, windowFrames));
    }

    /** Offers 500-octet frames at a rate, whatever the radio carries; the sender may back off on loss. */
    public Flow offer(Ledger ledger, double kbitPerSecond, boolean backsOff) {
        return begin(() -> new PacedSender(bed.thread(), ledger, WindowedSender.FRAME_OCTETS, kbitPerSecond, backsOff));
    }

    /** Pings the simulated SGSN's gateway once a second. */
    public Pinger ping() {
        return ping(SimSgsn.GATEWAY, Pinger.USUAL_OCTETS, Duration.ofSeconds(1));
    }

    public Pinger ping(Ipv4Address target, int packetOctets, Duration interval) {
        return begin(() -> new Pinger(bed.thread(), stack(), target, packetOctets, interval));
    }

    public void stopTraffic() {
        bed.run(() -> {
            flows.forEach(Flow::stop);
            flows.clear();
        });
    }

    /** Whether every numbered frame has arrived or been reported as discarded. */
    public boolean isDrained() {
        return bed.get(() -> downlink.outstanding() == 0 && uplink.outstanding() == 0);
    }

    /** The radio priority of uplink data, from 1 to the default and lowest, 4. */
    public void setRadioPriority(int priority) {
        bed.run(() -> adapter.dataPriority = priority);
    }

    /** Shows the listener all that the radio side reports, after the upper layers have had it. */
    public void observe(PhoneListener listener) {
        bed.run(() -> adapter.observer = listener);
    }

    public Ledger downlink() {
        return downlink;
    }

    public Ledger uplink() {
        return uplink;
    }

    public Phone radio() {
        return radio;
    }

    public PhoneStack stack() {
        return adapter.stack;
    }

    public Subscriber subscriber() {
        return subscriber;
    }

    @Override
    public String toString() {
        return "phone " + subscriber.imsi();
    }

    void assumeAttached(int bvci) {
        bed.sgsn().provision(radio.imsi(), adapter.capability(), bvci);
        stack().assumeOnline(subscriber.ptmsi(), subscriber.address());
    }

    private void take(Tlli tlli) {
        bed.sgsn().expect(subscriber, tlli);
        radio.setTlli(tlli);
    }

    private <F extends Flow> F begin(Supplier<F> starter) {
        return bed.get(() -> {
            F flow = starter.get();
            flows.add(flow);
            return flow;
        });
    }
}
