package pcu.bench.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcu.api.gb.GbConfig;
import pcu.bench.text.Text;
import pcu.sim.bts.BtsSpec;
import pcu.sim.bts.CellSpec;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;

/** One PCU process between a simulated BTS with one cell and a simulated SGSN. */
public final class Session implements AutoCloseable {
    private static final String SOCKET = "bts";
    private static final String STATE = "state";
    private static final String LOG = "pcu.log";
    private static final int LOG_TAIL_LINES = 10;
    private static final Duration LIMIT = Duration.ofSeconds(90);

    private final Contestant contestant;
    private final Scratch scratch;
    private final Testbed bed;
    private final TestCell cell;
    private @Nullable Process pcu;

    /** Puts the cell on the air. */
    public Session(Contestant contestant, Consumer<CellSpec> cellSpec) throws IOException {
        this(contestant, Optional.empty(), cellSpec);
    }

    /** The cell may have its place on Gb at another SGSN. */
    public Session(Contestant contestant, Optional<GbConfig> gb, Consumer<CellSpec> cellSpec) throws IOException {
        this.contestant = contestant;
        scratch = Scratch.open();
        bed = Testbed.onRealTime(new BtsSpec(scratch.resolve(SOCKET).toString()).survivesOverflows());
        cell = gb.isPresent() ? bed.addCell(gb.get(), cellSpec) : bed.addCell(cellSpec);
        bed.start();
    }

    /** Starts the PCU with these lines in its {@code pcu} node, after the user's file, and waits until the cell is in service. */
    public void startPcu(List<String> settings) throws IOException {
        startPcu(settings, bed::isServing);
    }

    public void startPcu(List<String> settings, BooleanSupplier isServing) throws IOException {
        Files.writeString(scratch.resolve("osmo-pcu.cfg"), configuration(settings));
        ProcessBuilder builder = new ProcessBuilder(contestant.program().toString(), "-c", "osmo-pcu.cfg");
        if (contestant.isOurs()) {
            builder.command().addAll(List.of("--state-dir", STATE));
        }
        pcu = scratch.start(builder, LOG);
        await("the cell to come into service", isServing);
    }

    /** Starts another program in the working folder. It ends with the session. */
    public Process start(ProcessBuilder builder, String logName) throws IOException {
        return scratch.start(builder, logName);
    }

    /** Runs the task when the session ends, also if a signal ends it. */
    public void atEnd(Testbed.Task cleanUp) throws IOException {
        scratch.atEnd(cleanUp);
    }

    /** Waits for a condition, which is asked on the simulator's thread. */
    public void await(String what, BooleanSupplier condition) throws IOException {
        boolean inTime = bed.runUntil(() -> condition.getAsBoolean() || !pcu().isAlive(), LIMIT);
        requireAlive();
        if (!inTime) {
            throw failure("waited " + LIMIT.toSeconds() + " s in vain for " + what, LOG);
        }
    }

    public void requireAlive() throws IOException {
        if (!pcu().isAlive()) {
            throw failure(contestant.name() + " ended with status " + pcu().exitValue(), LOG);
        }
    }

    /** Runs a Gogo command in our PCU, and gives its output. */
    public String shell(String command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(contestant.program().toString(), "shell", "--state-dir", STATE, command);
        Process shell = scratch.start(builder, "shell.log");
        await("'" + command + "' to end", () -> !shell.isAlive());
        if (shell.exitValue() != 0) {
            throw new RunFailure(
                    "'" + command + "' failed: " + Text.read(file("shell.log")).strip());
        }
        return Text.read(file("shell.log"));
    }

    public Testbed bed() {
        return bed;
    }

    public TestCell cell() {
        return cell;
    }

    public Process pcu() {
        return Objects.requireNonNull(pcu, "the PCU has not been started");
    }

    /** A file in the PCU's working folder. */
    public Path file(String name) {
        return scratch.resolve(name);
    }

    public Path stateFolder() {
        return file(STATE);
    }

    public Path deployFolder() {
        return stateFolder().resolve("deploy");
    }

    public Path logFile() {
        return file(LOG);
    }

    public String log() {
        return Text.read(file(LOG));
    }

    @Override
    public void close() {
        try (Scratch unused = scratch) {
            bed.close();
        }
    }

    /** A failure that quotes the end of a log. */
    public RunFailure failure(String what, String logName) {
        List<String> lines = Text.read(file(logName)).lines().toList();
        List<String> tail = lines.subList(Math.max(0, lines.size() - LOG_TAIL_LINES), lines.size());
        return new RunFailure(tail.isEmpty() ? what : what + "; its log ends:\n" + String.join("\n", tail));
    }

    /** A loopback address of its own keeps the VTY clear of every other PCU on this machine. */
    private String configuration(List<String> settings) {
        String address = ThreadLocalRandom.current()
                .ints(3, 1, 255)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(".", "127.", ""));
        String usersLines = String.join("\n", contestant.file().orElse(List.of()));
        return usersLines + "\nline vty\n bind " + address + "\npcu\n pcu-socket " + SOCKET + "\n "
                + String.join("\n ", settings) + "\n";
    }
}
