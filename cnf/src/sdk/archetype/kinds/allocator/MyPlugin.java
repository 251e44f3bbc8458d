import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import pcu.api.Direction;
import pcu.api.Plugin;
import pcu.api.SlotSet;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest;
import pcu.api.alloc.Allocator;
import pcu.api.alloc.PdchLoad;
import pcu.api.alloc.TrxLoad;

/** Gives each phone the one timeslot with the fewest phones, and leaves it there. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements Allocator {
    @Override
    public Optional<Allocation> allocate(AllocationRequest request) {
        Optional<Allocation> best = request.current().filter(request::permits);
        if (best.isPresent()) {
            return best;
        }
        int fewest = Integer.MAX_VALUE;
        for (TrxLoad trx : request.trxs()) {
            for (PdchLoad pdch : trx.pdchs()) {
                Allocation candidate = new Allocation(
                        trx.trx(),
                        slots(request, Direction.DOWNLINK, pdch),
                        slots(request, Direction.UPLINK, pdch),
                        false);
                int phones = pdch.use(Direction.DOWNLINK).phones() + pdch.use(Direction.UPLINK).phones();
                if (phones < fewest && request.permits(candidate)) {
                    best = Optional.of(candidate);
                    fewest = phones;
                }
            }
        }
        return best;
    }

    private static SlotSet slots(AllocationRequest request, Direction direction, PdchLoad pdch) {
        return request.fixed(direction).isEmpty() ? SlotSet.of(pdch.timeslot()) : request.fixed(direction);
    }
}
