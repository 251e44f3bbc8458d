package pcu.rig.counters;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Tlli;
import pcu.api.command.Command;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.metrics.Metrics;
import pcu.rig.Rig;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.TestCell;
import pcu.vty.Table;

/** Whatever walks over 16,000 phones takes hundreds of turns of the radio thread, and makes little in each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SlicedListingsTest {
    private static final int PHONES = 16_000;
    private static final int BUSY_PHONES = 20;

    /** The copies of 32 phones take less than this; those of all take megabytes. */
    private static final int MOST_OCTETS_IN_A_TURN = 160_000;

    private final Rig rig = new Rig("timer X2030 7200");
    private final TurnMeter meter = new TurnMeter(rig.loop);
    private final Table table = new Table(meter);
    private final Metrics metrics = new Metrics(meter);

    @BeforeAll
    void fill() {
        TestCell cell = rig.serve();
        for (int i = 1; i <= BUSY_PHONES; i++) {
            cell.addPhone(PhoneSpec.numbered(i)).requestDownload();
            rig.loop.runForMillis(200);
        }
        rig.loop.runForMillis(3000);
        for (int i = (int) rig.counter("bts/ms.present"); i < PHONES; i++) {
            rig.pcu.scheduler.stations().all().get(0).directory.heard(new Tlli(0xc300_0000 + i));
        }
        assertThat(rig.counter("bts/ms.present")).isEqualTo(PHONES);
        metrics.bind(rig.pcu.scheduler);
        table.bind(metrics);
        table.load(Path.of("no-such-folder", "osmo-pcu.cfg"), false, false);
        table.bind(new CommandProvider() {
            @Override
            public List<Command> commands() {
                return rig.pcu.scheduler.commands();
            }
        });
    }

    @AfterAll
    void stop() {
        metrics.deactivate();
        rig.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"phones", "queues", "counters"})
    void aListingOfGogo(String name) {
        assertSliced(() -> assertThat(listing(name).snapshot(meter)).isNotEmpty(), PHONES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"show ms all", "show stats", "show rate-counters", "stats reset"})
    void aCommand(String line) {
        assertSliced(() -> table.run(line), PHONES);
    }

    @Test
    void theListOfTbfsIsLaidOutElsewhere() {
        assertSliced(() -> assertThat(table.run("show tbf all")).hasSizeGreaterThan(BUSY_PHONES), BUSY_PHONES);
    }

    @Test
    void aReportAndTheSampleOfRates() {
        table.configure(List.of("stats interval 0", "stats reporter log", "level subscriber", "enable"));
        table.run("show stats");
        assertSliced(
                () -> {
                    table.run("stats report");
                    rig.loop.runForMillis(1000);
                },
                PHONES);
    }

    @Test
    void everyPhoneIsListedOnceThoughRadioBlocksComeBetweenTheSlices() {
        meter.between = () -> rig.loop.runForMillis(2);
        List<List<Object>> rows = listing("phones").snapshot(meter);
        List<String> shown = table.run("show ms all");
        meter.between = () -> {};

        assertThat(rows.stream().map(row -> row.get(1)).distinct().count()).isEqualTo(PHONES);
        assertThat(shown).endsWith("% 15000 more are not shown");
    }

    private void assertSliced(Runnable action, int items) {
        // The first run links classes, which takes memory too.
        action.run();
        meter.clear();
        action.run();
        assertThat(meter.turns).isGreaterThan(items / 32);
        assertThat(meter.mostOctets).isLessThan(MOST_OCTETS_IN_A_TURN);
    }

    private Listing listing(String name) {
        return Stream.concat(rig.pcu.scheduler.listings().stream(), metrics.listings().stream())
                .filter(listing -> listing.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
