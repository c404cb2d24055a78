package fairweather.simulation;

import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Where a shown series is not forecast but given: by the data at their ragged edge, or by an assumption. */
final class GivenPeriods {
    /** A published figure is rounded, and an identity may miss it by this share. */
    private static final double ROUNDING = 1e-4;

    private GivenPeriods() {}

    /** The periods of the solved span, and for each whether it is the data that give it. */
    static Map<Period, Boolean> of(Forecast forecast, int index) {
        SolvedSeries series = forecast.series().get(index);
        Expr value = series.shown().value();
        boolean endogenous = !Collections.disjoint(
                References.names(value), forecast.estimated().model().endogenous());
        Series path = forecast.solvedPath(index);
        Map<Period, Boolean> periods = new TreeMap<>();
        for (Goal goal : forecast.goalsMet()) {
            double actual = series.actual().get(goal.period());
            if (!goal.known() && goal.assumption().subject().toString().equals(value.toString())) {
                periods.put(goal.period(), false);
            } else if (goal.known()
                    && endogenous
                    && Math.abs(actual - path.get(goal.period())) <= ROUNDING * (1 + Math.abs(actual))) {
                periods.putIfAbsent(goal.period(), true);
            }
        }
        return periods;
    }

    static Map<Period, Double> values(Forecast forecast, int index) {
        Map<Period, Double> values = new TreeMap<>();
        of(forecast, index)
                .keySet()
                .forEach(period -> values.put(period, forecast.solvedPath(index).get(period)));
        return values;
    }
}
