package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.lanes.Normals;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.simulation.TrialSettings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Percentile intervals from the 5% to the 95% point. Each replication has a stream of its own, so the number of threads
 * changes no digit.
 *
 * @param replications zero for no intervals
 */
public record Bootstrap(int replications, long seed, int threads) {
    public static final Bootstrap DEFAULT =
            new Bootstrap(1000, TrialSettings.DEFAULT.seed(), TrialSettings.DEFAULT.threads());

    private static final int MOST = 20_000;
    private static final int CHUNK = 25;

    public Bootstrap {
        if (replications < 0 || replications > MOST) {
            throw new BadInputException(
                    "the bootstrap takes from 0 to " + Wording.count(MOST, "replication") + ", not " + replications);
        }
        TrialSettings.requireThreads(threads);
    }

    static RandomGenerator stream(long seed, long index) {
        return new SplittableRandom(Normals.mix(Normals.mix(seed) + index));
    }

    /** Adds the replicates to the list in order, and reports after every few. */
    void run(FittedSeries fitted, boolean refined, List<double[]> replicates, Runnable advanced, CancelSignal cancel) {
        Pipeline.inOrder(
                threads,
                (replications + CHUNK - 1) / CHUNK,
                chunk -> IntStream.range(chunk * CHUNK, Math.min(replications, (chunk + 1) * CHUNK))
                        .mapToObj(i -> {
                            cancel.throwIfCancelled();
                            return fitted.replicate(stream(seed, i), refined);
                        })
                        .toList(),
                more -> {
                    replicates.addAll(more);
                    advanced.run();
                },
                cancel);
    }

    /** The lower and the upper edge, each by horizon. */
    static double[][] interval(List<double[]> replicates, int horizons) {
        double[][] edges = new double[2][horizons];
        for (int j = 0; j < horizons; j++) {
            int horizon = j;
            double[] sorted = replicates.stream()
                    .mapToDouble(one -> one[horizon])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            edges[0][j] = Vectors.quantileOfSorted(sorted, 0.05);
            edges[1][j] = Vectors.quantileOfSorted(sorted, 0.95);
        }
        return edges;
    }

    public Bootstrap withReplications(int other) {
        return new Bootstrap(other, seed, threads);
    }

    public Bootstrap withSeed(long other) {
        return new Bootstrap(replications, other, threads);
    }
}
