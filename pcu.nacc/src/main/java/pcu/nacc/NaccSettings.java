package pcu.nacc;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import pcu.api.command.Node;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;
import pcu.nacc.bsc.CtrlAddress;
import pcu.plugins.PluginSlot;

/** The timers, and the choice of a resolver. */
final class NaccSettings {
    private static final String CONTAINER = "container";
    private static final String CTRL = "ctrl";

    final ProtocolTimer addressTimeLimit =
            ProtocolTimer.of("X1", "Wait for the address of a neighbour cell", TimeUnit.MILLISECONDS, 1000);
    final ProtocolTimer siTimeLimit =
            ProtocolTimer.of("X2", "Wait for a neighbour's System Information by RIM", TimeUnit.MILLISECONDS, 1000);
    final ProtocolTimer addressLifetime = new ProtocolTimer(
            List.of("X10", "X0"), "Keep the address of a neighbour cell", TimeUnit.SECONDS, 5, Integer.MAX_VALUE);
    final ProtocolTimer siLifetime =
            ProtocolTimer.of("X11", "Keep a neighbour's System Information", TimeUnit.SECONDS, 5);

    final Setting<Optional<String>> resolver;

    private final CtrlAddress ctrlAddress;

    NaccSettings(CtrlAddress ctrlAddress, PluginSlot<?> resolvers) {
        this.ctrlAddress = ctrlAddress;
        resolver = new Setting<Optional<String>>(
                        Node.PCU,
                        Optional.empty(),
                        "ctrl if `neighbor resolution` is set, else container",
                        value -> value.map(name -> "neighbor resolver " + name).stream()
                                .toList())
                .form(
                        "neighbor resolver NAME",
                        "Select the plug-in that finds the addresses of neighbour cells.",
                        resolvers::names,
                        (current, call) -> Optional.of(resolvers.nameIn(call)))
                .form("no neighbor resolver", "Use the default resolver.", (current, call) -> Optional.empty());
    }

    List<ProtocolTimer> timers() {
        return List.of(addressTimeLimit, siTimeLimit, addressLifetime, siLifetime);
    }

    /** The chosen resolver, then its fallbacks. Without an address {@code ctrl} is none: it would fail every query. */
    List<String> preferredResolvers() {
        return Stream.of(resolver.get(), ctrlAddress.get().map(address -> CTRL), Optional.of(CONTAINER))
                .flatMap(Optional::stream)
                .toList();
    }
}
