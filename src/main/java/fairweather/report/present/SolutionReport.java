package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.health.HealthCheck;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** One solution of a model: the deterministic one, or a replayed trial. */
@API(status = INTERNAL)
public final class SolutionReport {
    private SolutionReport() {}

    /** With a scenario, each series is also set against the baseline. */
    public static Report of(Forecast forecast) {
        List<SolvedSeries> baseline = baseline(forecast);
        return HealthReport.added(
                of(
                        forecast,
                        forecast.series(),
                        baseline,
                        forecast.settings().staticLags() ? "Static solution" : "Dynamic solution",
                        "with every error at zero"),
                HealthCheck.of(forecast).findings());
    }

    /** A scenario may supply what the baseline lacks, such as a path past the data, and then stands alone. */
    private static List<SolvedSeries> baseline(Forecast forecast) {
        try {
            return forecast.baseline().map(Forecast::series).orElse(List.of());
        } catch (ProblemException unsolved) {
            return List.of();
        }
    }

    public static Report ofTrial(Forecast forecast, List<SolvedSeries> series, Sources sources, long trial, long seed) {
        return of(forecast, series, List.of(), "Trial " + trial, "drawing " + sources.inWords() + " with seed " + seed);
    }

    /** The baseline has the same series, or none. */
    private static Report of(
            Forecast forecast, List<SolvedSeries> series, List<SolvedSeries> baseline, String kind, String how) {
        Span window = forecast.window();
        String title = forecast.estimated().model().title();
        List<List<Cell>> values = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        List<List<Cell>> responses = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        List<String> slugs = PathFormat.slugs(series);
        for (SolvedSeries one : series) {
            window.periods()
                    .forEach(period -> values.add(Cell.row(
                            one.shown().text(),
                            period,
                            one.solution().get(period),
                            one.actual().get(period))));
            rows.add(PathFormat.row(
                    one.shown().label(), "Solution", one.solution().values(), PathFormat.places(one)));
            if (!baseline.isEmpty()) {
                Series plain = baseline.get(charts.size()).solution();
                Series change = Series.of(window, period -> one.solution().get(period) - plain.get(period));
                rows.add(PathFormat.row("", "Baseline", plain.values(), PathFormat.places(one)));
                rows.add(PathFormat.row("", "Change", change.values(), PathFormat.places(one)));
                window.periods()
                        .forEach(period -> responses.add(Cell.row(
                                one.shown().text(),
                                period,
                                plain.get(period),
                                one.solution().get(period),
                                change.get(period),
                                100 * change.get(period) / plain.get(period))));
            }
            if (window.periods().stream().anyMatch(one.actual()::has)) {
                rows.add(PathFormat.row("", "Actual", one.actual().values(window), PathFormat.places(one)));
            }
            charts.add(chart(
                    "path-" + slugs.get(charts.size()),
                    one,
                    kind,
                    "Source: " + title + PathFormat.scenario(forecast) + "."));
        }
        List<Table> tables = new ArrayList<>(List.of(
                Table.forScripts("paths", "series,period,value,actual", values),
                Table.forPeople(
                        "solution",
                        kind,
                        PathFormat.columns(window, Table.Column.of("Series"), Table.Column.of("")),
                        rows,
                        "")));
        if (!baseline.isEmpty()) {
            tables.add(Table.forScripts("responses", "series,period,baseline,scenario,change,percent", responses));
        }
        List<Diagnostic> notes = new ArrayList<>(forecast.estimated().model().warnings());
        notes.addAll(forecast.notes());
        tables.addAll(ControlReport.tables(forecast));
        return new Report(
                Method.SOLUTION,
                title,
                List.of(kind + " over " + window.label() + PathFormat.scenario(forecast) + ", " + how + "."),
                tables,
                charts,
                notes);
    }

    private static Chart chart(String name, SolvedSeries series, String kind, String source) {
        Span window = series.solution().span();
        List<Layer> layers = List.of(
                Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.SOLID, series.actual(), PathFormat.withHistory(series)),
                new Layer.Line(
                        kind,
                        Ink.palette(0),
                        Layer.Style.DASHED,
                        Layer.indices(window.reachingBack(1)),
                        PathFormat.fromLastActual(series, series.solution().values())));
        return new Chart(
                name,
                series.shown().label(),
                series.shown().units(),
                source,
                new Scale.Calendar(window.frequency()),
                new Scale.Linear(""),
                layers);
    }
}
