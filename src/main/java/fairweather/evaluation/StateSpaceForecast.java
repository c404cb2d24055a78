package fairweather.evaluation;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.RecentVolatility;
import fairweather.estimation.StateSpaceFit;
import fairweather.language.StateSpace;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.statespace.Belief;
import fairweather.statespace.KalmanFilter;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Monte Carlo paths beside the forecast that the filter gives in closed form.
 *
 * @param theory for each signal; they are also the first of the series that the paths show
 */
public record StateSpaceForecast(
        StateSpaceFit fit, List<StatePath> states, List<Theory> theory, SimulationResult paths) {
    /** A mean and its standard error in each period. */
    public record Theory(Series mean, Series standardError) {
        /** The edge of the 95% interval: −1 for the lower, and 1 for the upper. */
        public Series edge(int side) {
            return Series.of(
                    mean.span(), period -> mean.get(period) + side * 1.959963984540054 * standardError.get(period));
        }
    }

    /** A state over the sample, given the signals up to each period and given them all. */
    public record StatePath(String name, Theory filtered, Theory smoothed) {}

    /** Given whatever is known or assumed of the signals. There is none if something else is assumed. */
    static List<Theory> theory(StateSpaceFit fit, Forecast forecast) {
        Span window = forecast.solvedSpan();
        List<String> signals = fit.estimates().model().signals().stream()
                .map(StateSpace.Row::name)
                .toList();
        if (forecast.estimated().model().applying(forecast.settings().scenario()).stream()
                .flatMap(scenario -> scenario.assumptions().stream())
                .anyMatch(own -> !own.using().isEmpty()
                        || !signals.contains(own.subject().toString()))) {
            return List.of();
        }
        SignalMoments moments = new SignalMoments(
                fit.systemFrom(window.first(), forecast.data()),
                fit.before(window.first()),
                signals.size(),
                window.length(),
                Arrays.stream(RecentVolatility.before(window.first(), forecast.estimated())
                                .scales())
                        .findFirst()
                        .orElse(1));
        IntStream.range(0, signals.size())
                .forEach(i -> forecast.assumedValues(i)
                        .forEach((period, value) -> moments.give(i, period.since(window.first()), value)));
        return IntStream.range(0, signals.size())
                .mapToObj(i -> moments.of(i, forecast.window()))
                .toList();
    }

    static List<StatePath> states(StateSpaceFit fit) {
        KalmanFilter filter = fit.overSample();
        List<Belief> smoothed = filter.smoothed();
        Period first = fit.estimates().sample().hull().first();
        BiFunction<List<Belief>, Integer, Theory> path = (beliefs, i) -> new Theory(
                Series.of(
                        first,
                        beliefs.stream()
                                .mapToDouble(belief -> belief.knows(i) ? belief.mean()[i] : Double.NaN)
                                .toArray()),
                Series.of(
                        first,
                        beliefs.stream()
                                .mapToDouble(belief -> belief.standardError(i))
                                .toArray()));
        return IntStream.range(0, fit.estimates().model().states().size())
                .mapToObj(i -> new StatePath(
                        fit.elements().get(i).name(), path.apply(filter.filtered(), i), path.apply(smoothed, i)))
                .toList();
    }

    /** A statistic of one shown series over the trials. */
    public Series simulated(int series, ToDoubleFunction<Distribution> statistic) {
        return Series.of(
                paths.forecast().window().first(),
                paths.fullest().distributions().get(series).stream()
                        .mapToDouble(statistic)
                        .toArray());
    }

    /** The root mean squared error of a forecast of one shown series, where the data hold outcomes; else NaN. */
    public double rmsfe(int series, Series forecast) {
        Series actual = paths.forecast().series().get(series).actual();
        return Vectors.rootMeanSquare(Series.of(forecast.span(), period -> actual.get(period) - forecast.get(period))
                .values());
    }

    public List<Diagnostic> notes() {
        return Stream.concat(fit.estimates().notes().stream(), paths.notes().stream())
                .distinct()
                .toList();
    }
}
