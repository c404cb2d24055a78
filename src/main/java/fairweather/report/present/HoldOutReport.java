package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.accuracy.HoldOut;
import fairweather.estimation.DummyRegression;
import fairweather.estimation.EstimatedEquation;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A hold-out test. Predicted values and residuals, which are in sample, stay apart from forecasts and their errors. */
@API(status = INTERNAL)
public final class HoldOutReport {
    private static final int PERIODS_BEFORE = 24;

    private HoldOutReport() {}

    public static List<Table> tables(HoldOut test) {
        EstimatedEquation equation = test.equation();
        return List.of(
                Table.forScripts(
                        "errors",
                        "period,actual,forecast,error,std_error,section,recursive_forecast",
                        IntStream.range(0, test.points().size())
                                .mapToObj(i -> {
                                    DummyRegression.Point point = test.points().get(i);
                                    return Cell.row(
                                            point.period(),
                                            point.actual(),
                                            point.forecast(),
                                            point.error(),
                                            point.standardError(),
                                            i < test.heldOut().size() ? "holdout" : "forecast",
                                            recursive(test, i));
                                })
                                .toList()),
                Table.forScripts(
                        "tests",
                        "statistic,value,p_value",
                        List.of(
                                Cell.row("ser", test.ser(), ""),
                                Cell.row("rmsfe", test.rmsfe(), ""),
                                Cell.row("z", test.z(), test.zPValue()),
                                Cell.row("chow_f", test.chowF(), test.chowPValue()),
                                Cell.row("rmsfe_coefficients", test.expectedRmsfe(), ""),
                                Cell.row("rmsfe_recursive", test.recursiveRmsfe(), ""))),
                Table.forScripts(
                        "in-sample",
                        "period,actual,predicted,residual",
                        equation.sample().periods().stream()
                                .map(period -> Cell.row(
                                        period,
                                        equation.actual().get(period),
                                        equation.actual().get(period)
                                                - equation.residuals().get(period),
                                        equation.residuals().get(period)))
                                .toList()),
                statistics(test),
                forecasts(test),
                EstimationReport.table(equation));
    }

    private static double recursive(HoldOut test, int index) {
        return index < test.recursive().size() ? test.recursive().get(index) : Double.NaN;
    }

    private static Table statistics(HoldOut test) {
        int q = test.heldOut().size();
        List<List<Cell>> rows = Stream.of(
                        Cell.row("RMSFE from the SER", Cell.brief(test.ser()), "", "As if the coefficients were known"),
                        Cell.row(
                                "RMSFE with uncertain coefficients",
                                Cell.brief(test.expectedRmsfe()),
                                "",
                                "From the forecasts' standard errors"),
                        Cell.row(
                                "RMSFE, held out",
                                Cell.brief(test.rmsfe()),
                                "",
                                "The errors made, with the estimates fixed"),
                        Cell.row(
                                "RMSFE, pseudo out of sample",
                                Cell.brief(test.recursiveRmsfe()),
                                "",
                                "The errors made, estimating anew each period"),
                        Cell.row(
                                "Z(" + q + ")",
                                Cell.brief(test.z()),
                                Cell.fixed(test.zPValue(), 3),
                                "Are the errors larger than the SER implies?"),
                        Cell.row(
                                "Chow's F(%s, %s)"
                                        .formatted(q, test.equation().fit().degreesOfFreedom()),
                                Cell.brief(test.chowF()),
                                Cell.fixed(test.chowPValue(), 3),
                                "Has the equation changed?"))
                .filter(row -> row.get(1) instanceof Cell.Figure)
                .toList();
        return Table.forPeople(
                "statistics",
                "Accuracy and stability",
                List.of(
                        Table.Column.of("Statistic"),
                        Table.Column.of("Value"),
                        new Table.Column("p", "The chance of errors this large, had the equation not changed."),
                        Table.Column.of("Meaning")),
                rows,
                "");
    }

    private static Table forecasts(HoldOut test) {
        List<Table.Column> columns = List.of(
                Table.Column.of("Period"),
                Table.Column.of("Actual"),
                new Table.Column(
                        "Forecast", "One period ahead, with actual lags, from estimates that did not see this period."),
                new Table.Column("Error", "Actual less forecast."),
                new Table.Column("Std. error", "Of the error, with the uncertainty of the coefficients."),
                new Table.Column("t", "The error over its standard error. Beyond about 2, the period was a surprise."));
        return Table.forPeople(
                "forecasts",
                "Forecasts of " + test.equation().equation().left(),
                columns,
                test.points().stream()
                        .map(point -> Cell.row(
                                point.period(),
                                Cell.brief(point.actual()),
                                Cell.brief(point.forecast()),
                                Cell.brief(point.error()),
                                Cell.brief(point.standardError()),
                                Cell.fixed(point.error() / point.standardError(), 2)))
                        .toList(),
                "");
    }

    public static List<Chart> charts(HoldOut test) {
        EstimatedEquation equation = test.equation();
        Map<Period, DummyRegression.Point> points =
                test.points().stream().collect(Collectors.toMap(DummyRegression.Point::period, point -> point));
        Span outside = new Span(Collections.min(points.keySet()), Collections.max(points.keySet()));
        Span span = outside.reachingBack(Math.max(
                0,
                Math.min(
                        PERIODS_BEFORE,
                        outside.first().since(equation.sample().hull().first()))));
        Function<ToDoubleFunction<DummyRegression.Point>, Series> path = value -> Series.of(
                span, period -> points.containsKey(period) ? value.applyAsDouble(points.get(period)) : Double.NaN);
        double[] x = Layer.indices(span);
        Function<ToDoubleFunction<DummyRegression.Point>, Layer> band = centre -> new Layer.Band(
                "Two standard errors",
                Ink.palette(1).tinted(0.16),
                x,
                path.apply(point -> centre.applyAsDouble(point) - 2 * point.standardError())
                        .values(),
                path.apply(point -> centre.applyAsDouble(point) + 2 * point.standardError())
                        .values());

        return List.of(
                levels(
                        test,
                        band.apply(DummyRegression.Point::forecast),
                        path.apply(DummyRegression.Point::actual),
                        path.apply(DummyRegression.Point::forecast)),
                chart(
                        test,
                        "forecast-errors",
                        "Residuals and forecast errors",
                        List.of(
                                band.apply(point -> 0),
                                new Layer.Bars(
                                        "Residual, in sample",
                                        Ink.palette(0).tinted(0.55),
                                        x,
                                        0.8,
                                        equation.residuals().values(span),
                                        false),
                                new Layer.Bars(
                                        "Forecast error",
                                        Ink.palette(1),
                                        x,
                                        0.8,
                                        path.apply(DummyRegression.Point::error).values(),
                                        false))));
    }

    private static Chart levels(HoldOut test, Layer band, Series outcomes, Series forecasts) {
        Span span = forecasts.span();
        Series inSample = test.equation().actual();
        Series residuals = test.equation().residuals();
        Series actual = Series.of(span, period -> outcomes.has(period) ? outcomes.get(period) : inSample.get(period));
        Series predicted = Series.of(span, period -> inSample.get(period) - residuals.get(period));
        return chart(
                test,
                "forecasts",
                "Predicted values and forecasts",
                List.of(
                        band,
                        Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.THIN, actual, span),
                        Layer.Line.of("Predicted, in sample", Ink.palette(0), Layer.Style.DASHED, predicted, span),
                        Layer.Line.of("Forecast", Ink.palette(1), Layer.Style.SOLID, forecasts, span)));
    }

    private static Chart chart(HoldOut test, String name, String title, List<Layer> layers) {
        EstimatedEquation equation = test.equation();
        return new Chart(
                name + "-" + equation.variable(),
                title,
                equation.equation().left().toString(),
                "Source: %s; %s over %s."
                        .formatted(
                                test.title(),
                                equation.method(),
                                equation.sample().label()),
                new Scale.Calendar(equation.sample().hull().frequency()),
                new Scale.Linear(""),
                layers);
    }
}
