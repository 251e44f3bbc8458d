package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import org.apache.commons.cli.Options;
import pcu.bench.demo.Demo;
import pcu.bench.demo.TunDemo;
import pcu.bench.process.Contestant;
import pcu.bench.text.Screen;

final class DemoCommand implements Tool {
    private static final int MAX_SECONDS = 86_400;

    @Override
    public String usage() {
        return """
                Usage: pcu demo [-h] [--seconds=N] [--web] [--tun]
                Runs the PCU between a simulated BTS and SGSN, over real sockets. Phones
                attach, ping and download while the allocator is swapped.
                Exits with 1 if a frame is lost or the PCU breaks a rule.
                  -h, --help        Print this text and exit.
                      --seconds=N   How long the phones are busy (default: 40).
                      --web         Serve the PCU's web page, and open it in a browser.
                      --tun         Instead, put one phone behind a tun device in the network
                                      namespace pcu-phone, for your own programs. Needs root,
                                      and runs until it is interrupted, or for a day.
                """;
    }

    @Override
    public Options options() {
        return new Options()
                .addOption(null, "seconds", true, null)
                .addOption(null, "tun", false, null)
                .addOption(null, "web", false, null);
    }

    @Override
    public int run(Flags flags, PrintWriter out) throws IOException {
        if (!flags.operands().isEmpty()) {
            throw new Flags.Misuse("unexpected argument '" + flags.operands().get(0) + "'");
        }
        Duration length =
                Duration.ofSeconds(flags.integer("seconds", flags.has("tun") ? MAX_SECONDS : 40, 1, MAX_SECONDS));
        Screen screen = Screen.onStandardOutput();
        boolean flawless = flags.has("tun")
                ? TunDemo.run(Contestant.ours(), length, flags.has("web"), screen)
                : Demo.run(Contestant.ours(), length, flags.has("web"), screen);
        return flawless ? 0 : 1;
    }
}
