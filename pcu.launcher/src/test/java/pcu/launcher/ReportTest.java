package pcu.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.launcher.doctor.Note;
import pcu.launcher.doctor.Report;

class ReportTest {
    @Test
    void theLineToCopyStandsAlone() {
        Report report = new Report();
        report.add(Note.down(
                "bts", "saw", "Cause", "In osmo-bsc.cfg, under its 'bts': gprs egprs-packet-channel-request"));

        assertThat(report.text().lines().map(String::strip))
                .containsSequence("To do: In osmo-bsc.cfg, under its 'bts':", "gprs egprs-packet-channel-request");
    }
}
