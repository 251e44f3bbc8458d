package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import org.apache.commons.cli.Options;
import pcu.bench.demo.Demo;
import pcu.bench.process.Contestant;
import pcu.bench.text.Screen;

final class DemoCommand implements Tool {
    private static final int MAX_SECONDS = 86_400;

    @Override
    public String usage() {
        return """
                Usage: pcu demo [-h] [--seconds=N]
                Runs the PCU between a simulated BTS and SGSN, over real sockets. Phones
                attach, ping and download while the allocator is swapped.
                Exits with 1 if a frame is lost or the PCU breaks a rule.
                  -h, --help        Print this text and exit.
                      --seconds=N   How long the phones are busy (default: 40).
                """;
    }

    @Override
    public Options options() {
        return new Options().addOption(null, "seconds", true, null);
    }

    @Override
    public int run(Flags flags, PrintWriter out) throws IOException {
        if (!flags.operands().isEmpty()) {
            throw new Flags.Misuse("unexpected argument '" + flags.operands().get(0) + "'");
        }
        Duration length = Duration.ofSeconds(flags.integer("seconds", 40, 1, MAX_SECONDS));
        return Demo.run(Contestant.ours(), length, Screen.onStandardOutput()) ? 0 : 1;
    }
}
