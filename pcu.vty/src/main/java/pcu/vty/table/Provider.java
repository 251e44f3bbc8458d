package pcu.vty.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;

/** A {@link CommandProvider} with its commands parsed. */
public final class Provider {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private static final String PLUGIN = "plugin ";

    private record Stored(Setting<?> setting, List<String> forms, Object initial) {}

    private final CommandProvider service;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Stored> settings = new ArrayList<>();
    private final List<ProtocolTimer> timers;

    Provider(CommandProvider service) {
        this.service = service;
        for (Setting<?> setting : service.settings()) {
            List<String> forms = new ArrayList<>();
            for (Command command : setting.commands()) {
                Entry entry = Entry.of(command, forms.isEmpty() ? setting.defaultText() : "", this);
                entries.add(entry);
                forms.add(entry.key());
            }
            settings.add(new Stored(setting, forms, setting.get()));
        }
        for (Command command : service.commands()) {
            entries.add(Entry.of(command, "", this));
        }
        timers = List.copyOf(service.timers());
    }

    @SuppressWarnings("ReferenceEquality")
    boolean wraps(CommandProvider other) {
        return service == other;
    }

    String name() {
        return service.getClass().getName();
    }

    boolean isVendors() {
        return !name().startsWith("pcu.");
    }

    /** The keys of the vendor's commands that a line is meant for, whether or not its arguments fit. */
    List<String> formsFor(Saved.Line line) {
        String text = line.text().toLowerCase(Locale.ROOT) + " ";
        return entries.stream()
                .filter(entry -> isVendors() || entry.syntax().text().startsWith(PLUGIN))
                .filter(entry -> entry.mode().equals(line.place().mode())
                        && text.startsWith(entry.syntax().keywords() + " "))
                .map(Entry::key)
                .toList();
    }

    /** Whether the setting that saves these lines is as its bundle made it. */
    boolean isAtDefault(Saved saved) {
        return settings.stream()
                .anyMatch(stored -> stored.forms().equals(saved.forms())
                        && stored.setting().get().equals(stored.initial()));
    }

    List<Entry> entries() {
        return entries;
    }

    List<Listing> listings() {
        return service.listings();
    }

    /** Gives what puts all settings and timers back as they are now. Radio thread only, as is that. */
    Runnable checkpoint() {
        List<Runnable> undo = new ArrayList<>();
        settings.forEach(stored -> undo.add(checkpoint(stored.setting())));
        for (ProtocolTimer timer : timers) {
            int value = timer.value();
            undo.add(() -> timer.set(value));
        }
        return () -> undo.forEach(Runnable::run);
    }

    private static <T> Runnable checkpoint(Setting<T> setting) {
        T value = setting.get();
        return () -> setting.set(value);
    }

    List<ProtocolTimer> timers() {
        return timers;
    }

    Set<String> forms() {
        Set<String> forms = new HashSet<>();
        settings.forEach(stored -> forms.addAll(stored.forms()));
        return forms;
    }

    /** The lines of all settings. Radio thread only. */
    List<Saved> saved() {
        List<Saved> saved = new ArrayList<>();
        for (Stored stored : settings) {
            saved.add(save(stored));
        }
        return saved;
    }

    /** The lines of the settings that one of these commands changes. Radio thread only. */
    List<Saved> savedBy(Set<String> forms) {
        List<Saved> saved = new ArrayList<>();
        for (Stored stored : settings) {
            if (!Collections.disjoint(forms, stored.forms())) {
                saved.add(save(stored));
            }
        }
        return saved;
    }

    private Saved save(Stored stored) {
        try {
            Setting<?> setting = stored.setting();
            List<Saved.Line> lines = Saved.place(setting.node(), setting.savedLines());
            boolean evident = lines.stream().allMatch(line -> line.text().startsWith(PLUGIN));
            return new Saved(stored.forms(), lines, isVendors() && !evident ? Saved.VENDORS : "");
        } catch (RuntimeException | Error e) {
            throw new CommandException(name() + " cannot save its settings: " + e);
        }
    }

    /** Radio thread only. */
    void configured() {
        try {
            service.configured();
        } catch (RuntimeException | Error e) {
            LOG.error("{} failed to start with its settings", name(), e);
        }
    }
}
