package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * How a scenario changes one series in one period, trial by trial, on the same draws as the baseline.
 *
 * @param percent of the baseline's size in each trial
 */
@API(status = INTERNAL)
public record Response(Distribution difference, Distribution percent) {}
