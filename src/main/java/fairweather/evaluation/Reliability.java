package fairweather.evaluation;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Murphy's (1973) split, QPS = calibration − resolution + uncertainty, over bins of probability.
 * Resolution takes in the variation within the bins, so that the sum is exact.
 *
 * @param bins those that are not empty
 */
public record Reliability(List<Bin> bins, double calibration, double resolution, double uncertainty) {
    private static final int BINS = 10;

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
        double calibration = bins.stream()
                        .mapToDouble(bin -> 2 * bin.count() * Math.pow(bin.meanProbability() - bin.frequency(), 2))
                        .sum()
                / scored.size();
        return new Reliability(
                bins, calibration, uncertainty + calibration - Scores.mean(scored, Prediction::loss), uncertainty);
    }
}
