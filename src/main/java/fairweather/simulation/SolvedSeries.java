package fairweather.simulation;

import fairweather.language.Shown;
import fairweather.series.Series;

/**
 * A shown series.
 *
 * @param solution over the window
 * @param actual over all the data
 */
public record SolvedSeries(Shown shown, Series solution, Series actual) {}
