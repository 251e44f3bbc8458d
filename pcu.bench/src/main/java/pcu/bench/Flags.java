package pcu.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** The command line of a tool. */
final class Flags {
    /** The command line is wrong. */
    static final class Misuse extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Misuse(String message) {
            super(message);
        }
    }

    private final CommandLine line;

    Flags(Options known, List<String> arguments) {
        try {
            line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(known.addOption("h", "help", false, null), arguments.toArray(new String[0]));
        } catch (UnrecognizedOptionException e) {
            throw new Misuse("Unknown option: '" + e.getOption() + "'");
        } catch (MissingArgumentException e) {
            throw new Misuse("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw new Misuse(String.valueOf(e.getMessage()));
        }
    }

    boolean has(String flag) {
        return line.hasOption(flag);
    }

    List<String> operands() {
        return line.getArgList();
    }

    Optional<String> text(String flag) {
        String[] values = line.getOptionValues(flag);
        if (values != null && values.length > 1) {
            throw new Misuse("--" + flag + " may be given only once");
        }
        return Optional.ofNullable(values).map(all -> all[0]);
    }

    Optional<Path> path(String flag) {
        return text(flag).map(Path::of);
    }

    /** For a flag that may be repeated. */
    List<Path> paths(String flag) {
        return has(flag) ? Stream.of(line.getOptionValues(flag)).map(Path::of).toList() : List.of();
    }

    int integer(String flag, int byDefault, int least, int most) {
        int value = number(flag, Integer::valueOf, "an int").orElse(byDefault);
        if (value < least || value > most) {
            throw new Misuse("--" + flag + " takes " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    <N> Optional<N> number(String flag, Function<String, N> parser, String kind) {
        return text(flag).map(text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new Misuse("Invalid value for option '--" + flag + "': '" + text + "' is not " + kind);
            }
        });
    }
}
