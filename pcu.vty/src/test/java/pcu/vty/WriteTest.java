package pcu.vty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.command.Node;
import pcu.api.command.Setting;

class WriteTest extends TableFixture {
    private static final String ORIGINAL = "pcu\n gamma 2\n";

    @BeforeEach
    void loadAndChange() throws IOException {
        load(ORIGINAL);
        configure("gamma 4");
    }

    @Test
    void writeKeepsABackupAndThePermissions() throws IOException {
        Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-r-----"));

        assertThat(table.run("write")).containsExactly("Configuration saved to " + file());

        Path backup = folder.resolve("pcu.cfg.sav");
        assertThat(file()).content().contains(" gamma 4\n");
        assertThat(backup).hasContent(ORIGINAL);
        for (Path path : List.of(file(), backup)) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                    .isEqualTo("rw-r-----");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pcu.cfg", "pcu.cfg.sav");
    }

    @Test
    void aSymbolicLinkStaysOne() throws IOException {
        Path real = Files.move(file(), folder.resolve("real.cfg"));
        Files.createSymbolicLink(file(), real);

        table.run("write memory");

        assertThat(file()).isSymbolicLink();
        assertThat(real).content().contains(" gamma 4\n");
    }

    @Test
    void aFailedWriteLosesNothing() throws IOException {
        Files.createDirectories(folder.resolve("pcu.cfg.sav/in-the-way"));

        assertThatThrownBy(() -> table.run("write")).hasMessageStartingWith("Cannot save " + file());

        assertThat(file()).hasContent(ORIGINAL);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pcu.cfg", "pcu.cfg.sav");
    }

    @Test
    void whatACrashLeftBehindIsCleared() throws IOException {
        Files.writeString(folder.resolve(".pcu.cfg.new"), "pcu\n gam");
        table.run("write");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pcu.cfg", "pcu.cfg.sav");
    }

    @Test
    void aReaderNeverSeesHalfAFile() throws Exception {
        table.run("write");
        String whole = Files.readString(file());
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 20; i++) {
                table.run("write");
            }
        });
        while (!writer.isDone()) {
            assertThat(Files.readString(file())).isEqualTo(whole);
        }
        writer.get();
    }

    @Test
    void noOtherPathIsWritten() {
        Path other = folder.resolve("other.cfg");
        assertThatThrownBy(() -> table.run("write file " + other)).hasMessageContaining("only saved to the file");
        assertThat(other).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wq", "blocking-io", "nonblocking-io"})
    void eachWayOfWritingALogThatLibosmocoreSavesNamesTheSameTarget(String mode) throws IOException {
        assertThat(load("""
                log stderr MODE
                 logging level tbf debug
                log file pcu.log MODE
                 logging level ms info
                log gsmtap 127.0.0.1 MODE
                 logging level lio error
                """.replace("MODE", mode))).isEmpty();

        assertThat(running())
                .containsSubsequence(
                        "log stderr", " logging level tbf debug",
                        "log file pcu.log", " logging level ms info",
                        "log gsmtap 127.0.0.1", " logging level lio error");
    }

    @Test
    void aSettingThatCannotBeSavedStopsTheWrite() {
        table.bind(SampleProvider.of(new Setting<Integer>(Node.PCU, 0, "", v -> List.of("a\nlog file /etc/x"))));
        assertThatThrownBy(() -> table.run("write")).hasMessageContaining("cannot save its settings");
        assertThat(file()).hasContent(ORIGINAL);
    }
}
