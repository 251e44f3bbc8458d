package pcu.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;

/** A checked command line. The flags are OsmoPCU's, and a few more. */
final class Options {
    enum Action {
        HELP,
        VERSION,
        SHELL,
        DOCTOR,
        CHECK,
        REFERENCE,
        DAEMONIZE,
        SERVE
    }

    private final CommandLine line;

    private Options(CommandLine line) {
        this.line = line;
    }

    static Options parse(String... arguments) {
        try {
            DefaultParser parser = DefaultParser.builder()
                    .setStripLeadingAndTrailingQuotes(false)
                    .get();
            Options options = new Options(parser.parse(flags(), shieldShellCommand(List.of(arguments))));
            options.check();
            return options;
        } catch (MissingArgumentException e) {
            throw misuse("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw misuse(String.valueOf(e.getMessage()));
        }
    }

    /** In {@code pcu shell lb -s}, the flag is Gogo's. Only --state-dir stays ours wherever it stands. */
    private static String[] shieldShellCommand(List<String> arguments) {
        List<String> ours = new ArrayList<>();
        List<String> command = new ArrayList<>();
        String previous = "";
        for (String word : arguments) {
            boolean namesFolder = word.startsWith("--state-dir") || previous.equals("--state-dir");
            boolean inCommand = !command.isEmpty()
                    || (arguments.get(0).equals("shell") && !ours.isEmpty() && !word.startsWith("-"));
            (inCommand && !namesFolder ? command : ours).add(word);
            previous = word;
        }
        if (!command.isEmpty() && !ours.contains("--")) {
            ours.add("--");
        }
        ours.addAll(command);
        return ours.toArray(new String[0]);
    }

    private static org.apache.commons.cli.Options flags() {
        return new org.apache.commons.cli.Options()
                .addOption("h", "help", false, null)
                .addOption("V", "version", false, null)
                .addOption("c", "config-file", true, null)
                .addOption("m", "mcc", true, null)
                .addOption("n", "mnc", true, null)
                .addOption("D", "daemonize", false, null)
                .addOption("r", "realtime", true, null)
                .addOption("i", "gsmtap-ip", true, null)
                // OsmoPCU's short form swallows a word; its long form does not.
                .addOption(Option.builder("e").optionalArg(true).get())
                .addOption(null, "exit", false, null)
                .addOption(null, "vty-ref-xml", false, null)
                .addOption(null, "vty-ref-mode", true, null)
                .addOption(null, "state-dir", true, null)
                .addOption(null, "check-config", false, null)
                .addOption(null, "json", false, null)
                .addOption(null, "console", false, null);
    }

    private void check() {
        List<String> words = line.getArgList();
        int expected = isDoctor() ? 1 : 0;
        if (words.size() > expected && !isShell()) {
            throw misuse("unexpected argument '" + words.get(expected) + "'");
        }
        if (json() && !isDoctor()) {
            throw misuse("--json belongs to pcu doctor");
        }
        if (line.hasOption("mcc") != line.hasOption("mnc")) {
            throw misuse("--mcc and --mnc must be given together");
        }
        if (console() && line.hasOption("daemonize")) {
            throw misuse("--console and --daemonize exclude each other");
        }
        require("mcc", "[0-9]{1,3}", "up to three digits");
        require("mnc", "[0-9]{1,3}", "up to three digits");
        require("realtime", "[1-9][0-9]?", "a priority from 1 to 99");
        require("gsmtap-ip", "\\S+", "a host name or an address");
        require("state-dir", "(?s).+", "a folder");
        require("config-file", "(?s).+", "a file");
        if (!referenceMode().matches("default|expert|hidden|markdown")) {
            throw new LaunchException(
                    "--vty-ref-mode takes default, expert, hidden or markdown, not '" + referenceMode() + "'", 2);
        }
    }

    private void require(String flag, String pattern, String expected) {
        Optional<String> value = value(flag);
        if (value.isPresent() && !value.get().matches(pattern)) {
            throw misuse("--" + flag + " takes " + expected + ", not '" + value.get() + "'");
        }
    }

    private static LaunchException misuse(String message) {
        return new LaunchException(message + "; see pcu --help");
    }

    /** As with getopt, the last of a repeated flag counts. */
    private Optional<String> value(String flag) {
        String[] values = line.getOptionValues(flag);
        return values == null ? Optional.empty() : Optional.of(values[values.length - 1]);
    }

    private boolean isShell() {
        return line.getArgList().indexOf("shell") == 0;
    }

    private boolean isDoctor() {
        return line.getArgList().indexOf("doctor") == 0;
    }

    boolean json() {
        return line.hasOption("json");
    }

    Action action() {
        if (line.hasOption("help")) {
            return Action.HELP;
        } else if (line.hasOption("version")) {
            return Action.VERSION;
        } else if (isShell()) {
            return Action.SHELL;
        } else if (isDoctor()) {
            return Action.DOCTOR;
        } else if (line.hasOption("vty-ref-xml")) {
            return Action.REFERENCE;
        } else if (line.hasOption("check-config")) {
            return Action.CHECK;
        }
        return line.hasOption("daemonize") ? Action.DAEMONIZE : Action.SERVE;
    }

    Path configFile() {
        return Path.of(value("config-file").orElse("osmo-pcu.cfg"));
    }

    boolean configFileIsNamed() {
        return line.hasOption("config-file");
    }

    Path stateDir() {
        return stateDirIfAny()
                .orElseThrow(
                        () -> new LaunchException(StateFolder.NO_HOME + "; set HOME, or name one with --state-dir"));
    }

    Optional<Path> stateDirIfAny() {
        return value("state-dir")
                .map(Path::of)
                .or(() -> StateFolder.defaultPath(System.getenv(), System.getProperty("user.home")));
    }

    boolean console() {
        return line.hasOption("console");
    }

    Optional<String> gsmtapHost() {
        return value("gsmtap-ip");
    }

    String referenceMode() {
        return value("vty-ref-mode").orElse("default");
    }

    /** Empty for an interactive shell. */
    String shellCommand() {
        List<String> words = line.getArgList();
        return String.join(" ", words.subList(1, words.size()));
    }

    /** The flags that bundles read as framework properties. */
    Map<String, String> frameworkProperties() {
        Map<String, String> properties = new HashMap<>();
        for (String flag : List.of("mcc", "mnc", "realtime")) {
            value(flag).ifPresent(value -> properties.put("pcu." + flag, value));
        }
        return properties;
    }

    /** The same command line for the process that stays in the background. */
    List<String> withoutDaemonize() {
        List<String> arguments = new ArrayList<>();
        for (Option flag : line.getOptions()) {
            if (flag.hasLongOpt() && flag.hasArg()) {
                arguments.add("--" + flag.getLongOpt() + "=" + flag.getValue());
            }
        }
        return arguments;
    }
}
