package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import org.apache.commons.cli.Options;

/** A subcommand of {@code pcu}. */
interface Tool {
    /** The text of {@code --help}. */
    String usage();

    Options options();

    /** Gives the exit status. */
    int run(Flags flags, PrintWriter out) throws IOException;
}
