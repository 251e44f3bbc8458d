package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Direction;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.Assignment;
import pcu.sim.testbed.Handset;

/** A BTS that cannot decode the scheme with which the BSC says to begin. */
class WeakReceiverTest extends InACell {

    /** On two slots MCS-4 gives 35 kbit/s and CS-3 gives 28. */
    @ParameterizedTest(name = "EGPRS {0}, two-phase {1}")
    @CsvSource({"true, false, 30", "true, true, 30", "false, true, 24"})
    void aPhoneAttachesAndUploadsInAnotherScheme(boolean egprs, boolean twoPhase, double kbitPerSecond) {
        serveWithHighSchemes();
        Handset phone = cell.addDetachedPhone(onePhase().egprs(egprs).twoPhaseAccess(twoPhase), weakUplink());
        phone.attach();
        assertThat(until(phone::isOnline)).as("ms to attach").isLessThan(5000);
        phone.upload();
        assertThat(kbitPerSecond(60, phone.uplink())).isGreaterThan(kbitPerSecond);
        assertNothingLost(phone);
    }

    @Test
    void theCellLearnsItAndSaysWhyOnce() {
        serveWithHighSchemes();
        for (int i = 0; i < 8; i++) {
            cell.addPhone(twoPhase(), weakUplink()).sendUp(1000);
            run(4000);
        }
        pacch.clear();
        Handset phone = cell.addPhone(twoPhase(), weakUplink());
        phone.sendUp(1000);
        until(() -> holds(phone, Direction.UPLINK));
        assertThat(only(Assignment.class, pacch))
                .isNotEmpty()
                .allMatch(sent -> sent.uplink().coding().scheme().isGmsk(), "begins in GMSK");
        assertThat(rig.logs.warnings())
                .filteredOn(line -> line.contains("8-PSK"))
                .hasSize(1);
    }

    @Test
    void aReceiverThatGetsBetterIsNoticed() {
        serveWithHighSchemes();
        LossyChannel channel = weakUplink();
        Handset phone = cell.addPhone(twoPhase(), channel);
        phone.upload();
        run(10_000);
        assertThat(kbitPerSecond(10, phone.uplink())).as("before").isGreaterThan(25);
        channel.unitLoss(Direction.UPLINK, 0);
        run(90_000);
        assertThat(kbitPerSecond(10, phone.uplink())).as("after").isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void blocksWithATlliGoInTheRobustScheme(boolean egprs) {
        serveWithHighSchemes();
        Handset phone = add(onePhase().egprs(egprs));
        phone.sendUp(300);
        assertNothingLost(phone);
        assertThat(only(Assignment.class, ccch))
                .singleElement()
                .matches(sent -> !sent.uplink().commandedWithTlli(), "robust");
    }

    private static LossyChannel weakUplink() {
        return new LossyChannel(1).noUplink8psk().noUplinkCs4();
    }

    private void serveWithHighSchemes() {
        serve(spec -> spec.initialSchemes(4, 6).egprsChannelRequest(true));
    }
}
