import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcu.api.CellIdentity;
import pcu.api.Plugin;
import pcu.api.nacc.Neighbour;
import pcu.api.nacc.NeighbourResolver;
import pcu.api.runtime.Cancellable;

/** Finds neighbours in a table. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements NeighbourResolver {
    private record Carrier(int arfcn, int bsic) {}

    private static final Map<Carrier, CellIdentity> CELLS =
            Map.of(new Carrier(871, 63), new CellIdentity(262, 42, false, 20, 2, 200));

    @Override
    public Cancellable resolve(Neighbour neighbour, Consumer<Optional<CellIdentity>> answer) {
        answer.accept(Optional.ofNullable(CELLS.get(new Carrier(neighbour.arfcn(), neighbour.bsic()))));
        return () -> {};
    }
}
