package pcu.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One section as an SVG chart. The rows differ in unit and size, so each has a scale of its own. */
public final class BarChart {
    private static final int WIDTH = 760;
    private static final int MARGIN = 16;
    private static final int BAR_WIDTH = 520;
    private static final int BAR_HEIGHT = 14;
    private static final int LINE = 18;
    private static final String OURS = "#0072b2";
    private static final String PEER = "#e69f00";
    private static final String TRACK = "#e8e8e8";

    private final StringBuilder shapes = new StringBuilder();
    private int top = MARGIN;

    private BarChart() {}

    /** Writes a chart for each section that the report has rows for, but for the many variants. */
    public static void writeAll(Report report, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<Row.Section, List<Row>> section : report.sections().entrySet()) {
            if (section.getKey() == Row.Section.VARIANTS) {
                continue;
            }
            String svg = new BarChart().draw(report, section.getKey(), section.getValue());
            Outputs.write(folder.resolve(section.getKey().key() + ".svg"), svg);
        }
    }

    private String draw(Report report, Row.Section section, List<Row> rows) {
        long rates = rows.stream().filter(Row::higherIsBetter).count();
        String title = section.title
                + (rates == rows.size()
                        ? ": longer is better"
                        : rates == 0 ? ": shorter is better" : ": longer is better for kbit/s, else shorter");
        text(MARGIN, title, " font-weight=\"bold\" font-size=\"15\"");
        top += LINE + 6;
        legend(0, OURS, report.ours().name());
        report.peer().ifPresent(peer -> legend(1, PEER, peer.name()));
        mark(MARGIN + 280, BAR_HEIGHT);
        text(MARGIN + 288, "target", "");
        if (rows.stream().anyMatch(row -> row.limit().isPresent())) {
            legend(3, TRACK, "limit");
        }
        top += LINE;
        rows.forEach(this::draw);
        int height = top + MARGIN;
        return """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img" \
                font-family="sans-serif" font-size="12">
                <title>%3$s</title>
                <rect width="100%%" height="100%%" fill="#fff"/>
                %4$s</svg>
                """.formatted(WIDTH, height, escaped(title), shapes);
    }

    private void draw(Row row) {
        double full = DoubleStream.of(
                        row.ours().value(),
                        row.peer().orElse(Figure.NONE).value(),
                        row.limit().orElse(0),
                        row.target().orElse(0))
                .filter(Double::isFinite)
                .reduce(Double.MIN_NORMAL, Math::max);
        top += LINE / 2;
        text(MARGIN, row.title(), "");
        top += LINE;
        bar(row, row.ours(), OURS, full);
        row.peer().ifPresent(peer -> bar(row, peer, PEER, full));
    }

    private void bar(Row row, Figure figure, String colour, double full) {
        row.limit().ifPresent(limit -> box(MARGIN, length(limit, full), BAR_HEIGHT, TRACK));
        box(MARGIN, length(figure.value(), full), BAR_HEIGHT, colour);
        row.target().ifPresent(target -> mark(MARGIN + length(target, full), BAR_HEIGHT + 2));
        text(MARGIN + BAR_WIDTH + 10, figure.withUnit(row.unit()), "");
        top += BAR_HEIGHT + 2;
    }

    private static int length(double value, double full) {
        return Double.isFinite(value) ? (int) Math.round(BAR_WIDTH * value / full) : 0;
    }

    private void legend(int place, String colour, String label) {
        int left = MARGIN + 140 * place;
        box(left, BAR_HEIGHT, BAR_HEIGHT, colour);
        text(left + BAR_HEIGHT + 6, label, "");
    }

    private void mark(int left, int height) {
        box(left - 1, 2, height, "#000");
    }

    private void box(int left, int width, int height, String colour) {
        shapes.append("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n"
                .formatted(left, top, width, height, colour));
    }

    private void text(int left, String text, String style) {
        shapes.append("<text x=\"%d\" y=\"%d\"%s>%s</text>\n".formatted(left, top + 11, style, escaped(text)));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
