package pcu.bench.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import pcu.sim.testbed.Testbed;

/** A temporary folder and the processes that work in it. Both end with it, or with this program. */
public final class Scratch implements AutoCloseable {
    private static final int STOP_SECONDS = 5;
    private static final Set<Scratch> OPEN = new HashSet<>();
    private static boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::closeAll));
    }

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();
    private final List<Testbed.Task> cleanUps = new ArrayList<>();
    private boolean closed;

    private Scratch(Path folder) {
        this.folder = folder;
    }

    public static synchronized Scratch open() throws IOException {
        if (shuttingDown) {
            throw new RunFailure("interrupted");
        }
        Scratch scratch = new Scratch(Files.createTempDirectory("pcu-").toAbsolutePath());
        OPEN.add(scratch);
        return scratch;
    }

    /** Whether a signal is ending this program. */
    public static synchronized boolean isShuttingDown() {
        return shuttingDown;
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Starts a process in the folder, with all its output going to a file there. */
    synchronized Process start(ProcessBuilder builder, String logName) throws IOException {
        if (closed) {
            throw new RunFailure("interrupted");
        }
        Process process = builder.directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(resolve(logName).toFile())
                .start();
        processes.add(process);
        return process;
    }

    /** Runs the task at the end, or at once if that has come. */
    synchronized void atEnd(Testbed.Task cleanUp) throws IOException {
        if (closed) {
            cleanUp.run();
        } else {
            cleanUps.add(cleanUp);
        }
    }

    /** Kills a process that does not stop as it was asked to. */
    private static void awaitEnd(Process process) {
        process.onExit()
                .completeOnTimeout(process, STOP_SECONDS, TimeUnit.SECONDS)
                .join()
                .destroyForcibly()
                .onExit()
                .join();
    }

    @Override
    public void close() {
        endProcessesAndDelete();
        synchronized (Scratch.class) {
            OPEN.remove(this);
        }
    }

    private synchronized void endProcessesAndDelete() {
        if (closed) {
            return;
        }
        closed = true;
        processes.forEach(Process::destroy);
        processes.forEach(Scratch::awaitEnd);
        for (Testbed.Task cleanUp : cleanUps) {
            try {
                cleanUp.run();
            } catch (IOException | RunFailure e) {
                System.err.println("pcu: " + e.getMessage());
            }
        }
        try {
            delete(folder);
        } catch (IOException e) {
            System.err.println("pcu: " + folder + " is left behind: " + e);
        }
    }

    /** Unlike a walk, this does not mind that the simulator removes its socket meanwhile. */
    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    delete(entry);
                }
            }
        }
        Files.deleteIfExists(path);
    }

    private static void closeAll() {
        List<Scratch> open;
        synchronized (Scratch.class) {
            shuttingDown = true;
            open = List.copyOf(OPEN);
        }
        open.forEach(Scratch::close);
    }
}
