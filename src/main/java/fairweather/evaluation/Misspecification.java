package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Fair's (1980) adjustment of a forecast's variance, by d: how far the squared errors of past forecasts, made outside
 * the sample with the actual exogenous values, exceeded the variance that the model gave them.
 *
 * @param starts those that could be forecast from
 * @param rows by shown series, then by horizon
 */
@API(status = INTERNAL)
public record Misspecification(SimulationResult result, Span starts, List<List<Row>> rows, List<Diagnostic> notes) {

    /**
     * One series at one horizon.
     *
     * @param count the starts that d is the mean of
     * @param d in the series' squared units
     * @param relative whether d was averaged as a share of the squared forecast, since the series trends
     */
    public record Row(int count, double mean, double standardError, double d, boolean relative) {
        /** NaN if the variance would be negative. */
        public double adjusted() {
            return Math.sqrt(standardError * standardError + d);
        }
    }

    private static final int FEW = 20;

    /** What one past forecast said, by series and horizon. */
    private record Past(Period start, List<List<Distribution>> said) {}

    /** The first start that leaves half the sample to estimate on, or the last 15 years if that is less. */
    public static Period usualStart(Forecast forecast) {
        Period start = forecast.window().first();
        int known = start.since(forecast.estimated().errorSample().hull().first());
        return start.plus(
                -Math.max(1, Math.min(known / 2, 15 * start.frequency().periodsPerYear())));
    }

    /** The listener counts the starts. */
    public static Misspecification of(
            SimulationResult result, Period from, ProgressListener<?> listener, CancelSignal cancel) {
        Forecast forecast = result.forecast();
        Period end =
                Collections.min(List.of(forecast.window().first(), ForecastSettings.afterData(forecast.estimated())));
        if (from.frequency() != end.frequency() || !from.isBefore(end)) {
            throw new BadInputException(
                    "misspecification is measured from a period before %s, not from %s".formatted(end, from));
        }
        Span starts = new Span(from, end.plus(-1));
        List<Past> past = new ArrayList<>();
        NavigableMap<Period, String> failed = new TreeMap<>();
        for (Period start : starts.periods()) {
            try {
                past.add(forecastFrom(start, Math.min(forecast.window().length(), end.since(start)), result, cancel));
            } catch (ProblemException problem) {
                failed.put(start, problem.diagnostics().get(0).message());
            }
            listener.counted(past.size() + failed.size(), starts.length());
        }
        if (past.isEmpty()) {
            throw new BadInputException("no start in " + starts + " could be forecast from: "
                    + failed.lastEntry().getValue());
        }
        List<List<Row>> rows = IntStream.range(0, forecast.series().size())
                .mapToObj(series -> rows(result, series, past))
                .toList();
        List<Diagnostic> notes = new ArrayList<>();
        if (!failed.isEmpty()) {
            notes.add(Diagnostic.warning("misspecification leaves out %s, such as %s: %s"
                    .formatted(
                            Wording.count(failed.size(), "start"),
                            failed.firstKey(),
                            failed.firstEntry().getValue())));
        }
        int fewest =
                rows.stream().flatMap(List::stream).mapToInt(Row::count).min().orElse(FEW);
        if (fewest < FEW) {
            notes.add(Diagnostic.warning(
                    "at its longest horizon row d rests on %s, which is too few to trust; start earlier"
                            .formatted(Wording.count(fewest, "past forecast"))));
        }
        return new Misspecification(result, starts, rows, notes);
    }

    /** Each start has its own seed, so that simulation error averages out. */
    private static Past forecastFrom(Period start, int horizon, SimulationResult now, CancelSignal cancel) {
        EstimatedModel full = now.forecast().estimated();
        EstimatedModel then = Reestimation.EXPANDING.forWindow(start, full, cancel);
        if (then.equations().stream()
                .anyMatch(own -> !own.isShrunk()
                        && own.fit().degreesOfFreedom() < Math.max(5, own.fit().coefficients()))) {
            throw new BadInputException("too few periods come before it");
        }
        Model model = then.model()
                .withEvents(List.of())
                .showing(now.forecast().series().stream()
                        .map(SolvedSeries::shown)
                        .toList())
                .withScenario(new Scenario(Scenario.BASELINE, Scenario.BASELINE, List.of(), Place.NOWHERE));
        ForecastSettings settings = now.forecast()
                .settings()
                .withWindow(Span.of(start, horizon))
                .withBasePath(BasePath.ACTUAL)
                .withScenario(Scenario.BASELINE);
        SimulationResult result = new Simulation(
                        Forecast.forSimulation(then.withModel(model), settings),
                        now.settings()
                                .withTrials((int) now.trials())
                                .withSources(Sources.parseList("uc"))
                                .withSeed(now.settings().seed() + start.index()))
                .run(ProgressListener.none(), cancel);
        cancel.throwIfCancelled();
        return new Past(start, result.fullest().distributions());
    }

    private static List<Row> rows(SimulationResult now, int index, List<Past> past) {
        SolvedSeries series = now.forecast().series().get(index);
        boolean relative = trends(series, now.forecast().window().first());
        Sample sample = now.forecast().estimated().errorSample();
        // Periods that the model sets aside, such as the pandemic's, say as little about its errors as about its
        // coefficients.
        Predicate<Period> leftOut = period -> sample.hull().contains(period) && !sample.contains(period);
        List<Row> rows = new ArrayList<>();
        for (Distribution own : now.fullest().distributions().get(index)) {
            int step = rows.size();
            DoubleSummaryStatistics excess = past.stream()
                    .filter(then -> step < then.said.get(index).size()
                            && Span.of(then.start, step + 1).periods().stream().noneMatch(leftOut))
                    .mapToDouble(then -> {
                        Distribution said = then.said.get(index).get(step);
                        double miss = series.actual().get(then.start.plus(step)) - said.mean();
                        return (miss * miss - Math.pow(said.standardError(), 2))
                                / (relative ? said.mean() * said.mean() : 1);
                    })
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double d = excess.getSum() / excess.getCount() * (relative ? own.mean() * own.mean() : 1);
            rows.add(new Row((int) excess.getCount(), own.mean(), own.standardError(), d, relative));
        }
        return rows;
    }

    /** Whether it is an amount, not a logarithm, that is always positive and grows or shrinks by more than chance would have it. */
    private static boolean trends(SolvedSeries series, Period start) {
        double[] growth = series.actual().span().periods().stream()
                .filter(period -> period.isBefore(start)
                        && series.actual().has(period)
                        && series.actual().has(period.plus(-1)))
                .mapToDouble(period -> Math.log(series.actual().get(period))
                        - Math.log(series.actual().get(period.plus(-1))))
                .toArray();
        return !References.contains(
                        series.shown().value(),
                        part -> part instanceof Expr.Call call && call.function() == Builtin.LOG)
                && Math.abs(Vectors.mean(growth)) * growth.length
                        > 3 * Math.sqrt(Vectors.sumOfSquares(Vectors.demeaned(growth)));
    }
}
