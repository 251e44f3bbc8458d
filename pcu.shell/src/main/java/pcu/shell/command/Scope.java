package pcu.shell.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import pcu.api.command.CommandException;
import pcu.faces.Services;

/** Gogo's {@code pcu} scope: the fixed commands, and one for each listing that a bundle offers just now. */
public final class Scope {
    private final Services services;
    private final ListingCommands listings;
    private final List<ShellCommand> fixed = new ArrayList<>();
    private final Map<String, ServiceRegistration<?>> registered = new HashMap<>();
    private volatile Map<String, ShellCommand> commands = Map.of();

    public Scope(BundleContext context) {
        services = new Services(context);
        listings = new ListingCommands(services);
        fixed.add(new Top(services).command());
        fixed.addAll(new SettingCommands(services).commands());
        fixed.add(new TrialCommand(services).command());
        fixed.addAll(new BundleCommands(services).commands());
        fixed.add(new Help(() -> commands).command());
    }

    /** Follows the listings that have come and gone. */
    public synchronized void refresh() {
        Map<String, ShellCommand> wanted = new LinkedHashMap<>();
        listings.commands().forEach(command -> wanted.putIfAbsent(command.name(), command));
        fixed.forEach(command -> wanted.put(command.name(), command));
        for (String name : List.copyOf(registered.keySet())) {
            if (!wanted.containsKey(name)) {
                requireNonNull(registered.remove(name)).unregister();
            }
        }
        wanted.forEach((name, command) -> registered.computeIfAbsent(name, unused -> register(command)));
        commands = wanted;
    }

    private ServiceRegistration<?> register(ShellCommand command) {
        Map<String, String> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, "pcu", CommandProcessor.COMMAND_FUNCTION, command.name());
        return services.context()
                .registerService(
                        org.apache.felix.service.command.Function.class,
                        command,
                        FrameworkUtil.asDictionary(properties));
    }

    /** The words that may follow a command and its first arguments. */
    public List<String> complete(List<String> words) {
        ShellCommand command = commands.get(words.get(0).replaceFirst("^pcu:", ""));
        try {
            return command == null ? List.of() : command.completer().apply(words.subList(1, words.size()));
        } catch (CommandException e) {
            return List.of();
        }
    }
}
