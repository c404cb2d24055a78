package fairweather.simulation;

import java.util.List;

/**
 * The baseline, run on the draws of a scenario's fullest set of sources.
 *
 * @param changes for each event
 */
public record Comparison(Forecast forecast, SourceResult result, List<Change> changes) {}
