package fairweather.simulation;

import java.util.List;

/**
 * The baseline, run on the draws of a scenario's fullest set of sources.
 *
 * @param changes for each event
 * @param responses for each shown series, in each period of the window
 */
public record Comparison(Forecast forecast, SourceResult result, List<Change> changes, List<List<Response>> responses) {
    /** With no responses. */
    public Comparison(Forecast forecast, SourceResult result, List<Change> changes) {
        this(forecast, result, changes, List.of());
    }
}
