package pcu.vty.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;

/** One run of a command: its arguments, who gave it and what it printed. */
public final class Call implements Invocation {
    private static final Supplier<List<String>> NO_LINES = List::of;

    private final Caller caller;

    private final List<String> arguments;
    private final List<String> output = new ArrayList<>();
    private Slices work = Slices.NONE;
    private Supplier<List<String>> lastLines = NO_LINES;

    Call(Caller caller, List<String> arguments) {
        this.caller = caller;

        this.arguments = arguments;
    }

    /** For a setting of this bundle that only the owner may change. */
    public static boolean isTrusted(Invocation invocation) {
        return invocation instanceof Call call && call.caller.isTrusted();
    }

    public Caller caller() {
        return caller;
    }

    @Override
    public int count() {
        return arguments.size();
    }

    @Override
    public String word(int index) {
        return arguments.get(index);
    }

    @Override
    public void print(String line) {
        output.add(line);
    }

    @Override
    public void finishLater(Slices later, Supplier<List<String>> lines) {
        work = later;
        lastLines = lines;
    }

    /** Finishes the command and gives all that it printed. Not for the radio thread. */
    @SuppressWarnings("ReferenceEquality")
    List<String> finish(RadioThread radio, BooleanSupplier ownerIsPresent) {
        Slices whilePresent = () -> {
            if (!ownerIsPresent.getAsBoolean()) {
                throw new CommandException("the bundle that has this command stopped meanwhile");
            }
            return work.next();
        };
        if (work != Slices.NONE) {
            whilePresent.runOn(radio);
        }
        output.addAll(lastLines.get());
        return output;
    }
}
