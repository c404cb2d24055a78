package fairweather.simulation;

import java.util.List;

/**
 * What the trials of one set of sources have shown.
 *
 * @param probabilities for each event
 * @param convergence for each event, its estimate at ever larger numbers of trials
 * @param distributions for each shown series, in each period of the window
 * @param discards most frequent first
 */
public record SourceResult(
        Sources sources,
        long solved,
        long failed,
        List<Probability> probabilities,
        List<List<Probability>> convergence,
        List<List<Distribution>> distributions,
        List<Discard> discards) {}
