package pcu.rig.counters;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.api.bts.CellTimers;
import pcu.sim.air.LossyChannel;
import pcu.sim.phone.Habit;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;

class ShowTest {
    private final Run run = new Run();

    @BeforeEach
    void transferBothWays() {
        run.serve(cell -> cell.gprsOnly().pdchs(0, SlotSet.of(6)), "cs 4");
        Handset phone = run.cell.addPhone(
                PhoneSpec.numbered(1).egprs(false).with(Habit.IGNORES_TBF_RELEASE),
                new LossyChannel(1).distance(3).quality(25));
        phone.upload();
        run.pass(2);
        phone.download();
        run.pass(8);
    }

    @AfterEach
    void close() {
        run.close();
    }

    private String show(String what) {
        return String.join("\n", run.rig.run("show " + what));
    }

    @Test
    void aPhoneIsFoundByTlliAndImsi() {
        String tlli = run.cell.phones().get(0).radio().tlli().toString().substring(2);

        assertThat(show("ms all"))
                .startsWith("MS TLLI=" + tlli + ", IMSI=001010000000001\n  Timing advance (TA):    3\n")
                .contains(
                        "  Coding scheme downlink: CS-4\n",
                        "  MS class:               12\n  EGPRS MS class:         0\n")
                .contains("  PACCH:                  6 \n", "  Link quality:           25 dB\n")
                .containsPattern("Current DL Throughput:  1[5-9] Kbps")
                .isEqualTo(show("ms tlli " + tlli))
                .isEqualTo(show("ms tlli 0x" + tlli))
                .isEqualTo(show("ms imsi 001010000000001"));
        assertThat(show("ms tlli 12")).isEqualTo("Unknown TLLI 00000012.");
        assertThat(show("ms tlli zz")).isEqualTo("Invalid TLLI.");
        assertThat(show("ms imsi 1")).isEqualTo("Unknown IMSI '1'.");
    }

    /** The labels and their order are those that OsmoPCU 1.5.1 prints. */
    @Test
    void aSettingGivesTheNewerLayout() {
        run.rig.configure("show-layout 1.5");

        assertThat(show("ms all")
                        .lines()
                        .skip(1)
                        .map(line -> line.replaceFirst(":.*", "").strip()))
                .containsExactly(
                        "State",
                        "Mode",
                        "MS class",
                        "EGPRS MS class",
                        "PACCH",
                        "DL LLC queue length",
                        "DL LLC queue octets",
                        "DL Coding Scheme",
                        "UL Coding Scheme",
                        "Timing advance (TA)",
                        "RSSI",
                        "Bit error rate",
                        "Link quality",
                        "Burst timing offset",
                        "Downlink NACK rate",
                        "MS Rx quality",
                        "MS C value",
                        "MS SIGN variance",
                        "UL TBF",
                        "DL TBF",
                        "Current DL Throughput",
                        "MS Statistics",
                        "Amount of DL CTRL messages scheduled");
        assertThat(show("ms all")).contains("  State:                  ACTIVE\n", "  PACCH:                  TS6 \n");
        assertThat(show("tbf all")).contains("] 1st_cTS=6 ctrl_TS=6 ");
        assertThat(run.rig.run("show running-config")).contains(" show-layout 1.5");

        run.cell.phones().get(0).stopTraffic();
        run.pass(20);
        assertThat(show("ms all")).contains("  State:                  IDLE\n");
        run.cell.phones().get(0).sendDown(1000, 1000, 1000);
        run.pass(1.5);
        assertThat(show("bts pdch")).contains("  TS6: PDCH enabled, 1 DL TBFs, 0 UL TBFs\n");
    }

    @Test
    void tbfsAreSortedByTheChannelThatAssignedThem() {
        assertThat(show("tbf ccch")).contains("DIR=UL", "[CCCH:1, PACCH:0]").doesNotContain("DIR=DL");
        assertThat(show("tbf pacch"))
                .contains("DIR=DL", " TS_alloc=6!  TRX_ID=0 CS=CS-4 WS=64 V(A)=")
                .doesNotContain("DIR=UL");
        assertThat(show("tbf all")).contains("DIR=UL", "DIR=DL");
    }

    @Test
    void aCellShowsItsSlotsAndTheTimersOfItsBts() {
        run.cell.reconfigure(cell -> cell.timers(new CellTimers(20, 9, 5, 1600, 5, 10, 4, 8)));
        run.pass(0.1);

        assertThat(show("bts pdch"))
                .startsWith("BTS0 (active)\n TRX0\n  TS0: PDCH disabled, 0 UL TBFs, 0 DL TBFs\n")
                .contains("  TS6: PDCH enabled, 1 UL TBFs, 1 DL TBFs\n");
        assertThat(show("bts-timer T3169")).startsWith("BTS0:\n T3169 = 9 s\t").endsWith("(default: 5 s)");
    }

    @Test
    void aFloodOfPhonesIsCutShortAfterThoseThatTransfer() {
        run.rig.bed.sgsn().obeyFlowControl(false);
        for (int i = 0; i < 1100; i++) {
            byte[] pdu =
                    DownlinkProfile.DEFAULT.encode(new Tlli(0xc1000000 + i), null, null, new byte[0], new byte[10]);
            run.rig.bed.sgsn().sendBssgp(run.cell.gb().nsei(), run.cell.bvci(), pdu);
            run.pass(0.001);
        }

        assertThat(show("ms all")).contains("IMSI=001010000000001").endsWith("% 101 more are not shown");
    }
}
