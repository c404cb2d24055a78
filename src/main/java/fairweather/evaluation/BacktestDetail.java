package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.health.HealthCheck;
import fairweather.series.Period;
import fairweather.simulation.Sources;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What a backtest has to tell besides its scores.
 *
 * @param now the latest window that can be forecast, whether or not it is among the starts
 * @param latest each contender's probability for it, by event and then by contender
 * @param fanSources those that the fans draw
 * @param fans by series, and then by horizon
 * @param periodsAhead the names of the first events that make one test in each of several periods
 * @param notes on the contenders
 * @param roughWindows how many have had only a first few of their trials
 */
@API(status = INTERNAL)
public record BacktestDetail(
        HealthCheck health,
        Period now,
        Map<String, Map<String, Double>> latest,
        Sources fanSources,
        List<FanCoverage> fans,
        List<String> periodsAhead,
        List<Diagnostic> notes,
        int roughWindows) {
    /** NaN if it has none. */
    public double probabilityNow(EventRecord event, Track track) {
        return latest.getOrDefault(event.name(), Map.of()).getOrDefault(track.model(), Double.NaN);
    }
}
