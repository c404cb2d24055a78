package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.accuracy.Accuracy;
import fairweather.accuracy.HoldOut;
import fairweather.accuracy.HorizonErrors;
import fairweather.accuracy.RivalForecasts;
import fairweather.diagnostics.Wording;
import fairweather.estimation.ModelKind;
import fairweather.health.HealthCheck;
import fairweather.language.Shown;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.LazyList;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The tables and charts of a forecast test. */
@API(status = INTERNAL)
public final class AccuracyReport {
    private AccuracyReport() {}

    public static Report of(Accuracy result) {
        if (result instanceof HoldOut test) {
            return report(result, test.title(), HoldOutReport.tables(test), HoldOutReport.charts(test));
        }
        if (result instanceof HorizonErrors errors) {
            return report(
                    result,
                    errors.title(),
                    Stream.concat(
                                    Stream.of(forScripts(errors)),
                                    IntStream.range(0, errors.series().size()).mapToObj(i -> table(errors, i)))
                            .toList(),
                    new LazyList<>(errors.series().size(), i -> chart(errors, i)));
        }
        RivalForecasts rivals = (RivalForecasts) result;
        return HealthReport.added(
                report(
                        result,
                        rivals.simulation().forecast().title(),
                        List.of(forScripts(rivals), table(rivals)),
                        List.of(chart(rivals))),
                HealthCheck.of(rivals.simulation()).findings());
    }

    private static Report report(Accuracy result, String title, List<Table> tables, List<Chart> charts) {
        return new Report(Method.FORECAST_TEST, title, List.of(result.summary() + "."), tables, charts, result.notes());
    }

    private static List<HorizonErrors.Rmsfe> byHorizon(HorizonErrors errors, int series) {
        return IntStream.range(0, errors.horizon())
                .mapToObj(step -> errors.rmsfe(series, step))
                .toList();
    }

    private static boolean isStatic(HorizonErrors errors) {
        return errors.settings().forecast().staticLags();
    }

    private static String name(HorizonErrors errors, int series) {
        return "rmsfe-"
                + Names.slugs(errors.series().stream().map(Shown::text).toList())
                        .get(series);
    }

    private static Table forScripts(HorizonErrors errors) {
        return Table.forScripts(
                "rmsfe",
                "series,horizon,n,rmsfe,ar_rmsfe,no_change_rmsfe,theil_u",
                new LazyList<>(errors.series().size() * errors.horizon(), i -> {
                    HorizonErrors.Rmsfe one = errors.rmsfe(i / errors.horizon(), i % errors.horizon());
                    return Cell.row(
                            errors.series().get(i / errors.horizon()).text(),
                            i % errors.horizon() + 1,
                            one.count(),
                            one.model(),
                            one.autoregression(),
                            one.noChange(),
                            one.theilU());
                }));
    }

    private static Table table(HorizonErrors errors, int series) {
        List<Table.Column> columns = List.of(
                new Table.Column(
                        "Horizon",
                        isStatic(errors)
                                ? "The period of the window. Each is forecast one step ahead."
                                : "How many periods ahead."),
                new Table.Column("n", "The forecasts whose outcome is known."),
                new Table.Column("Model", "The root mean squared error of the model's forecasts."),
                new Table.Column(
                        "AR(4)",
                        "The same for the series on a constant and four of its lags, estimated over the same periods."),
                new Table.Column("Ratio", "The model's over the autoregression's. Below 1, the model is better."),
                new Table.Column(
                        "Theil's U", "The model's over that of assuming no change. Below 1, the model is better."));
        return Table.forPeople(
                name(errors, series),
                "RMSFE of " + PathFormat.withUnits(errors.series().get(series)),
                columns,
                new LazyList<>(errors.horizon(), step -> {
                    HorizonErrors.Rmsfe one = errors.rmsfe(series, step);
                    return Cell.row(
                            step + 1,
                            one.count(),
                            Cell.brief(one.model()),
                            Cell.brief(one.autoregression()),
                            Cell.fixed(one.model() / one.autoregression(), 2),
                            Cell.fixed(one.theilU(), 2));
                }),
                "");
    }

    private static Chart chart(HorizonErrors errors, int series) {
        List<HorizonErrors.Rmsfe> all = byHorizon(errors, series);
        double[] x = Layer.counting(all.size());
        Shown shown = errors.series().get(series);
        return new Chart(
                name(errors, series),
                shown.label(),
                PathFormat.unitsAnd(shown, "root mean squared forecast error"),
                "Source: " + errors.title() + "; " + errors.summary() + ".",
                new Scale.Whole(Wording.capitalised(errors.starts().frequency().unit())
                        + (isStatic(errors) ? " of the window, each forecast one step ahead" : "s ahead")),
                new Scale.Linear(""),
                List.of(
                        new Layer.Line(
                                "Model",
                                Ink.palette(0),
                                Layer.Style.SOLID,
                                x,
                                all.stream()
                                        .mapToDouble(HorizonErrors.Rmsfe::model)
                                        .toArray()),
                        new Layer.Line(
                                "AR(4)",
                                Ink.palette(1),
                                Layer.Style.DASHED,
                                x,
                                all.stream()
                                        .mapToDouble(HorizonErrors.Rmsfe::autoregression)
                                        .toArray()),
                        new Layer.Line(
                                "No change",
                                Ink.PLAIN,
                                Layer.Style.DOTTED,
                                x,
                                all.stream()
                                        .mapToDouble(HorizonErrors.Rmsfe::noChange)
                                        .toArray())));
    }

    private static List<RivalForecasts.Rival> all(RivalForecasts result) {
        return Stream.of(List.of(result.own()), result.rivals(), List.of(result.history()))
                .flatMap(List::stream)
                .toList();
    }

    private static Table forScripts(RivalForecasts result) {
        return Table.forScripts(
                "forecasts",
                "forecaster,period,forecast,std_error,actual",
                all(result).stream()
                        .flatMap(one -> result.window().periods().stream()
                                .map(period -> Cell.row(
                                        one.name(),
                                        period,
                                        one.mean().get(period),
                                        one.standardError().get(period),
                                        result.series().actual().get(period))))
                        .toList());
    }

    /** Hamilton's table 3C.1. */
    private static Table table(RivalForecasts result) {
        Span window = result.window();
        int places = PathFormat.places(result.series());
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<List<Cell>, Double> add =
                (row, rmsfe) -> rows.add(Stream.concat(row.stream(), Stream.of(Cell.fixed(rmsfe, places)))
                        .toList());
        add.accept(PathFormat.row("Actual", "", result.series().actual().values(window), places), Double.NaN);
        for (RivalForecasts.Rival one : all(result)) {
            add.accept(PathFormat.row(one.name(), "Mean", one.mean().values(window), places), result.rmsfe(one));
            if (window.periods().stream().anyMatch(one.standardError()::has)) {
                add.accept(PathFormat.row("", "Std. error", one.standardError().values(window), places), Double.NaN);
            }
        }
        List<Table.Column> columns =
                new ArrayList<>(PathFormat.columns(window, Table.Column.of("Forecaster"), Table.Column.of("")));
        columns.add(new Table.Column("RMSFE", "The root mean squared error over the window."));
        return Table.forPeople(
                "forecasters",
                PathFormat.withUnits(result.series().shown()),
                columns,
                rows,
                "History is the mean and standard deviation over "
                        + ModelKind.of(result.simulation().forecast().estimated())
                                .longSample()
                                .label() + ".");
    }

    private static Chart chart(RivalForecasts result) {
        Chart chart = SimulationCharts.fan(result.simulation(), 0).named("forecasters");
        for (int i = 0; i < result.rivals().size(); i++) {
            RivalForecasts.Rival rival = result.rivals().get(i);
            chart = chart.with(Layer.Line.of(
                    rival.name(), Ink.palette(i + 1), Layer.Style.nth(i + 2), rival.mean(), result.window()));
        }
        return chart.with(Layer.Line.of(
                "Historical mean",
                Ink.PLAIN.tinted(0.6),
                Layer.Style.THIN,
                result.history().mean(),
                result.window()));
    }
}
