package pcu.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest extends SlotFixture {
    @Test
    void nothingIsActiveUntilANameIsSelected() {
        bind("a");
        bind("b");
        assertThat(ask()).isNull();
        slot.select(List.of("b", "a"));
        assertThat(ask()).isEqualTo("b");
        assertThat(states()).containsExactly("b: active", "a: standby");
        assertThat(slot.names()).containsExactly("a", "b");
    }

    @Test
    void theHighestRankingOfANameWinsAndThenTheNewest() {
        slot.select(List.of("a"));
        Supplier<String> high = bind("a", 5, () -> "high");
        bind("a", 0, () -> "old");
        Supplier<String> newer = bind("a", 0, () -> "new");
        bind("other", 99, () -> "other");
        assertThat(ask()).isEqualTo("high");
        slot.unbind(high);
        assertThat(ask()).isEqualTo("new");
        slot.unbind(newer);
        assertThat(ask()).isEqualTo("old");
        assertThat(count(PluginCounter.SWAPS)).isEqualTo(2);
    }

    @Test
    void fallbacksServeInOrderAndAnyPluginLast() {
        slot.select(List.of("vendor", "dynamic", PluginSlot.ANY));
        Supplier<String> other = bind("other", 99, () -> "other");
        Supplier<String> dynamic = bind("dynamic");
        assertThat(ask()).isEqualTo("dynamic");
        slot.unbind(dynamic);
        assertThat(ask()).isEqualTo("other");
        slot.unbind(other);
        assertThat(ask()).isNull();
        assertThat(slot.activeName()).isEmpty();
    }

    @Test
    void anAbsenceIsToldOnceAndSoIsItsEnd() {
        bind("a");
        slot.select(List.of("vendor", "a"));
        loop.runForMillis(1000);
        slot.unbind(bind("b"));
        slot.select(List.of("vendor", "a", "b"));
        loop.runForMillis(60_000);
        assertThat(notices).containsExactly("allocator 'vendor' is absent. Until it appears: 'a'");
        assertThat(states()).containsExactly("a: active", "vendor: absent");
        bind("vendor");
        assertThat(ask()).isEqualTo("vendor");
        assertThat(notices).hasSize(2).last().isEqualTo("allocator 'vendor' (bundle 3) is in use again");
    }

    @Test
    void theGapOfAnUpdateIsNotWorthANotice() {
        slot.select(List.of("a"));
        slot.unbind(bind("a"));
        loop.runForMillis(100);
        bind("a");
        loop.runForMillis(60_000);
        assertThat(notices).isEmpty();
    }

    @Test
    void nothingIsAbsentWhenAnyPluginWillDo() {
        bind("a");
        slot.select(List.of(PluginSlot.ANY));
        loop.runForMillis(1000);
        assertThat(notices).isEmpty();
        assertThat(states()).containsExactly("a: active");
    }

    @Test
    void theListenerHearsOfChangesOfTheActivePluginAlone() {
        List<String> changes = new ArrayList<>();
        slot.onChange(() -> changes.add(slot.activeName()));
        slot.select(List.of("a", "b"));
        Supplier<String> first = bind("a");
        bind("b");
        slot.select(List.of("a", "b"));
        slot.unbind(first);
        slot.close();
        assertThat(changes).containsExactly("a", "b", "");
        assertThat(states()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "line\nbreak", "*", "-flag"})
    void aServiceWithoutAProperNameIsIgnored(String name) {
        slot.select(List.of(PluginSlot.ANY));
        bind(name);
        assertThat(ask()).isNull();
        assertThat(notices).singleElement().asString().endsWith("its service property pcu.name must be one word");
    }

    @Test
    void anUnboundPluginCanBeCollected() {
        slot.select(List.of("a"));
        WeakReference<Supplier<String>> plugin = new WeakReference<>(bind("a"));
        assertThat(ask()).isEqualTo("a");
        slot.unbind(plugin.get());
        System.gc();
        assertThat(plugin.get()).isNull();
    }

    @Test
    void choosingANameThatIsNotOnOfferChangesNothingUntilItAppears() {
        bind("default");
        bind("deadline");
        slot.select(List.of("deadline", "default"));

        slot.select(List.of("later", "default"));
        assertThat(ask()).isEqualTo("deadline");
        assertThat(count(PluginCounter.SWAPS)).isZero();

        Supplier<String> later = bind("later");
        assertThat(ask()).isEqualTo("later");
        slot.unbind(later);
        assertThat(ask()).isEqualTo("default");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "dyn | did you mean 'dynamic'?",
                "roundrobin | did you mean 'round-robin'?",
                "acme | on offer: dynamic, round-robin."
            })
    void aNameThatIsNotOnOfferGetsARemark(String name, String hint) {
        bind("dynamic");
        bind("round-robin");
        assertThat(slot.nameIn(typed("dynamic"))).isEqualTo("dynamic");
        assertThat(printed).isEmpty();

        assertThat(slot.nameIn(typed(name))).isEqualTo(name);
        assertThat(printed).singleElement().asString().contains("no allocator '" + name + "'; " + hint);
    }
}
