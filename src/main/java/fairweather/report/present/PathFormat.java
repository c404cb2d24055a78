package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.language.Shown;
import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** How the paths of a series are laid out, the same in every table and chart. */
@API(status = INTERNAL)
public final class PathFormat {
    private PathFormat() {}

    /** The first columns, then one for each period. */
    public static List<Table.Column> columns(Span window, Table.Column... first) {
        return Stream.concat(
                        Arrays.stream(first),
                        window.periods().stream().map(period -> Table.Column.of(period.toString())))
                .toList();
    }

    public static List<Cell> row(String heading, String detail, double[] values, int places) {
        return Stream.concat(
                        Cell.row(heading, detail).stream(),
                        Arrays.stream(values).mapToObj(value -> Cell.fixed(value, places)))
                .toList();
    }

    /** Two decimal places for rates; fewer for large amounts, and more for small ones. */
    public static int places(SolvedSeries series) {
        Span recent = series.solution().span().reachingBack(8);
        double size = DoubleStream.concat(
                        Arrays.stream(series.solution().values()),
                        Arrays.stream(series.actual().values(recent)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(1);
        return size >= 1000 ? 1 : size >= 1 || size == 0 ? 2 : (int) Math.min(12, 2 - Math.floor(Math.log10(size)));
    }

    /** The window, with enough history before it to judge the forecast by. */
    public static Span withHistory(SolvedSeries series) {
        Span window = series.solution().span();
        int periods =
                Math.max(window.length(), Math.max(8, 2 * window.frequency().periodsPerYear()));
        int available = series.actual()
                .observed()
                .map(data -> window.first().since(data.first()))
                .orElse(0);
        return window.reachingBack(Math.max(0, Math.min(periods, available)));
    }

    /** Values over the window, joined to the last actual value before it. */
    public static double[] fromLastActual(SolvedSeries series, double[] values) {
        return DoubleStream.concat(
                        DoubleStream.of(series.actual()
                                .get(series.solution().span().first().plus(-1))),
                        Arrays.stream(values))
                .toArray();
    }

    public static String unitsAnd(Shown shown, String more) {
        return shown.units().isEmpty() ? Wording.capitalised(more) : shown.units() + "; " + more;
    }

    /** ", scenario Oil shock", or nothing for the baseline. */
    public static String scenario(Forecast forecast) {
        return forecast.scenario().isBaseline()
                ? ""
                : ", scenario “" + forecast.scenario().label() + "”";
    }

    /** "Source: US model; 100,000 trials, seed 1993.", and any caveats of the forecast. */
    public static String source(SimulationResult result) {
        return "Source: %s; %s, seed %s. %s"
                .formatted(
                        result.forecast().title() + scenario(result.forecast()),
                        trials(result),
                        result.settings().seed(),
                        Caveats.sentence(result.forecast()))
                .strip();
    }

    /** "100,000 trials", marked if the run is not complete. */
    public static String trials(SimulationResult result) {
        return Wording.count(result.trials(), "trial") + (result.isComplete() ? "" : " (partial)");
    }

    public static String withUnits(Shown shown) {
        return shown.label() + (shown.units().isEmpty() ? "" : " (" + shown.units() + ")");
    }

    public static List<String> slugs(List<SolvedSeries> series) {
        return Names.slugs(series.stream().map(one -> one.shown().text()).toList());
    }

    /** "US model · Baseline · 1990Q1–1991Q1". */
    public static String heading(Forecast forecast) {
        return String.join(
                " · ",
                forecast.title(),
                forecast.scenario().isBaseline()
                        ? "Baseline"
                        : "Scenario: " + forecast.scenario().label(),
                forecast.window().label());
    }
}
