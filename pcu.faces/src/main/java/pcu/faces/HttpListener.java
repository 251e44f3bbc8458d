package pcu.faces;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import pcu.api.command.Node;
import pcu.api.command.Setting;

/** Keeps the JDK's HTTP server listening where a setting says, for GET requests. Not for the radio thread. */
public final class HttpListener {
    /** Where to listen. */
    public record Endpoint(String address, int port) {}

    /** Answers a GET request. */
    @FunctionalInterface
    public interface Handler {
        Reply answer(HttpExchange request);
    }

    /** An answer, whose text is sent as UTF-8. */
    public record Reply(int status, String mediaType, String text) {
        public static Reply refusal(int status, String reason) {
            return new Reply(status, "text/plain", reason + "\n");
        }
    }

    private static final int MOST_CONNECTIONS = 16;

    /** The JDK's server takes its limits only from system properties. Times are in seconds. */
    private static final Map<String, Integer> LIMITS = Map.of(
            "jdk.httpserver.maxConnections", MOST_CONNECTIONS,
            "sun.net.httpserver.maxReqHeaderSize", 16_384,
            "sun.net.httpserver.maxReqTime", 5,
            "sun.net.httpserver.maxRspTime", 10);

    private final String name;
    private final String command;
    private final Logger log;
    private final Handler handler;
    private final ExecutorService handlers = new ThreadPoolExecutor(
            0, 2 * MOST_CONNECTIONS, 60, TimeUnit.SECONDS, new SynchronousQueue<>(), daemon("pcu-http"));
    private Optional<Endpoint> wanted = Optional.empty();
    private volatile @Nullable HttpServer server;
    private boolean complained;
    private boolean closed;

    /** The name and the command of its setting are for the log. */
    public HttpListener(String name, String command, Logger log, Handler handler) {
        this.name = name;
        this.command = command;
        this.log = log;
        this.handler = handler;
    }

    /** A setting of the top level that is off by default, and takes loopback unless it names an address. */
    public static Setting<Optional<Endpoint>> setting(String command, String what, int defaultPort) {
        return new Setting<Optional<Endpoint>>(
                        Node.CONFIG,
                        Optional.empty(),
                        "off",
                        set -> set.map(at -> command + " " + at.port() + " " + at.address()).stream()
                                .toList())
                .form(
                        command + " [<1-65535>] [(A.B.C.D|X:X::X:X)]",
                        "Serve " + what + " on this port and address, by default " + defaultPort + " and 127.0.0.1",
                        (old, call) -> Optional.of(new Endpoint(
                                call.count() > 1 ? call.word(1) : "127.0.0.1",
                                call.count() > 0 ? call.number(0) : defaultPort)))
                .form("no " + command, "Stop serving " + what, (old, call) -> Optional.empty());
    }

    public static ThreadFactory daemon(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Any thread. */
    public boolean isListening() {
        return server != null;
    }

    /** Listens there, or tries again at the next call. */
    public synchronized void follow(Optional<Endpoint> endpoint) {
        if (!endpoint.equals(wanted)) {
            stop();
            wanted = endpoint;
            complained = false;
        }
        if (server == null && !closed) {
            endpoint.ifPresent(this::listen);
        }
    }

    private void listen(Endpoint endpoint) {
        LIMITS.forEach((name, value) -> System.getProperties().putIfAbsent(name, value.toString()));
        InetSocketAddress address = new InetSocketAddress(endpoint.address(), endpoint.port());
        try {
            // An HttpServer that fails to bind leaves its socket open, so a plain one tries first.
            new ServerSocket(address.getPort(), 1, address.getAddress()).close();
            HttpServer started = HttpServer.create(address, MOST_CONNECTIONS);
            started.createContext("/", this::answer);
            started.setExecutor(handlers);
            started.start();
            server = started;
        } catch (IOException e) {
            if (!complained) {
                log.error(
                        "{} cannot listen on {} port {} and keeps trying: {}. Check '{}'",
                        name,
                        endpoint.address(),
                        endpoint.port(),
                        e.getMessage(),
                        command);
            }
            complained = true;
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            if (exchange.getRequestMethod().equals("GET")) {
                reply = handler.answer(exchange);
            } else {
                exchange.getResponseHeaders().set("Allow", "GET");
                reply = new Reply(405, "text/plain", "");
            }
            byte[] body = reply.text().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", reply.mediaType() + "; charset=utf-8");
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    public synchronized void close() {
        closed = true;
        stop();
        handlers.shutdown();
    }

    private void stop() {
        if (server != null) {
            server.stop(0);
            server = null;
        }
    }
}
