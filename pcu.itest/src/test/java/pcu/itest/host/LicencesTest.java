package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution's {@code copyright} file names each library in it, and no other. */
class LicencesTest {
    private static final Path LIST = Pcu.HOME.resolve("share/doc/copyright");

    /** The matches of a pattern in the list. */
    private static Stream<String> listed(String regex) throws IOException {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(Files.readString(LIST))
                .results()
                .map(match -> match.group(1));
    }

    private static List<String> entries() throws IOException {
        return listed("^(?:Files:)? (\\S+\\.jar)$").toList();
    }

    /** Jars are told by their content, so a library that is packed into one of ours counts too. */
    private static List<String> libraries(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(file -> file.toString().endsWith(".jar") && holdsOthersCode(file))
                    .map(file -> home.relativize(file).toString())
                    .toList();
        }
    }

    private static boolean holdsOthersCode(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .anyMatch(name -> name.endsWith(".jar") || (name.endsWith(".class") && !name.startsWith("pcu/")));
        } catch (IOException e) {
            throw new AssertionError(file.toString(), e);
        }
    }

    private static void check(Path home) throws IOException {
        assertThat(entries()).as("the libraries in cnf/src/share/doc/copyright").containsAll(libraries(home));
    }

    @Test
    void everyLibraryHasAnEntryAndEveryEntryALibrary() throws IOException {
        check(Pcu.HOME);
        assertThat(entries()).doesNotHaveDuplicates().isSubsetOf(libraries(Pcu.HOME));
    }

    @Test
    void aLibraryWithoutAnEntryFails(@TempDir Path home) throws IOException {
        Files.copy(Pcu.shipped("pcu.api"), home.resolve("ours.jar"));
        check(home);
        Files.copy(Pcu.shipped("jna"), home.resolve("pcu.disguised.jar"));
        assertThatThrownBy(() -> check(home)).hasMessageContaining("pcu.disguised.jar");
    }

    @Test
    void everyLicenceHasItsText() throws IOException {
        assertThat(listed("^License: (.*)\\nComment:").flatMap(Pattern.compile(",? (or|and) ")::splitAsStream))
                .isNotEmpty()
                .hasSameElementsAs(listed("^\\nLicense: (.*)\\n .").toList());
        assertThat(listed("(licences/[^,]+),").map(LIST::resolveSibling))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(text).content().contains("TERMS AND CONDITIONS"));
    }
}
