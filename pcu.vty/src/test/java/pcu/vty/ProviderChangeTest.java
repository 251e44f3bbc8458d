package pcu.vty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.AcmeSettings;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Node;
import pcu.api.command.Setting;

class ProviderChangeTest extends TableFixture {
    @Test
    void aReturningProviderHasItsSettingsBeforeItIsConfigured() throws IOException {
        load("pcu\n gamma 6\n timer X10 9\n");
        List<String> before = running();
        table.unbind(sample);
        SampleProvider successor = new SampleProvider();

        table.bind(successor);

        assertThat(successor.gammaWhenConfigured).containsExactly(6);
        assertThat(successor.cache.value()).isEqualTo(9);
        assertThat(running()).isEqualTo(before);
    }

    @Test
    void twoVersionsShareEveryChangeAndSaveItOnce() throws IOException {
        load("pcu\n gamma 6\n timer X10 9\n");
        SampleProvider twin = new SampleProvider();
        table.bind(twin);
        configure("cs 3");

        assertThat(twin.gammaWhenConfigured).containsExactly(6);
        assertThat(List.of(sample.cs.get(), twin.cs.get())).containsOnly(List.of(3, 3));
        assertThat(running()).containsOnlyOnce(" gamma 6", " cs 3 3", " timer X10 9");
        assertThat(table.run("show lines 1")).containsExactly("line 1");

        table.unbind(sample);
        configure("gamma 8", "timer X10 default");
        assertThat(running()).contains(" gamma 8").doesNotContain(" gamma 6", " timer X10 9");
    }

    @Test
    void linesOfAnAbsentBundleSurviveWriteAndARestartWithoutIt() throws IOException {
        load("pcu\n gamma 6\n timer X10 9\n");
        table.unbind(sample);
        table.run("write");

        table = new Table(new InlineRadio());
        assertThat(table.load(file(), true, false)).isEmpty();
        SampleProvider late = new SampleProvider();
        table.bind(late);

        assertThat(late.gammaWhenConfigured).containsExactly(6);
        assertThat(late.cache.value()).isEqualTo(9);
    }

    @Test
    void aVendorsLineWaitsForItsBundleAndNeverStopsTheStart() throws IOException {
        assertThat(load("pcu\n plugin acme slots 3\n gamma 2\n")).isEmpty();
        assertThat(running()).contains(" plugin acme slots 3");

        Setting<Integer> slots = SampleProvider.number("plugin acme slots", "<0-7>", 0);
        table.bind(SampleProvider.of(slots));

        assertThat(slots.get()).isEqualTo(3);
        assertThat(load("pcu\n plugin acme slots 8\n plugin acme gone 1\n")).isEmpty();
        assertThat(table.findings()).singleElement().asString().contains("slots 8", "out of range");
    }

    @Test
    void aLineThatANewVersionRefusesIsNotLost() throws IOException {
        load("pcu\n plugin acme slots 7\n");
        table.bind(SampleProvider.of(SampleProvider.number("plugin acme slots", "<0-3>", 0)));
        assertThat(running()).contains(" plugin acme slots 7");
    }

    @Test
    void anUpdateThatNarrowsARangeIsFlaggedUntilTheValueIsSetAnew() throws IOException {
        CommandProvider wide = SampleProvider.of(limit("<1-9999>"));
        table.bind(wide);
        load("pcu\n plugin acme limit 9000\n");

        table.bind(SampleProvider.of(limit("<1-500>")));
        table.unbind(wide);
        assertThat(table.findings()).singleElement().asString().contains("limit 9000", "out of range");
        assertThat(running())
                .filteredOn(line -> line.contains("plugin acme"))
                .containsExactly(" plugin acme limit 9000");

        configure("plugin acme limit 400");
        assertThat(table.findings()).isEmpty();
        assertThat(running())
                .filteredOn(line -> line.contains("plugin acme"))
                .containsExactly(" plugin acme limit 400");
    }

    @Test
    void aValueOutlivesANarrowVersionAndReachesAWiderOne() throws IOException {
        CommandProvider narrow = SampleProvider.of(limit("<1-500>"));
        table.bind(narrow);
        load("pcu\n plugin acme limit 9000\n");

        for (String range : List.of("<1-9999>", "<1-99999>")) {
            Setting<Integer> limit = limit(range);
            CommandProvider next = SampleProvider.of(limit);
            table.bind(next);
            table.unbind(narrow);
            assertThat(limit.get()).isEqualTo(9000);
            assertThat(table.findings()).isEmpty();
            narrow = next;
        }
    }

    @Test
    void aVendorsLinesOfAnyFormLoadWithoutTheirBundle() throws IOException {
        table.bind(new AcmeSettings());
        assertThat(load("pcu\n acme depth 99\n")).isEmpty();
        configure("acme depth 7", "timer X77 3");
        table.run("write");

        restart();
        assertThat(table.load(file(), true, false)).isEmpty();
        assertThat(running()).contains(" acme depth 7", " timer X77 3");
    }

    private static Setting<Integer> limit(String range) {
        return SampleProvider.number("plugin acme limit", range, 100);
    }

    @Test
    void aSharedCommandGivenWhileOneProviderIsAwayReachesItLater() {
        Setting<Integer> listener = new Setting<Integer>(Node.PCU, 0, "", v -> List.of())
                .form("gamma <0-62>", "Hears of gamma", (old, call) -> call.number(0));
        table.bind(SampleProvider.of(listener));
        configure("gamma 4");
        table.unbind(sample);
        configure("gamma 10");

        SampleProvider successor = new SampleProvider();
        table.bind(successor);

        assertThat(successor.gamma.get()).isEqualTo(10);
    }

    @Test
    void aProviderWithABrokenSyntaxOrHandlerHarmsNoOther() {
        table.bind(SampleProvider.of(SampleProvider.number("broken [a", "<0-1>]", 0)));
        table.bind(SampleProvider.of(new Setting<Integer>(Node.PCU, 0, "", v -> List.of())
                .form("crash", "Throws", (old, call) -> call.number(5))));

        assertThatThrownBy(() -> configure("crash")).isInstanceOf(CommandException.class);
        configure("gamma 2");
        assertThat(running()).contains(" gamma 2").noneMatch(line -> line.contains("broken"));
    }

    @Test
    void completionOffersKeywordsAndTheNamesOfPlugins() {
        assertThat(table.complete("alloc-algorithm ")).containsExactlyInAnyOrder("a", "b", "dynamic", "acme");
        assertThat(table.complete("flow-c")).containsExactlyInAnyOrder("flow-control", "flow-control-interval");
        assertThat(table.complete("nonsense ")).isEmpty();
    }
}
