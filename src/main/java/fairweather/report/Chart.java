package fairweather.report;

import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a chart shows. One definition serves the screen and every kind of file.
 *
 * @param name what the exported file is called
 * @param subtitle the units, and whatever else the reader needs before looking
 * @param source the small line at the foot
 * @param layers from the back to the front
 * @param shown the stretch of the horizontal axis, if not all of it
 * @param range that of the vertical axis, if the values are not to decide it
 * @param history all the past of the series that is forecast, for a reader who wants more of it
 */
public record Chart(
        String name,
        String title,
        String subtitle,
        String source,
        Scale x,
        Scale y,
        List<Layer> layers,
        Optional<Interval> shown,
        Optional<Interval> range,
        Optional<Series> history,
        boolean legend) {
    /** The label of the line that a longer {@link #history} extends. */
    public static final String ACTUAL = "Actual";

    /** A chart whose vertical axis fits its values. */
    public Chart(
            String name,
            String title,
            String subtitle,
            String source,
            Scale x,
            Scale y,
            List<Layer> layers,
            Optional<Interval> shown) {
        this(name, title, subtitle, source, x, y, layers, shown, Optional.empty(), Optional.empty(), true);
    }

    /** A chart that shows all of its horizontal axis. */
    public Chart(String name, String title, String subtitle, String source, Scale x, Scale y, List<Layer> layers) {
        this(name, title, subtitle, source, x, y, layers, Optional.empty());
    }

    public Chart withTitles(String otherTitle, String otherSource) {
        return new Chart(name, otherTitle, subtitle, otherSource, x, y, layers, shown, range, history, legend);
    }

    public Chart zoomed(Optional<Interval> stretch) {
        return new Chart(name, title, subtitle, source, x, y, layers, stretch, range, history, legend);
    }

    /** With the vertical axis fixed, or else fitting the values. */
    public Chart withRange(Optional<Interval> fixed) {
        return new Chart(name, title, subtitle, source, x, y, layers, shown, fixed, history, legend);
    }

    /** With all the past of the series that it forecasts, which is not drawn unless the user asks. */
    public Chart withHistory(Series past) {
        return new Chart(name, title, subtitle, source, x, y, layers, shown, range, Optional.of(past), legend);
    }

    /** The values at the point nearest to a place on the horizontal axis, a line for each, headed by that point. */
    public List<String> readout(double at) {
        OptionalDouble nearest = layers.stream()
                .flatMapToDouble(layer -> Arrays.stream(layer.x()))
                .boxed()
                .min(Comparator.comparingDouble(point -> Math.abs(point - at)))
                .stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
        List<String> lines = new ArrayList<>();
        nearest.ifPresent(point -> {
            for (Layer layer : layers) {
                IntStream.range(0, layer.x().length)
                        .filter(i -> layer.x()[i] == point && !layer.label().isEmpty())
                        .findFirst()
                        .stream()
                        .mapToObj(i -> layer.reading(i, y))
                        .flatMap(Optional::stream)
                        .forEach(value -> lines.add(0, layer.label() + ": " + value));
            }
            lines.add(0, x.format(point));
        });
        return lines;
    }

    /** The stretch to show when zoomed to these limits; empty if that is the whole chart, or too little of it. */
    public Optional<Interval> zoom(double low, double high) {
        Interval whole = ChartExtent.horizontal(this);
        double least = x instanceof Scale.Calendar ? 2 : whole.length() / 1000;
        double from = Math.max(whole.low(), Math.min(low, whole.high() - least));
        Interval part = new Interval(from, Math.min(whole.high(), Math.max(high, from + least)));
        return Optional.of(part).filter(unused -> !part.equals(whole));
    }

    public Chart named(String otherName) {
        return new Chart(
                otherName, title, subtitle, source, x, y, layers, Optional.empty(), Optional.empty(), history, legend);
    }

    /** With these layers, and its axes as they are. */
    @API(status = API.Status.INTERNAL)
    public Chart withLayers(List<Layer> others) {
        return new Chart(name, title, subtitle, source, x, y, others, shown, range, history, legend);
    }

    /** With one more layer, in front. */
    public Chart with(Layer layer) {
        return new Chart(
                name,
                title,
                subtitle,
                source,
                x,
                y,
                Stream.concat(layers.stream(), Stream.of(layer)).toList(),
                Optional.empty(),
                Optional.empty(),
                history,
                legend);
    }
}
