package pcu.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import pcu.launcher.doctor.Note;
import pcu.launcher.files.Failures;
import pcu.launcher.files.Folders;

/** Whether a PCU could start in a state folder. It leaves the folder as it is. */
final class StateCheck {
    private static final String PART = "state";
    private static final String NAME_ANOTHER = "name another folder with --state-dir";
    private static final long LEAST_FREE_OCTETS = 4 << 20;

    private StateCheck() {}

    static Note of(Optional<StateFolder> state) {
        if (state.isEmpty()) {
            return Note.down(
                    PART, StateFolder.NO_HOME, "HOME is not set", "Set HOME, or name a folder with --state-dir");
        }
        try {
            return of(state.get());
        } catch (LaunchException e) {
            return Note.down(PART, String.valueOf(e.getMessage()), "Another release wrote it", "");
        } catch (IOException e) {
            return Note.down(
                    PART, Failures.describe(e), "The state folder cannot be used", "Repair it, or " + NAME_ANOTHER);
        }
    }

    private static Note of(StateFolder state) throws IOException {
        Path existing = state.path();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            return Note.down(
                    PART,
                    "this user cannot write to a folder at " + existing,
                    "It belongs to another user, or is read-only",
                    "Run the PCU as its owner, or " + NAME_ANOTHER);
        }
        long free = Files.getFileStore(existing).getUsableSpace();
        if (free < LEAST_FREE_OCTETS) {
            return Note.down(
                            PART,
                            "the disk of " + state.path() + " has " + free / 1024 + " KiB free",
                            "A start or a deployment needs a few MiB",
                            "Free some space")
                    .asWarning();
        }
        if (!Folders.allowsPrograms(existing)) {
            return Note.down(
                    PART,
                    state.path() + " " + StateFolder.NOEXEC,
                    "The mount has the option noexec",
                    "Remove that option in /etc/fstab, or " + NAME_ANOTHER);
        }
        state.requireKnownFormat();
        if (Files.exists(state.deploy()) && state.isOpenToAll()) {
            return Note.down(
                            PART,
                            "every user can write to " + state.path(),
                            "Any of them can run code as the PCU",
                            "Use chmod o-w on it and on deploy/")
                    .asWarning();
        }
        return Note.ok(PART, state.path() + (existing.equals(state.path()) ? " can be used" : " can be made"));
    }

    static boolean isOurs(StateFolder state) {
        try {
            return Files.getOwner(state.path()).equals(Files.getOwner(Path.of("/proc/self")));
        } catch (IOException e) {
            return false;
        }
    }
}
