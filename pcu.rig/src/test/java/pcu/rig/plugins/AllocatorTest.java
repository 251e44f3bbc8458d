package pcu.rig.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.alloc.dynamic.DynamicAllocator;
import pcu.alloc.single.SingleSlotAllocator;
import pcu.api.SlotSet;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest;
import pcu.api.alloc.Allocator;
import pcu.api.command.CommandProvider;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.rig.Rig;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.traffic.Flow;

class AllocatorTest {
    private final Rig rig = new Rig();

    @AfterEach
    void nothingWentWrong() {
        try (rig) {
            assertThat(rig.finish()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"dynamic, false, 20", "a, true, 100"})
    void sixtyFourPhonesSpreadOverEightTrxs(String allocator, boolean twoPhase, int gapMillis) {
        rig.configure("alloc-algorithm " + allocator);
        TestCell cell = rig.serve(spec -> spec.trxs(8, SlotSet.range(0, 7)));
        for (int number = 1; number <= 64; number++) {
            cell.addPhone(Runs.phone(number).twoPhaseAccess(twoPhase)).requestDownload();
            rig.loop.runForMillis(gapMillis);
        }
        Runs.run(rig, 10);
        double[] rates =
                Runs.rates(rig, 3, cell.phones().stream().map(Handset::downlink).toList());
        DoubleSummaryStatistics all = Arrays.stream(rates).summaryStatistics();
        Map<Object, Long> phonesByTrx = rig.listing("phones").stream()
                .collect(Collectors.groupingBy(row -> row.get("trx"), Collectors.counting()));
        assertThat(phonesByTrx.values()).hasSize(8).allMatch(phones -> phones >= 6 && phones <= 10);
        assertThat(all.getSum()).isGreaterThan(3400);
        assertThat(all.getMin()).isGreaterThan(all.getAverage() / 2);
    }

    @Test
    void aRunningDownloadFollowsTheChosenAllocator() {
        Handset phone = rig.serve().addPhone(Runs.phone(1));
        phone.download();
        for (String allocator : List.of("b", "a", "dynamic")) {
            rig.configure("alloc-algorithm " + allocator);
            Runs.run(rig, 3);
            assertThat(Runs.rate(rig, 3, phone.downlink()) / 59.2)
                    .as("slots under " + allocator)
                    .isCloseTo(allocator.equals("a") ? 1 : 4, within(0.15));
        }
    }

    @Test
    void aRunningDownloadFollowsTheSettingsOfAnAllocator() {
        OneOrMany vendor = new OneOrMany();
        rig.pcu.install("vendor", vendor);
        rig.configure("alloc-algorithm vendor");
        Handset phone = rig.serve().addPhone(Runs.phone(1));
        phone.download();
        Runs.run(rig, 10);
        assertThat(Runs.rate(rig, 3, phone.downlink()) / 59.2).isCloseTo(1, within(0.15));

        rig.configure("plugin vendor many");
        Runs.run(rig, 3);
        assertThat(Runs.rate(rig, 3, phone.downlink()) / 59.2).isCloseTo(4, within(0.15));
    }

    private static final class OneOrMany implements Allocator, CommandProvider {
        private final Setting<Allocator> choice = new Setting<Allocator>(
                        Node.PCU, new SingleSlotAllocator(), "one", value -> List.of())
                .form("plugin vendor many", "Give several slots", (old, call) -> new DynamicAllocator());

        @Override
        public Optional<Allocation> allocate(AllocationRequest request) {
            return choice.get().allocate(request);
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(choice);
        }
    }

    @Test
    void dynamicServesMorePhonesThanAPdchHasTfis() {
        TestCell cell = rig.serve();
        for (int number = 1; number <= 48; number++) {
            Handset phone = cell.addPhone(Runs.phone(number));
            phone.transfer(phone.downlink(), () -> 500, 4);
            Runs.run(rig, 0.3);
        }
        Runs.run(rig, 10);
        double[] rates = Runs.rates(
                rig, 10, cell.phones().stream().map(Handset::downlink).toList());
        assertThat(Arrays.stream(rates).min().orElseThrow()).isPositive();
        assertThat(rig.listing("tbfs")).hasSize(48);
    }

    @Test
    void everyClassTransfersBothWaysWithinItsLimits() {
        TestCell cell = rig.serve(spec -> spec.trxs(1, SlotSet.range(0, 7)));
        for (int number = 1; number <= 45; number++) {
            Handset phone =
                    cell.addPhone(Runs.phone(number).multislotClass(number).extendedDynamicAllocation(number % 2 == 0));
            Flow upload = phone.upload();
            Runs.run(rig, 1.5);
            phone.download();
            Runs.run(rig, 1.5);
            upload.stop();
            Runs.run(rig, 1.5);
            assertThat(rig.finish()).as("class %d", number).isEmpty();
            assertThat(phone.downlink().reportedDiscarded() + phone.uplink().reportedDiscarded())
                    .as("class %d", number)
                    .isZero();
        }
    }
}
