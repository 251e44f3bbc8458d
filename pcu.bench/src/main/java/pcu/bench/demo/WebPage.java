package pcu.bench.demo;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.function.Consumer;
import pcu.bench.process.Session;

/** The web page of a demo's PCU. */
final class WebPage {
    private WebPage() {}

    /** Turns it on, on a free port, and opens it if the desktop can. */
    static void open(Session session, Consumer<String> say) throws IOException {
        int port;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        session.shell("set web " + port);
        session.await("the web page", () -> listens(port));
        String address = "http://127.0.0.1:" + port + "/";
        say.accept("The web page is at " + address);
        try {
            // Not a process of the session, since the browser is the user's and outlives the demo.
            new ProcessBuilder("xdg-open", address)
                    .redirectInput(new File("/dev/null"))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            say.accept("There is no xdg-open, so open it yourself");
        }
    }

    private static boolean listens(int port) {
        try (Socket unused = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
