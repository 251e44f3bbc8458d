package pcu.vty.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.command.ProtocolTimer;
import pcu.vty.syntax.Choice;
import pcu.vty.syntax.Words;

/** {@code timer} and {@code show timer}, over the timers of all providers. */
final class Timers implements CommandProvider {
    /** Stands among the forms of {@link Saved} timer lines. */
    static final String FORM = Mode.PCU.name() + ": timer";

    private static final Comparator<ProtocolTimer> ORDER = Comparator.<ProtocolTimer, Character>comparing(
                    timer -> name(timer).charAt(0))
            .thenComparing(timer -> name(timer).length())
            .thenComparing(Timers::name);

    private final Supplier<List<ProtocolTimer>> all;

    Timers(Supplier<List<ProtocolTimer>> all) {
        this.all = all;
    }

    @Override
    public List<Command> commands() {
        Supplier<List<String>> names =
                () -> distinct(all.get()).stream().map(Timers::name).toList();
        return List.of(
                new Command(Node.VIEW, "show timer [TNNNN]", "Show the PCU's timers, or one", false, names, this::show),
                new Command(
                        Node.PCU,
                        "timer [TNNNN] [(<0-2147483647>|default)]",
                        "Set a timer, in its own unit; without a value, show it",
                        false,
                        names,
                        this::setOrShow));
    }

    private void setOrShow(Invocation call) {
        if (call.count() < 2) {
            show(call);
        } else {
            require(call.word(0)).forEach(timer -> set(timer, call.word(1)));
        }
    }

    private void show(Invocation call) {
        for (ProtocolTimer timer : distinct(call.count() == 0 ? all.get() : require(call.word(0)))) {
            String unit = unit(timer);
            String range = timer.maximum() == Integer.MAX_VALUE ? "" : ", range: [0 .. " + timer.maximum() + "]";
            call.print(name(timer) + " = " + timer.value() + " " + unit + "\t" + timer.description() + " (default: "
                    + timer.defaultValue() + " " + unit + range + ")");
        }
    }

    private List<ProtocolTimer> require(String typed) {
        List<ProtocolTimer> found = find(all.get(), typed);
        if (found.isEmpty()) {
            throw new CommandException("No such timer: " + typed);
        }
        return found;
    }

    /** Applies a saved line to those of the timers that it names, and tells whether there were any. */
    static boolean apply(List<ProtocolTimer> timers, Saved.Line line) {
        List<String> words = Words.split(line.text());
        if (!line.place().mode().equals(Mode.PCU)
                || words.size() != 3
                || !words.get(0).equalsIgnoreCase("timer")) {
            return false;
        }
        List<ProtocolTimer> found = find(timers, words.get(1));
        found.forEach(timer -> set(timer, words.get(2)));
        return !found.isEmpty();
    }

    static Saved saved(List<ProtocolTimer> timers) {
        List<Saved.Line> lines = new ArrayList<>();
        for (ProtocolTimer timer : distinct(timers)) {
            if (timer.value() != timer.defaultValue()) {
                lines.add(new Saved.Line(Place.PCU, "timer " + name(timer) + " " + timer.value()));
            }
        }
        return new Saved(List.of(FORM), lines, "");
    }

    static List<ProtocolTimer> distinct(List<ProtocolTimer> timers) {
        Set<ProtocolTimer> sorted = new TreeSet<>(ORDER);
        sorted.addAll(timers);
        return List.copyOf(sorted);
    }

    private static String unit(ProtocolTimer timer) {
        return timer.unit() == TimeUnit.SECONDS ? "s" : "ms";
    }

    private static void set(ProtocolTimer timer, String value) {
        timer.set(value.equals("default") ? timer.defaultValue() : Integer.parseInt(value));
    }

    /** As in Osmocom's programs, a bare number means the timer with a T. */
    private static List<ProtocolTimer> find(List<ProtocolTimer> timers, String typed) {
        String name = Choice.isNumber(typed) ? "T" + typed : typed.toUpperCase(Locale.ROOT);
        return timers.stream().filter(timer -> timer.names().contains(name)).toList();
    }

    private static String name(ProtocolTimer timer) {
        return timer.names().get(0);
    }
}
