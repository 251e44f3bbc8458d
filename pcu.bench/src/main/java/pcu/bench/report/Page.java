package pcu.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pcu.bench.process.RunFailure;
import pcu.bench.text.Text;

/**
 * Renews the figures of a Markdown page. Each part stands between {@code <!-- bench:NAME -->} and {@code <!-- /bench
 * -->}; the names are method, headline, losses and those of the sections. A table that the report has no rows for stays as it is.
 */
public final class Page {
    private static final Pattern PART =
            Pattern.compile("(<!-- bench:(\\w+) -->\\R)(?:(?!<!-- bench:).)*?(<!-- /bench -->)", Pattern.DOTALL);

    private Page() {}

    public static void requireMarks(Path file) throws IOException {
        Outputs.requireWritableFile(file);
        if (!Files.exists(file) || !PART.matcher(Files.readString(file)).find()) {
            throw new RunFailure(file + " has no part between <!-- bench:NAME --> and <!-- /bench -->");
        }
    }

    public static void renew(Path file, Report report) throws IOException {
        Map<String, String> parts = new HashMap<>();
        parts.put("method", report.method() + "\n");
        parts.put("headline", Tables.headline(report).asMarkdown());
        parts.put("losses", losses(report));
        report.sections()
                .forEach((section, rows) -> parts.put(
                        section.key(), Tables.of(report, section, rows).asMarkdown()));
        renew(file, parts);
    }

    /** Puts these texts between the marks of their names. */
    public static void renew(Path file, Map<String, String> parts) throws IOException {
        String page = PART.matcher(Files.readString(file)).replaceAll(part -> {
            String content = parts.get(part.group(2));
            return Matcher.quoteReplacement(
                    content == null ? part.group() : part.group(1) + "\n" + content + "\n" + part.group(3));
        });
        Outputs.write(file, page);
    }

    private static String losses(Report report) {
        String list = report.rows().stream()
                .filter(row -> row.losesToPeer() || row.missesTarget())
                .map(row -> "- " + row.title() + (row.variant().isEmpty() ? "" : " (" + row.variant() + ")") + ": "
                        + verdict(row) + ".\n")
                .collect(Collectors.joining());
        return list.isEmpty() ? "No figure misses its target or is worse than the peer's.\n" : list;
    }

    private static String verdict(Row row) {
        StringJoiner verdict = new StringJoiner(", and ");
        if (row.losesToPeer()) {
            double ratio = row.ours().value() / row.peer().orElseThrow().value();
            verdict.add(Text.figure(ratio) + " times the peer's figure");
        }
        if (row.missesTarget()) {
            verdict.add("the target is missed");
        }
        return verdict.toString();
    }
}
