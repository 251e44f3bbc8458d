package pcu.web;

import static pcu.web.Element.tag;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcu.web.History.Point;

/** Line graphs in SVG that stretch to their card. The labels are HTML, so that they do not. */
final class Graphs {
    private static final int HEIGHT = 1000;
    private static final double LOWEST_TOP = 10;

    private record Series(String label, String style, ToDoubleFunction<Point> value) {}

    private Graphs() {}

    static Element goodput(List<Point> points) {
        return card(
                "goodput",
                "Goodput",
                "kbit/s",
                points,
                List.of(new Series("down", "dl", Point::downKbps), new Series("up", "ul", Point::upKbps)));
    }

    static Element delay(List<Point> points) {
        return card("delay", "Queue delay", "ms", points, List.of(new Series("mean", "wait", Point::delayMillis)));
    }

    private static Element card(String id, String title, String unit, List<Point> points, List<Series> all) {
        int seconds = IntStream.of(60, 120)
                .filter(span -> points.size() <= span)
                .findFirst()
                .orElse(History.SECONDS);
        long top = roundUp(all.stream()
                .flatMapToDouble(series -> points.stream().mapToDouble(series.value))
                .filter(Double::isFinite)
                .reduce(LOWEST_TOP, Math::max));
        Element plot = tag("svg")
                .with("viewBox", "0 0 " + (seconds - 1) + " " + HEIGHT)
                .with("preserveAspectRatio", "none")
                .with("role", "img")
                .with("aria-label", title + " over time")
                .add(tag("path", "grid").with("d", "M0 0H" + (seconds - 1) + "M0 500H" + (seconds - 1)))
                .add(all.stream().flatMap(series -> curve(series, points, seconds, top)));
        return Card.of(id, title, tag("p", "latest").add(all.stream().map(series -> latest(series, points, unit))))
                .add(tag("div", "graph")
                        .add(
                                labels("y", Long.toString(top), Long.toString(top / 2), "0"),
                                plot,
                                labels("x", seconds + " s ago", seconds / 2 + " s ago", "now")));
    }

    /** The next round number whose half is round too. */
    static long roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return Math.round(DoubleStream.of(1, 2, 3, 4, 6, 8)
                        .filter(step -> step * decade >= value)
                        .findFirst()
                        .orElse(10)
                * decade);
    }

    private static Element labels(String axis, String... texts) {
        return tag("div", axis).add(Stream.of(texts).map(text -> tag("span").text(text)));
    }

    private static Element latest(Series series, List<Point> points, String unit) {
        double value = points.isEmpty() ? Double.NaN : series.value.applyAsDouble(points.get(points.size() - 1));
        return tag("span", series.style)
                .add(tag("strong").text(Double.isFinite(value) ? Long.toString(Math.round(value)) : "–"))
                .text(" " + unit + " " + series.label);
    }

    /** The line and the area below it, both broken where there is no value. */
    private static Stream<Element> curve(Series series, List<Point> points, int seconds, long top) {
        StringBuilder line = new StringBuilder();
        StringBuilder area = new StringBuilder();
        boolean drawing = false;
        for (int i = 0; i <= points.size(); i++) {
            double value = i < points.size() ? series.value.applyAsDouble(points.get(i)) : Double.NaN;
            if (Double.isFinite(value)) {
                int x = seconds - points.size() + i;
                String step = "L" + x + " " + Math.round(HEIGHT * (1 - value / top));
                line.append(drawing ? "" : "M" + step.substring(1)).append(step);
                area.append(drawing ? "" : "M" + x + " " + HEIGHT).append(step);
            } else if (drawing) {
                area.append("V" + HEIGHT + "Z");
            }
            drawing = Double.isFinite(value);
        }
        return Stream.of(
                tag("path", "area " + series.style).with("d", area.toString()),
                tag("path", "line " + series.style).with("d", line.toString()));
    }
}
