package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Expr;
import fairweather.language.Shown;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.Distribution;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How often a series' outcome lay within the bands of its fan chart.
 *
 * @param horizon how many periods ahead, from 1
 * @param count the outcomes that are known
 */
@API(status = INTERNAL)
public record FanCoverage(Shown series, int horizon, int count, int within50, int within70, int within90) {
    /** For one window, against what each series came to in each period. */
    static List<FanCoverage> of(SimulationResult result, ToDoubleBiFunction<Expr, Period> outcome) {
        List<FanCoverage> cells = new ArrayList<>();
        Iterator<List<Distribution>> paths = result.fullest().distributions().iterator();
        for (SolvedSeries series : result.forecast().series()) {
            double[] actual = Series.of(
                            result.forecast().window(),
                            period -> outcome.applyAsDouble(series.shown().value(), period))
                    .values();
            List<Distribution> path = paths.next();
            IntStream.range(0, actual.length)
                    .filter(step ->
                            Double.isFinite(actual[step]) && path.get(step).standardError() > 0)
                    .forEach(step -> cells.add(of(series.shown(), step + 1, path.get(step), actual[step])));
        }
        return cells;
    }

    private static FanCoverage of(Shown series, int horizon, Distribution fan, double actual) {
        ToIntBiFunction<Double, Double> within =
                (low, high) -> actual >= fan.quantile(low) && actual <= fan.quantile(high) ? 1 : 0;
        return new FanCoverage(
                series,
                horizon,
                1,
                within.applyAsInt(0.25, 0.75),
                within.applyAsInt(0.15, 0.85),
                within.applyAsInt(0.05, 0.95));
    }

    /** With the counts of both. */
    public FanCoverage plus(FanCoverage other) {
        return new FanCoverage(
                series,
                horizon,
                count + other.count,
                within50 + other.within50,
                within70 + other.within70,
                within90 + other.within90);
    }
}
