package fairweather.simulation;

import fairweather.series.Period;

/**
 * The trials that failed at one equation in one period.
 *
 * @param firstTrial counted from 1, as {@link Simulation#replay} takes it
 */
public record Discard(String variable, Period period, long count, long firstTrial) {}
