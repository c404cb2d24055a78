package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Vectors;
import fairweather.predictability.Coverage;
import fairweather.predictability.Measure;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.Profile;
import fairweather.predictability.Profiles;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.LazyList;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Frequency;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The predictability of series, and the coverage of its intervals. */
@API(status = INTERNAL)
public final class PredictabilityReport {
    private PredictabilityReport() {}

    public static Report of(Profiles result) {
        int near = result.measure().near();
        List<Profile> all = result.profiles();
        Table values = Table.forScripts(
                "predictability",
                "series,lags,horizon,predictability,low,high,limit",
                new LazyList<>(all.size() * near, i -> {
                    Profile one = all.get(i / near);
                    int j = i % near;
                    return Cell.row(
                            one.series(),
                            one.lags() > 0 ? one.lags() : "",
                            j + 1,
                            one.predictability()[j],
                            one.low()[j],
                            one.high()[j],
                            one.limit()[j]);
                }));
        List<String> slugs = Names.slugs(all.stream().map(Profile::series).toList());
        List<Chart> charts = new LazyList<>(
                all.size(),
                i -> chart(
                        "predictability-" + slugs.get(i),
                        all.get(i).label(),
                        all.get(i).lags() > 0
                                ? all.get(i).sample().label() + ", "
                                        + Wording.count(all.get(i).lags(), "lag")
                                : "simulated",
                        "Source: " + result.title() + ".",
                        result.measure(),
                        all.get(i).sample().frequency(),
                        layers(all.get(i), "Estimate", Ink.palette(0))));
        return new Report(
                Method.PREDICTABILITY,
                result.title(),
                List.of("P(j, " + result.measure().far() + ") from " + result.method() + "."),
                List.of(values, table(result)),
                charts,
                result.notes());
    }

    static List<Layer> layers(Profile profile, String label, Ink ink) {
        double[] x = Layer.counting(profile.predictability().length);
        Layer line = new Layer.Line(label, ink, Layer.Style.SOLID, x, profile.predictability());
        return Double.isNaN(profile.low()[0])
                ? List.of(line)
                : List.of(new Layer.Band("90% interval", ink.tinted(0.2), x, profile.low(), profile.high()), line);
    }

    /** The axis runs from 0 to 100%, so that small multiples compare, unless some value is clearly negative. */
    static Chart chart(
            String name,
            String title,
            String detail,
            String source,
            Measure measure,
            Frequency frequency,
            List<Layer> layers) {
        boolean negative = layers.stream()
                .anyMatch(layer -> layer instanceof Layer.Line line
                        && Arrays.stream(line.y()).anyMatch(value -> value < 0));
        return new Chart(
                name,
                title,
                "Predictability P(j, " + measure.far() + "); " + detail,
                source,
                new Scale.Whole("j, " + frequency.unit() + "s ahead"),
                new Scale.Share("", !negative),
                layers);
    }

    /** The horizons that a table for people has room for. */
    static List<Integer> someHorizons(int near) {
        return IntStream.concat(IntStream.of(1, 2, 4, 8, 12).filter(j -> j < near), IntStream.of(near))
                .boxed()
                .toList();
    }

    static Stream<Table.Column> horizonColumns(int near) {
        return someHorizons(near).stream()
                .map(
                        j -> new Table.Column(
                                "j = " + j,
                                "At 1 the series is known this far ahead; at 0 it is no better known than in the distant future."));
    }

    static Stream<Cell> atHorizons(double[] values) {
        return someHorizons(values.length).stream().map(j -> Cell.fixed(values[j - 1], 3));
    }

    private static Table table(Profiles result) {
        boolean fitted = result.profiles().stream().anyMatch(one -> one.lags() > 0);
        List<Table.Column> first = List.of(
                Table.Column.of("Series"),
                new Table.Column("Lags", "The order of its autoregression."),
                new Table.Column(
                        "Granger-Newbold",
                        "P(1, ∞): the share of a stationary series' variance that can be forecast one period ahead."));
        int shown = fitted ? first.size() : 1;
        return Table.forPeople(
                "summary",
                "Predictability, P(j, " + result.measure().far() + ")",
                Stream.concat(
                                first.stream().limit(shown),
                                horizonColumns(result.measure().near()))
                        .toList(),
                result.profiles().stream()
                        .map(one -> Stream.concat(
                                        Cell.row(one.label(), one.lags(), Cell.fixed(one.limit()[0], 3)).stream()
                                                .limit(shown),
                                        atHorizons(one.predictability()))
                                .toList())
                        .toList(),
                "");
    }

    /** Figures 1 to 3 of the paper. */
    public static Report ofCoverage(PredictabilitySettings settings, Frequency frequency, List<Coverage> results) {
        int near = settings.measure().near();
        String summary = "%s of %s each, seed %s."
                .formatted(
                        Wording.count(results.get(0).experiments(), "sample"),
                        Wording.count(settings.bootstrap().replications(), "replication"),
                        settings.bootstrap().seed());
        Table values = Table.forScripts(
                "coverage",
                "length,horizon,plain,corrected",
                results.stream()
                        .flatMap(one -> IntStream.range(0, near)
                                .mapToObj(j -> Cell.row(one.length(), j + 1, one.plain()[j], one.corrected()[j])))
                        .toList());
        Table table = Table.forPeople(
                "summary",
                "Share of nominal 90% intervals that hold the true P",
                Stream.concat(Stream.of(Table.Column.of("T"), Table.Column.of("Bootstrap")), horizonColumns(near))
                        .toList(),
                results.stream()
                        .flatMap(one -> Stream.of(
                                Stream.concat(Cell.row(one.length(), "plain").stream(), atHorizons(one.plain()))
                                        .toList(),
                                Stream.concat(Cell.row(one.length(), "corrected").stream(), atHorizons(one.corrected()))
                                        .toList()))
                        .toList(),
                "");
        double[] x = Layer.counting(near);
        List<Chart> charts = results.stream()
                .map(one -> chart(
                        "coverage-" + one.length(),
                        "Coverage with " + one.length() + " periods",
                        "share of intervals that hold it",
                        "Source: " + summary,
                        settings.measure(),
                        frequency,
                        List.of(
                                new Layer.Line("Nominal", Ink.PLAIN, Layer.Style.THIN, x, Vectors.filled(near, 0.9)),
                                new Layer.Line("Corrected", Ink.palette(0), Layer.Style.SOLID, x, one.corrected()),
                                new Layer.Line("Plain", Ink.palette(1), Layer.Style.DASHED, x, one.plain()))))
                .toList();
        return new Report(
                Method.PREDICTABILITY,
                "Coverage of the bootstrap, for " + settings.choice().series().get(0),
                List.of(summary),
                List.of(values, table),
                charts,
                List.of());
    }
}
