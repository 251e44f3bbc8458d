package pcu.plugins.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScalesTest {
    private record Own(Object held) {}

    private record Borrowed(Object held) {}

    private static long weigh(Object root) {
        Scales scales = new Scales(type -> type == Own.class);
        scales.add(root);
        return scales.octets();
    }

    @Test
    void samplesGiveTheSizeOfLargeCollections() {
        Map<Integer, Own> map = new HashMap<>();
        for (int i = 0; i < 5000; i++) {
            map.put(i, new Own(new byte[1000]));
        }
        assertThat(weigh(new Own(map))).isBetween(5_000_000L, 5_600_000L);
    }

    @Test
    void aLongChainIsHeavy() {
        Object chain = Stream.<Object>iterate("end", Own::new)
                .skip(100_000)
                .findFirst()
                .orElseThrow();
        assertThat(weigh(chain)).isGreaterThan(HeapGauge.HEAVY_OCTETS);
    }

    @Test
    void whatOthersHoldAndWhatIsSharedIsNotAdded() {
        byte[] shared = new byte[10_000];
        assertThat(weigh(List.of(shared, new Own(shared), new Borrowed(new byte[1 << 20]))))
                .isBetween(10_000L, 11_000L);
    }
}
