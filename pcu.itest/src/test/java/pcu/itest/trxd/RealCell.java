package pcu.itest.trxd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.io.NativeLoop;
import pcu.itest.lab.Await;
import pcu.itest.lab.Lab;
import pcu.itest.lab.Program;
import pcu.itest.lab.Transceiver;
import pcu.itest.lab.VtyClient;
import pcu.sim.air.Broadcast;
import pcu.sim.air.Rule;
import pcu.sim.air.Violations;
import pcu.sim.phone.PhoneSpec;

/** The lab's cell on osmo-bts-trx, osmo-bsc, osmo-sgsn and osmo-ggsn, with simulated phones on its air. */
final class RealCell {
    /** The message types of SI1, SI3 and SI13. */
    private static final List<Integer> NEIGHBOUR_SI = List.of(0x19, 0x1b, 0x00);

    final Carrier carrier = new Carrier();
    final Violations violations = new Violations();
    final NativeLoop loop;

    private final Lab lab;
    private Program bts;

    RealCell(Lab lab) throws IOException {
        this.lab = lab;
        loop = lab.own(NativeLoop.start("air"));
        lab.edit("osmo-bsc.cfg", text -> text.replace("CCCH+SDCCH4", "CCCH").replace("  gprs mode egprs\n", """
                  channel-description bs-pa-mfrms 2
                  channel-description bs-ag-blks-res 1
                  gprs mode egprs
                  gprs egprs-packet-channel-request
                """));
        // On a busy machine the PCU may need longer than the default of three frames.
        lab.edit(
                "osmo-bts.cfg",
                text -> text.replace(" instance 0\n osmotrx", " instance 0\n osmotrx rts-advance 13\n osmotrx"));
    }

    /** Starts the Osmocom programs, and waits until the PCU, which must be running, serves the cell. */
    void start(FrameNumber firstFrame) throws IOException {
        Transceiver.start(loop, firstFrame, carrier);
        lab.startGgsn();
        lab.startSgsn();
        lab.startBsc();
        bts = lab.startBtsWithoutTransceiver();
        lab.awaitUnblockedAtSgsn(Lab.GB.bvci());
    }

    /** SI1, SI3 and SI13 as the BTS broadcasts them. */
    List<Octets> systemInformation() {
        await(
                "System Information on BCCH",
                () -> carrier.systemInformation.keySet().containsAll(NEIGHBOUR_SI));
        return get(
                () -> NEIGHBOUR_SI.stream().map(carrier.systemInformation::get).toList());
    }

    static void configurePcu(String... lines) {
        Stream<String> commands = Stream.concat(Stream.of("configure terminal", "pcu"), Arrays.stream(lines));
        assertThat(VtyClient.ask(VtyClient.PCU, commands.toArray(String[]::new)))
                .doesNotContain("Unknown command");
    }

    /** Switches a phone on, this many bit periods of round trip away. It starts to attach. */
    RealPhone switchOn(PhoneSpec spec, int distance) {
        return get(() -> new RealPhone(this, spec, new Radio(carrier, broadcast(false), distance)));
    }

    /** The same, in a cell that has been made to offer extended uplink TBF. */
    RealPhone switchOnWithExtendedUplink(PhoneSpec spec) {
        return get(() -> new RealPhone(this, spec.extendedUplinkTbf(true), new Radio(carrier, broadcast(true), 0)));
    }

    /** What the BSC's configuration, as changed here, broadcasts. */
    private static Broadcast broadcast(boolean extendedUplink) {
        return new Broadcast(Set.copyOf(CodingScheme.ALL), true, extendedUplink, false, 15, 2000, 1500, 4, 2, 0);
    }

    /** osmo-bts-trx shuts down when the machine stalls it for 50 frames. Only a step that this has spoilt is repeated. */
    void despiteStalls(Runnable step) {
        long before = stalls();
        try {
            step.run();
        } catch (AssertionError failure) {
            if (stalls() == before) {
                throw failure;
            }
            step.run();
        }
    }

    private long stalls() {
        return bts.log().lines().filter(line -> line.contains("PC clock skew")).count();
    }

    void await(String what, BooleanSupplier condition) {
        Await.until(what, () -> get(condition::getAsBoolean));
    }

    <T> T get(Supplier<T> reader) {
        AtomicReference<T> result = new AtomicReference<>();
        loop.runAndWait(() -> result.set(reader.get()));
        return result.get();
    }

    void assertNoRuleWasBroken(Rule... except) {
        // The BTS drops a block that comes late, which a phone cannot tell from a fault in these two.
        Set<Rule> tolerated = EnumSet.of(Rule.PUNCTURING, Rule.GPRS_BLOCK_EVERY_18);
        tolerated.addAll(List.of(except));
        assertThat(get(() -> violations.except(tolerated))).isEmpty();
        assertThat(loop.faults()).as("exceptions on the air").isZero();
    }
}
