package pcu.bench.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import pcu.bench.process.Programs;
import pcu.bench.process.RunFailure;

/** iproute2, in the namespace of the calling thread. */
public final class IpCommand {
    private IpCommand() {}

    /** Runs these commands in turn, up to the first that fails. */
    public static void run(String... commands) throws IOException {
        Process ip = new ProcessBuilder(Programs.find("ip", "iproute2").toString(), "-batch", "-")
                .redirectErrorStream(true)
                .start();
        try (OutputStream input = ip.getOutputStream()) {
            input.write((String.join("\n", commands) + "\n").getBytes(UTF_8));
        }
        String output = new String(ip.getInputStream().readAllBytes(), UTF_8);
        if (ip.onExit().join().exitValue() != 0) {
            throw new RunFailure("ip failed at one of '" + String.join("; ", commands) + "': "
                    + output.lines().findFirst().orElse(""));
        }
    }
}
