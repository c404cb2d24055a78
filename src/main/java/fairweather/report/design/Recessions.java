package fairweather.report.design;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.Ink;
import fairweather.report.Interval;
import fairweather.report.Layer;
import fairweather.series.Frequency;
import fairweather.series.Span;
import fairweather.series.UsRecessions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The periods that a chart shades. */
@API(status = INTERNAL)
public final class Recessions {
    public static final String US = "nber";

    private Recessions() {}

    /** The text is {@link #US}, or spans with commas between them. */
    static List<Span> parse(String text) {
        return text.equals(US)
                ? UsRecessions.QUARTERS
                : Arrays.stream(text.replace("–", "..").split(",", -1))
                        .filter(span -> !span.isBlank())
                        .map(Span::parse)
                        .toList();
    }

    /** Strips for those that lie within a stretch of the axis; empty if none do. */
    static Optional<Layer> shading(String text, Frequency axis, Interval within) {
        List<Span> spans = parse(text);
        int finest = spans.stream()
                .mapToInt(span -> span.frequency().periodsPerYear())
                .max()
                .orElse(1);
        double width = (double) axis.periodsPerYear() / finest;
        double[] x = spans.stream()
                .flatMapToInt(span -> IntStream.range(
                        span.first().index() * finest / span.frequency().periodsPerYear(),
                        (span.last().index() + 1) * finest / span.frequency().periodsPerYear()))
                .distinct()
                .sorted()
                .mapToDouble(strip -> (strip + 0.5) * width - 0.5)
                .filter(within::contains)
                .toArray();
        return Optional.<Layer>of(new Layer.Shading(
                        text.equals(US) ? "US recession (NBER)" : "Recession", Ink.PLAIN.tinted(0.12), x, width))
                .filter(unused -> x.length > 0);
    }
}
