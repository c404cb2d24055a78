package fairweather.evaluation;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Murphy's (1973) split over bins of probability: QPS = calibration − resolution + uncertainty + what lies within the
 * bins (Stephenson, Coelho and Jolliffe 2008).
 *
 * @param bins those that are not empty
 * @param withinBins what the probabilities' differences from their bins' means add to QPS; it may be negative
 */
public record Reliability(
        List<Bin> bins, double calibration, double resolution, double uncertainty, double withinBins) {
    private static final int BINS = 10;

    /** For probabilities that do not vary within a bin. */
    public Reliability(List<Bin> bins, double calibration, double resolution, double uncertainty) {
        this(bins, calibration, resolution, uncertainty, 0);
    }

    /** The windows whose probabilities lie in one tenth of the range. */
    public record Bin(int count, double meanProbability, double frequency) {}

    static Reliability of(List<Prediction> scored) {
        List<Bin> bins = scored.stream()
                .collect(Collectors.groupingBy(
                        one -> Math.min(BINS - 1, (int) (BINS * one.probability())), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new Bin(
                        members.size(),
                        Scores.mean(members, Prediction::probability),
                        Scores.mean(members, Prediction::realised)))
                .toList();
        double frequency = Scores.mean(scored, Prediction::realised);
        double uncertainty = 2 * frequency * (1 - frequency);
        ToDoubleFunction<ToDoubleFunction<Bin>> meanSquare = gap -> bins.stream()
                        .mapToDouble(bin -> 2 * bin.count() * Math.pow(gap.applyAsDouble(bin), 2))
                        .sum()
                / scored.size();
        double calibration = meanSquare.applyAsDouble(bin -> bin.meanProbability() - bin.frequency());
        double resolution = meanSquare.applyAsDouble(bin -> bin.frequency() - frequency);
        return new Reliability(
                bins,
                calibration,
                resolution,
                uncertainty,
                Scores.mean(scored, Prediction::loss) - (calibration - resolution + uncertainty));
    }
}
