package pcu.vty.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.vty.table.Registry;

/** The one file that the PCU reads its configuration from and saves it to. */
public final class ConfigFile {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private final Registry registry;
    private final OsmoDefaults osmoDefaults;
    private volatile @Nullable Path path;

    public ConfigFile(Registry registry, OsmoDefaults osmoDefaults) {
        this.registry = registry;
        this.osmoDefaults = osmoDefaults;
    }

    /** What came of loading: errors as {@code FILE:LINE: cause}, and notices for the log. */
    public record Report(List<String> errors, List<String> notices) {}

    public Report load(Path file, boolean required) {
        List<String> lines;
        try {
            lines = ConfigText.read(file);
        } catch (IOException e) {
            if (required || !(e instanceof NoSuchFileException)) {
                return new Report(List.of(file + ":0: cannot read the file: " + IoReason.of(e)), List.of());
            }
            path = file.toAbsolutePath();
            return new Report(List.of(), List.of("There is no " + path + ", so the defaults apply"));
        }
        OsmoDefaults.Sifted sifted = osmoDefaults.sift(lines);
        ConfigReader reader = ConfigReader.readFile(registry, sifted.lines());
        if (reader.errors().isEmpty()) {
            path = file.toAbsolutePath();
        }
        List<String> errors = new ArrayList<>();
        reader.errors().forEach(error -> errors.add(file + ":" + error.line() + ": " + error.text()));
        List<ConfigReader.Remark> remarks = new ArrayList<>(sifted.remarks());
        remarks.addAll(reader.output());
        return new Report(errors, notices(file, remarks));
    }

    /** Lines with the same remark share one notice. */
    private static List<String> notices(Path file, List<ConfigReader.Remark> remarks) {
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (ConfigReader.Remark remark : remarks) {
            lines.computeIfAbsent(remark.text(), text -> new ArrayList<>()).add(remark.line());
        }
        List<String> notices = new ArrayList<>();
        lines.forEach((text, numbers) -> {
            String more = numbers.size() == 1 ? "" : " and " + (numbers.size() - 1) + " more";
            notices.add(file + ", line " + numbers.get(0) + more + ": " + text.replaceFirst("^% ", ""));
        });
        return notices;
    }

    /** Throws {@link CommandException} if no file has been loaded. */
    public Path path() {
        Path loaded = path;
        if (loaded == null) {
            throw new CommandException("No configuration file has been loaded");
        }
        return loaded;
    }

    public List<String> running() {
        return ConfigWriter.lines(registry.saved());
    }

    public List<String> stored() {
        try {
            return ConfigText.read(path());
        } catch (IOException e) {
            throw new CommandException("Cannot read " + path() + ": " + IoReason.of(e));
        }
    }

    public synchronized void save() {
        String text = "!\n! Modular PCU configuration saved from vty\n!!\n" + String.join("\n", running()) + "\n";
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (content.length > ConfigText.MAX_OCTETS) {
                throw new IOException("it would be too large to load");
            }
            AtomicFile.replace(path(), content);
        } catch (IOException e) {
            String message = "Cannot save " + path() + ": " + IoReason.of(e);
            LOG.error("{}", message);
            throw new CommandException(message);
        }
    }
}
