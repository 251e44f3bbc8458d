package pcu.vty.telnet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.metrics.MetricSource;
import pcu.vty.counting.SharedCounters;
import pcu.vty.logging.Logs;
import pcu.vty.table.Entry;
import pcu.vty.table.Mode;
import pcu.vty.table.Registry;

/** The telnet VTY: a thread for each client, up to a limit. */
public final class TelnetServer implements AutoCloseable {
    public static final int MOST_CLIENTS = 32;
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");
    private static final int LOGIN_SECONDS = 60;

    private final List<Entry> commands = new ArrayList<>(SessionCommands.all());
    private final Shared shared;
    private final Map<SocketChannel, String> clients = new ConcurrentHashMap<>();
    private @Nullable Listener listener;

    /** @param others further commands that run on a client's thread */
    public TelnetServer(Registry registry, List<Entry> others, VtySettings settings, Logs logs, String version) {
        commands.add(Entry.local(Mode.VIEW, "who", "List the VTY's clients", call -> {
            clients.values().stream().sorted().forEach(peer -> call.print(" vty connected from " + peer));
        }));
        commands.addAll(ConnectionLog.commands());
        commands.addAll(others);
        SharedCounters<VtyCounter> counters = new SharedCounters<>(VtyCounter.class, "pcu:vty", "VTY");
        Backlog backlog = new Backlog(() -> counters.increment(VtyCounter.STALLED));
        shared = new Shared(registry, commands, settings, logs, version, backlog, counters);
    }

    /** Every command that runs on a client's thread. */
    public List<Entry> commands() {
        return List.copyOf(commands);
    }

    public MetricSource counters() {
        return shared.counters();
    }

    /** Listens where the settings say. Clients of a former address stay connected. */
    public synchronized void apply() {
        VtySettings.Line line = shared.settings().line.get();
        InetSocketAddress address = new InetSocketAddress(line.address(), line.port());
        if (listener == null || !listener.address.equals(address)) {
            if (listener != null) {
                listener.close();
            }
            listener = new Listener(address, this::accept);
            listener.start();
        }
    }

    private void accept(SocketChannel client) {
        Socket socket = client.socket();
        String peer = socket.getInetAddress().getHostAddress() + ":" + socket.getPort();
        if (clients.size() >= MOST_CLIENTS) {
            shared.counters().increment(VtyCounter.REFUSED);
            try (client) {
                client.write(StandardCharsets.UTF_8.encode(
                        "% Too many connections; the limit is " + MOST_CLIENTS + ".\r\n"));
            } catch (IOException e) {
                LOG.debug("VTY client {} left before its refusal", peer);
            }
            return;
        }
        shared.counters().increment(VtyCounter.ACCEPTED);
        clients.put(client, peer);
        Thread thread = new Thread(() -> serve(client, peer), "pcu-vty-client");
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(SocketChannel client, String peer) {
        CompletableFuture<Boolean> admitted = new CompletableFuture<>();
        try (client) {
            client.setOption(StandardSocketOptions.SO_KEEPALIVE, true)
                    .setOption(StandardSocketOptions.TCP_NODELAY, true);
            if (shared.settings().line.get().login()) {
                // Nobody may hold a place for long without the password.
                var unused = admitted.completeOnTimeout(false, LOGIN_SECONDS, TimeUnit.SECONDS)
                        .thenAccept(inTime -> {
                            if (!inTime) {
                                closeQuietly(client);
                            }
                        });
            }
            Socket socket = client.socket();
            new Session(shared, peer, socket.getInputStream(), socket.getOutputStream())
                    .run(() -> admitted.complete(true));
            client.shutdownOutput();
        } catch (IOException | RejectedExecutionException e) {
            LOG.debug("VTY client {} is cut off: {}", peer, e.toString());
        } finally {
            admitted.complete(true);
            clients.remove(client);
        }
    }

    /** Holds a dialogue on streams instead of a socket, until the input ends. */
    public void converse(InputStream in, OutputStream out) throws IOException {
        new Session(shared, "local", in, out).run(() -> {});
    }

    @Override
    public synchronized void close() {
        if (listener != null) {
            listener.close();
        }
        clients.keySet().forEach(TelnetServer::closeQuietly);
    }

    static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            LOG.debug("A socket of the VTY did not close in order", e);
        }
    }
}
