package pcu.rig.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.sim.air.Channel;
import pcu.sim.bts.Jammer;
import pcu.sim.codec.SentBlock;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;

class WhyTest extends Examined {
    /** Perfect until the phone has left it. */
    private static final class Coverage implements Channel {
        boolean left;

        @Override
        public double qualityDb(Direction direction, long nowNanos) {
            return 30;
        }

        @Override
        public boolean losesBlock(Direction direction, CodingScheme scheme, long nowNanos) {
            return left;
        }

        @Override
        public boolean losesUnit(Direction direction, CodingScheme scheme, long nowNanos) {
            return false;
        }
    }

    private final TestCell cell = rig.serve();

    private String why(Handset phone) {
        return String.join("\n", rig.run("show why " + phone.subscriber().imsi()));
    }

    private void loseUplink() {
        cell.radio().jam(new Jammer() {
            @Override
            public boolean losesUplink(int timeslot, SentBlock block) {
                return true;
            }
        });
    }

    @Test
    void aPhoneThatAttachesAndDownloadsIsServedUnderEitherName() {
        Handset phone = cell.addDetachedPhone(PhoneSpec.numbered(1));
        phone.attach();
        phone.awaitOnline();
        phone.requestDownload();
        run(5);

        assertThat(why(phone))
                .containsSubsequence(
                        "made an access",
                        "asked to attach",
                        "attach accepted",
                        "asked for a PDP context",
                        "PDP context accepted",
                        "dBm",
                        "MCS-9 down",
                        "In a transfer")
                .contains("ended: all was delivered")
                .endsWith("Verdict: served");
        assertThat(String.join("\n", rig.run("show why " + phone.subscriber().tlli())))
                .isEqualTo(why(phone));
    }

    @Test
    void aPhoneThatVanishesIsNotShownAsCurrentAndIsRememberedOnceForgotten() {
        Coverage coverage = new Coverage();
        Handset phone = cell.addPhone(PhoneSpec.numbered(1), coverage);
        phone.requestDownload();
        run(5);
        phone.stopTraffic();
        coverage.left = true;
        run(9.5);

        assertThat(rig.run("show ms all")).anyMatch(line -> line.matches(" +RSSI: +-\\d+ dBm \\(9 s ago\\)"));
        assertThat(rig.listing("phones").get(0)).containsEntry("state", "lost");
        assertThat(why(phone))
                .contains(
                        "ended: the phone stopped answering", "dropped: the phone stopped answering", "Last heard 9.");

        run(300);
        assertThat(rig.listing("phones")).isEmpty();
        assertThat(why(phone)).contains("Forgotten", "Verdict: no data: it has not answered for 309 s");
        run(900);
        assertThatThrownBy(() -> why(phone)).hasMessageContaining("nothing is known");
    }

    @Test
    void aPdpRequestThatGetsNoAnswer() {
        Handset phone = cell.addDetachedPhone(PhoneSpec.numbered(1));
        rig.bed.sgsn().setWire((direction, datagram, destination) -> {
            if (!HexFormat.of().formatHex(datagram).matches(".*01c0..0a41.*")) {
                destination.accept(datagram);
            }
        });
        phone.attach();
        run(12);

        assertThat(why(phone)).contains("Verdict: no data: no address: no answer to the PDP request");
        assertThat(rig.listing("phones").get(0)).containsEntry("state", "no-address");
        assertThat(rig.run("show ms all")).anyMatch(line -> line.matches(" +Trouble: +no-address.*"));
    }

    @Test
    void aSuspensionAndACellThatGoesDownAreNamed() {
        Handset phone = cell.addPhone(PhoneSpec.numbered(1));
        Handset other = cell.addPhone(PhoneSpec.numbered(2));
        phone.download();
        other.download();
        run(5);
        cell.radio().suspend(phone.radio());
        run(1);
        rig.bed.bts().stop();
        run(1);

        assertThat(why(phone)).contains("ended: the phone suspended GPRS");
        assertThat(why(other))
                .contains("ended: the cell went down", "dropped: the cell went down")
                .endsWith("its cell is down; pcu doctor says why");
        assertThatThrownBy(() -> rig.run("show why nobody")).hasMessageContaining("is no IMSI");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDeafUplinkDegradesTheCellUntilPhonesAreHeardAgain(boolean twoPhase) {
        loseUplink();
        List<Handset> phones = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> cell.addPhone(PhoneSpec.numbered(i).twoPhaseAccess(twoPhase)))
                .toList();
        phones.forEach(Handset::ping);
        run(60);
        assertVerdict("degraded", "accesses that were granted went unused");
        assertThat(rig.listing("cells").get(0)).containsEntry("state", "degraded");
        assertThat(logged()).singleElement().asString().contains("does not hear the phones");

        cell.radio().jam(Jammer.NONE);
        run(90);
        assertVerdict("serving", "");
    }
}
