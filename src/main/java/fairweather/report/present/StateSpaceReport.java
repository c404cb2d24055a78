package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.StateSpaceEstimates;
import fairweather.estimation.StateSpaceFit;
import fairweather.evaluation.StateSpaceForecast;
import fairweather.health.HealthCheck;
import fairweather.language.Model;
import fairweather.language.StateSpace;
import fairweather.numerics.Decimals;
import fairweather.numerics.Tails;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A state-space model's estimates, states and forecasts. */
@API(status = INTERNAL)
public final class StateSpaceReport {
    private StateSpaceReport() {}

    static Report ofEstimates(Model model, StateSpaceFit fit) {
        List<Diagnostic> notes = new ArrayList<>(model.warnings());
        notes.addAll(fit.estimates().notes());
        return new Report(
                Method.STATE_SPACE,
                model.title(),
                List.of(summary(fit)),
                List.of(fit(fit.estimates()), coefficients(fit.estimates()), estimates(fit)),
                List.of(),
                notes);
    }

    public static Report of(StateSpaceForecast result) {
        SimulationResult paths = result.paths();
        Report estimates = ofEstimates(paths.forecast().estimated().model(), result.fit());
        List<Table> tables = new ArrayList<>(estimates.tables());
        tables.addAll(List.of(
                states(result),
                forecast(result),
                accuracy(result),
                SimulationReport.probabilities(paths),
                SimulationReport.events(paths)));
        List<Chart> charts = new ArrayList<>();
        for (int series = 0; series < paths.forecast().series().size(); series++) {
            tables.add(comparison(result, series));
            charts.add(StateSpaceCharts.forecast(result, series));
        }
        result.states().forEach(state -> charts.add(StateSpaceCharts.state(result, state)));
        return HealthReport.added(
                        new Report(
                                Method.STATE_SPACE,
                                estimates.title(),
                                List.of(
                                        summary(result.fit()),
                                        SimulationReport.summary(paths).get(0)),
                                tables,
                                charts,
                                Stream.concat(estimates.notes().stream(), paths.notes().stream())
                                        .toList()),
                        HealthCheck.of(paths).findings())
                .with(OutlookReport.digest(
                        paths,
                        "forecast-",
                        () -> new OutlookReport(paths, Optional.empty(), Optional.empty()).outlook(Optional.empty()),
                        "table/outlook",
                        "chart/forecast-.*",
                        "chart/state-.*"));
    }

    private static String summary(StateSpaceFit fit) {
        StateSpace model = fit.estimates().model();
        return "%s and %s. %s"
                .formatted(
                        Wording.count(model.states().size(), "state"),
                        Wording.count(model.signals().size(), "signal"),
                        fit.diffuseStates().isEmpty()
                                ? "The filter starts at the stationary distribution."
                                : "The filter starts exactly diffuse for " + Wording.list(fit.diffuseStates()) + ".");
    }

    private static Table fit(StateSpaceEstimates found) {
        return Table.forScripts(
                "fit",
                "statistic,value",
                List.of(
                        Cell.row("observations", found.observations()),
                        Cell.row("log_likelihood", found.logLikelihood()),
                        Cell.row("aic", found.aic()),
                        Cell.row("bic", found.bic()),
                        Cell.row("starts", found.peaks().size()),
                        Cell.row("starts_at_peak", found.agreeing())));
    }

    /** With the columns of a structural model's. */
    private static Table coefficients(StateSpaceEstimates found) {
        return Table.forScripts(
                "coefficients",
                "equation,name,estimate,std_error,joint_std_error,t,p_value",
                IntStream.range(0, found.values().length)
                        .mapToObj(i -> {
                            double error = found.uncertainty().standardError(i);
                            return Cell.row(
                                    "",
                                    found.model().coefficient(i),
                                    found.values()[i],
                                    error,
                                    error,
                                    found.values()[i] / error,
                                    pValue(found.values()[i] / error));
                        })
                        .toList());
    }

    private static double pValue(double z) {
        return Double.isFinite(z) ? Tails.chiSquared(z * z, 1) : Double.NaN;
    }

    public static Table estimates(StateSpaceFit fit) {
        StateSpaceEstimates found = fit.estimates();
        List<Table.Column> columns = List.of(
                Table.Column.of("Coefficient"),
                Table.Column.of("Estimate"),
                new Table.Column(
                        "Std. error", "From " + found.uncertainty().source().description() + " of the log likelihood."),
                new Table.Column("z", "The estimate divided by its standard error."),
                new Table.Column("p", "The chance of a z this far from zero, were the true coefficient zero."),
                Table.Column.of(""));
        List<List<Cell>> rows = IntStream.range(0, found.values().length)
                .mapToObj(i -> {
                    double z = found.values()[i] / found.uncertainty().standardError(i);
                    return Cell.row(
                            found.model().coefficient(i),
                            found.values()[i],
                            found.uncertainty().standardError(i),
                            Cell.fixed(z, 2),
                            Cell.fixed(pValue(z), 3),
                            found.uncertainty().onBounds().contains(i)
                                    ? "on its bound"
                                    : found.uncertainty().barelyIdentified().contains(i) ? "barely determined" : "");
                })
                .toList();
        String statistics = "%s, log likelihood %s, AIC %s, BIC %s."
                .formatted(
                        Wording.count(found.observations(), "observation"),
                        Decimals.fixed(found.logLikelihood(), 3),
                        Decimals.fixed(found.aic(), 3),
                        Decimals.fixed(found.bic(), 3));
        return Table.forPeople(
                "estimates",
                "Maximum likelihood over " + found.sample().label(),
                columns,
                rows.isEmpty() ? List.of(Cell.row("None to estimate", "", "", "", "", "")) : rows,
                statistics
                        + (rows.isEmpty()
                                ? ""
                                : " Standard errors from "
                                        + found.uncertainty().source().description() + "."));
    }

    private static Table states(StateSpaceForecast result) {
        return Table.forScripts(
                "states",
                "state,period,filtered,filtered_std_error,smoothed,smoothed_std_error",
                result.states().stream()
                        .flatMap(state -> state.filtered().mean().span().periods().stream()
                                .map(period -> Cell.row(
                                        state.name(),
                                        period,
                                        state.filtered().mean().get(period),
                                        state.filtered().standardError().get(period),
                                        state.smoothed().mean().get(period),
                                        state.smoothed().standardError().get(period))))
                        .toList());
    }

    /** Missing throughout for a shown series that is not a signal. */
    static StateSpaceForecast.Theory theory(StateSpaceForecast result, int series) {
        Series none = Series.of(result.paths().forecast().window().first(), Double.NaN);
        return series < result.theory().size()
                ? result.theory().get(series)
                : new StateSpaceForecast.Theory(none, none);
    }

    private static Table forecast(StateSpaceForecast result) {
        List<List<Cell>> rows = new ArrayList<>();
        Forecast forecast = result.paths().forecast();
        for (int i = 0; i < forecast.series().size(); i++) {
            StateSpaceForecast.Theory theory = theory(result, i);
            for (Period period : forecast.window().periods()) {
                Distribution spread = result.paths()
                        .fullest()
                        .distributions()
                        .get(i)
                        .get(period.since(forecast.window().first()));
                rows.add(Cell.row(
                        forecast.series().get(i).shown().text(),
                        period,
                        theory.mean().get(period),
                        theory.standardError().get(period),
                        spread.mean(),
                        spread.standardError(),
                        spread.quantile(0.025),
                        spread.quantile(0.975),
                        forecast.series().get(i).actual().get(period),
                        result.paths().fullest().sources()));
            }
        }
        return Table.forScripts(
                "forecast", "series,period,theory_mean,theory_std_error,mean,std_error,q025,q975,actual,sources", rows);
    }

    private static Table accuracy(StateSpaceForecast result) {
        List<SolvedSeries> series = result.paths().forecast().series();
        return Table.forScripts(
                "rmsfe",
                "series,theory_rmsfe,rmsfe",
                IntStream.range(0, series.size())
                        .mapToObj(i -> Cell.row(
                                series.get(i).shown().text(),
                                result.rmsfe(i, theory(result, i).mean()),
                                result.rmsfe(i, result.simulated(i, Distribution::mean))))
                        .toList());
    }

    /** One series' forecast both ways, beside what happened. */
    public static Table comparison(StateSpaceForecast result, int index) {
        Forecast forecast = result.paths().forecast();
        SolvedSeries series = forecast.series().get(index);
        Series mean = result.simulated(index, Distribution::mean);
        String paths = "Monte Carlo (" + result.paths().fullest().sources() + ")";
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<List<String>, Series> row = (headings, values) -> {
            if (forecast.window().periods().stream().anyMatch(values::has)) {
                rows.add(PathFormat.row(
                        headings.get(0), headings.get(1), values.values(forecast.window()), PathFormat.places(series)));
            }
        };
        row.accept(List.of("Actual", ""), series.actual());
        row.accept(List.of("Mean", paths), mean);
        row.accept(List.of("", "Theory (u)"), theory(result, index).mean());
        row.accept(List.of("Std. error", paths), result.simulated(index, Distribution::standardError));
        row.accept(List.of("", "Theory (u)"), theory(result, index).standardError());
        double rmsfe = result.rmsfe(index, mean);
        return Table.forPeople(
                "forecast-" + PathFormat.slugs(forecast.series()).get(index),
                PathFormat.withUnits(series.shown()),
                PathFormat.columns(
                        forecast.window(),
                        Table.Column.of("Statistic"),
                        new Table.Column(
                                "By",
                                "Monte Carlo: over the simulated paths, which draw the sources named: u shocks, c coefficients, e exogenous series. Theory: the Kalman filter's formulas, which allow for the shocks alone.")),
                rows,
                Double.isNaN(rmsfe)
                        ? ""
                        : "Root mean squared forecast error of the Monte Carlo mean: " + Decimals.significant(rmsfe, 4)
                                + ".");
    }
}
