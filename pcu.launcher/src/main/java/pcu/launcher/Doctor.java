package pcu.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import pcu.launcher.doctor.Note;
import pcu.launcher.doctor.Report;
import pcu.launcher.doctor.SocketCheck;
import pcu.launcher.files.Failures;
import pcu.launcher.spi.ShellChannel;
import pcu.launcher.spi.ShellConversation;
import pcu.launcher.spi.ShellRequest;
import pcu.launcher.spi.ShellSocket;

/** {@code pcu doctor}: checks the file and the state folder itself, and asks the PCU, if one runs, for the rest. */
final class Doctor {
    private static final int PATIENCE_SECONDS = 15;
    private static final int MOST_ERRORS = 10;
    private static final String DEFAULT_SOCKET = "/tmp/pcu_bts";
    private static final String PROCESS = "process";

    private final Options options;
    private final Optional<StateFolder> state;
    private final Report report = new Report();
    private Optional<Path> socket = Optional.empty();

    Doctor(Options options) {
        this.options = options;
        state = options.stateDirIfAny().map(StateFolder::new);
    }

    int run() throws IOException {
        List<Note> outside = new ArrayList<>(checkFile());
        outside.add(StateCheck.of(state));
        try (ShellChannel channel =
                ShellSocket.connect(state.orElseThrow(IOException::new).path())) {
            outside.forEach(note -> report.add(note.asWarning()));
            ask(channel);
        } catch (AccessDeniedException e) {
            report.addAbsence(Note.down(
                    PROCESS,
                    "this user may not ask the PCU of " + state.orElseThrow().path(),
                    "Only the owner of the state folder and root may",
                    "Run pcu doctor with sudo"));
        } catch (IOException e) {
            outside.forEach(report::add);
            report.addAbsence(Note.down(
                    PROCESS,
                    "no PCU runs" + state.map(folder -> " in " + folder.path()).orElse(""),
                    "It was not started, has ended, or has another state folder",
                    "Start it, or name its folder with --state-dir; the service has /var/lib/modular-pcu"));
            socket.map(SocketCheck::of).ifPresent(report::add);
        }
        System.out.print(options.json() ? report.json() : report.text());
        return report.isAnyCellDown() ? 1 : 0;
    }

    private void ask(ShellChannel channel) {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        FutureTask<Integer> status = new FutureTask<>(() -> new ShellConversation(channel)
                .run(
                        new ShellRequest(Report.QUESTION, "", Path.of("/"), false),
                        "",
                        InputStream.nullInputStream(),
                        answer,
                        errors));
        Thread thread = new Thread(status, "pcu-doctor");
        thread.setDaemon(true);
        thread.start();
        try {
            if (status.get(PATIENCE_SECONDS, TimeUnit.SECONDS) == 0) {
                report.addAnswer(answer.toString(StandardCharsets.UTF_8));
            } else {
                report.addAbsence(Note.down(
                        PROCESS,
                        "the PCU gives no verdict: "
                                + errors.toString(StandardCharsets.UTF_8).strip(),
                        "It is of an older release, or its bundle pcu.health is stopped",
                        "Restart it, or run: pcu shell 'start pcu.health'"));
            }
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            report.addAbsence(Note.down(
                    PROCESS,
                    "the PCU runs, but does not answer",
                    "It is stopped or ending, or a plug-in hangs its radio thread",
                    "Read the end of its log, and restart it"));
        }
    }

    private List<Note> checkFile() {
        Optional<Path> recorded = options.configFileIsNamed() ? Optional.empty() : state.flatMap(Doctor::lastFile);
        Path file = recorded.orElse(options.configFile()).toAbsolutePath();
        if (Files.notExists(file) && !options.configFileIsNamed()) {
            socket = Optional.of(Path.of(DEFAULT_SOCKET));
            return List.of(Note.ok("file", "there is no " + file + ", so the defaults apply"));
        }
        try {
            // Root must not run the bundles that the service's user has deployed.
            List<String> errors = new DryRun(options).ask(state.filter(StateCheck::isOurs), table -> load(table, file));
            return errors.isEmpty()
                    ? List.of(Note.ok("file", file + " has no errors"))
                    : errors.stream()
                            .limit(MOST_ERRORS)
                            .map(error -> Note.down(
                                    "file",
                                    error,
                                    "The PCU does not start with this file",
                                    "Correct it; pcu --check-config -c FILE lists every error"))
                            .toList();
        } catch (IOException | LaunchException e) {
            return List.of(Note.down("file", file + " could not be checked", Failures.describe(e), "")
                    .asWarning());
        }
    }

    private List<String> load(Configuration table, Path file) {
        List<String> errors = table.load(file, true, true);
        String prefix = " pcu-socket ";
        socket = Optional.of(Path.of(table.run("show running-config").stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .findFirst()
                .orElse(DEFAULT_SOCKET)));
        return errors;
    }

    private static Optional<Path> lastFile(StateFolder state) {
        try {
            // The folder's owner could otherwise make root quote from any file.
            Path file = Path.of(Files.readString(state.configPointer()));
            return StateCheck.isOurs(state) || isReadableByOwner(file, state) ? Optional.of(file) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean isReadableByOwner(Path file, StateFolder state) throws IOException {
        return Files.getOwner(file).equals(Files.getOwner(state.path()))
                || Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_READ);
    }
}
