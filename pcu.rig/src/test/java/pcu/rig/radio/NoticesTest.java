package pcu.rig.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.sim.phone.PhoneListener;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;

/** Paging, suspension, warnings and measurement reports. */
class NoticesTest extends OnTheAir {
    private final List<String> heard = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIdlePhoneHearsItsPagesOnPch(boolean byTmsi) {
        serve(spec -> spec.networkMode(1));
        Handset phone = listening(PhoneSpec.numbered(123));
        rig.bed.sgsn().pageCs(phone.subscriber(), byTmsi);
        run(1000);
        rig.bed.sgsn().pagePs(phone.subscriber(), byTmsi);
        run(1000);
        assertThat(heard).containsExactly("call", "packet");
    }

    @Test
    void aPacketPageIsNotRepeatedWithinT3113() {
        serve(FOUR_PDCHS, "timer T3113 3");
        Handset phone = add(gprs());
        phone.radio().switchOff();
        for (int i = 0; i < 4; i++) {
            rig.bed.sgsn().pagePs(phone.subscriber(), true);
            run(1100);
        }
        assertThat(air.ccch).hasSize(2);
        assertThat(counter("pch:requests:already")).isEqualTo(2);
    }

    @Test
    void aPhoneInTransferHearsACallOnPacchFromGbAndFromTheBts() {
        serve(FOUR_PDCHS);
        Handset phone = listening(gprs());
        phone.download();
        run(2000);
        rig.bed.sgsn().pageCs(phone.subscriber(), true);
        run(500);
        cell.radio()
                .page(
                        Octets.copyOf(ByteBuffer.allocate(5)
                                .put((byte) 0xf4)
                                .putInt(phone.subscriber().ptmsi())
                                .array()),
                        0);
        run(500);
        assertThat(heard).containsExactly("call", "call");
    }

    @Test
    void aWarningReachesEveryPhoneInTransfer() {
        serve(spec -> spec.trxs(2, SlotSet.range(4, 7)));
        listening(gprs()).download();
        listening(egprs()).upload();
        run(2000);
        cell.radio().sendApplicationInformation(0, new byte[] {1, 2, 3});
        run(500);
        assertThat(heard).containsExactly("010203", "010203");
    }

    @Test
    void aSuspensionFreesBothTbfsAtOnce() {
        serve(FOUR_PDCHS);
        Handset phone = add(egprs());
        phone.download();
        phone.upload();
        run(3000);
        assertThat(rig.listing("tbfs")).hasSize(2);
        phone.stopTraffic();
        cell.radio().suspend(phone.radio());
        run(1);
        assertThat(rig.listing("tbfs")).isEmpty();
        assertThat(phone.subscriber().isSuspended()).isTrue();
        phone.radio().switchOn();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMeasurementReportIsKeptAndCostsTheTransferNothing(boolean uploading) {
        serve(FOUR_PDCHS);
        Handset phone = add(gprs());
        phone.transfer(uploading ? phone.uplink() : phone.downlink(), () -> 500, 24);
        run(2000);
        String show = "show ms tlli " + phone.radio().tlli().toString().substring(2);
        assertThat(rig.run(show)).noneMatch(line -> line.contains("serving cell"));
        phone.radio().reportMeasurements(23, List.of(12, 9));
        run(1000);
        assertThat(rig.run(show))
                .anyMatch(line -> line.matches(".*serving cell.* -88 dBm"))
                .anyMatch(line -> line.matches(".*neighbour 1.* -102 dBm"));
        assertThat(counter("rlc:ack:timedout")).isZero();
    }

    private Handset listening(PhoneSpec spec) {
        Handset phone = add(spec);
        phone.observe(new PhoneListener() {
            @Override
            public void onFrame(byte[] frame) {}

            @Override
            public void onPage(boolean packet) {
                heard.add(packet ? "packet" : "call");
            }

            @Override
            public void onApplicationInformation(int type, byte[] data) {
                heard.add(HexFormat.of().formatHex(data, 0, 3));
            }
        });
        return phone;
    }
}
