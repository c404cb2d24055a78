package fairweather.simulation;

import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.language.BaselineValues;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How much of the baseline a scenario needs solved beside it in each trial.
 *
 * @param series those that the word {@code baseline} stands for, and any that make the baseline solve each of the scenario's equations
 */
record BaselineReference(Span span, List<Shown> series) {
    /** Empty if the scenario neither reads the baseline's values nor inherits its errors. */
    static Optional<BaselineReference> of(
            EstimatedModel estimated, AppliedScenarios scenarios, ForecastPlan plan, AssumedPaths assumed) {
        List<Shown> series = new ArrayList<>();
        BaselineValues.readBy(scenarios.chosen())
                .forEach((name, value) -> series.add(new Shown(value, name, name, "", Place.NOWHERE)));
        Optional<Span> span = series.isEmpty() ? scenarios.metBeforehand() : Optional.of(scenarios.solved);
        if (scenarios.metBeforehand().isPresent()) {
            // An error that the baseline did not solve for would miss the news that its correlations bring.
            Stream.of(
                            plan.shown.stream().map(Shown::value),
                            plan.events.stream().flatMap(event -> event.conditions().stream()),
                            scenarios.changes().stream().map(Scenario.Change::value),
                            assumed.outputs().stream())
                    .flatMap(parts -> parts)
                    .flatMap(part -> References.names(part).stream())
                    .distinct()
                    .filter(estimated.model().endogenous()::contains)
                    .forEach(name -> series.add(Shown.of(Exprs.name(name), Place.NOWHERE)));
        }
        return span.map(periods -> new BaselineReference(periods, series));
    }

    /** The series that the word {@code baseline} stands for, by their names. Each is its history before the window. */
    static Map<String, Series> values(Forecast baseline, Span window) {
        Map<String, Series> values = new HashMap<>();
        for (SolvedSeries one : baseline.series()) {
            if (BaselineValues.isOne(one.shown().text())) {
                values.put(
                        one.shown().text(),
                        Series.of(
                                window.reachingBack(Limits.LAG),
                                period -> (window.contains(period) ? one.solution() : one.actual()).get(period)));
            }
        }
        return values;
    }
}
