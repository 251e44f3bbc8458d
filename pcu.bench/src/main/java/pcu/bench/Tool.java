package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;
import pcu.bench.process.Contestant;
import pcu.bench.process.UsersFile;
import pcu.bench.text.Screen;

/** A subcommand of {@code pcu}. */
interface Tool {
    /** The text of {@code --help}. */
    String usage();

    Options options();

    /** Gives the exit status. */
    int run(Flags flags, PrintWriter out) throws IOException;

    /** Our PCU with the file that {@code -c} names, which may have lines for these jars. */
    static Contestant configuredPcu(Flags flags, List<Path> jars, Screen screen) throws IOException {
        Contestant pcu = Contestant.ours();
        Optional<Path> file = flags.path("config-file");
        return file.isEmpty() ? pcu : pcu.with(Optional.of(UsersFile.read(file.get(), pcu, jars, screen)));
    }
}
