package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.apache.commons.cli.Options;
import pcu.bench.demo.Demo;
import pcu.bench.demo.OpenCell;
import pcu.bench.demo.TunDemo;
import pcu.bench.process.Contestant;
import pcu.bench.text.Screen;

final class DemoCommand implements Tool {
    private static final int MAX_SECONDS = 86_400;

    @Override
    public String usage() {
        return """
                Usage: pcu demo [-h] [--seconds=N] [--web] [-c FILE] [--stay | --tun]
                Runs the PCU between a simulated BTS and SGSN, over real sockets. Phones
                attach, ping and download while the allocator is swapped.
                Exits with 1 if a frame is lost or the PCU breaks a rule.
                  -h, --help        Print this text and exit.
                      --seconds=N   How long the phones are busy (default: 40).
                      --web         Serve the PCU's web page, and open it in a browser.
                  -c, --config-file=FILE
                                    Use this configuration, but for its BTS socket and VTY
                                      address. The file is only read.
                      --stay        Instead, keep a cell with mixed traffic running for your
                                      plug-ins, until it is interrupted, or for a day.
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
                .addOption(null, "web", false, null)
                .addOption(null, "stay", false, null)
                .addOption("c", "config-file", true, null);
    }

    @Override
    public int run(Flags flags, PrintWriter out) throws IOException {
        if (!flags.operands().isEmpty()) {
            throw new Flags.Misuse("unexpected argument '" + flags.operands().get(0) + "'");
        }
        if (flags.has("stay") && flags.has("tun")) {
            throw new Flags.Misuse("--stay does not go with --tun");
        }
        boolean lasts = flags.has("stay") || flags.has("tun");
        Duration length = Duration.ofSeconds(flags.integer("seconds", lasts ? MAX_SECONDS : 40, 1, MAX_SECONDS));
        Screen screen = Screen.onStandardOutput();
        Contestant pcu = Tool.configuredPcu(flags, List.of(), screen);
        boolean web = flags.has("web");
        boolean flawless = flags.has("stay")
                ? OpenCell.run(pcu, length, web, screen)
                : flags.has("tun") ? TunDemo.run(pcu, length, web, screen) : Demo.run(pcu, length, web, screen);
        return flawless ? 0 : 1;
    }
}
