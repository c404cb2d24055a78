package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's check of its intervals. An autoregression fitted to one series is taken as the truth; many samples are
 * drawn from it; and each sample's interval either holds the true P or does not.
 *
 * @param length of each sample
 * @param plain the share of intervals that held it at each horizon, for the bootstrap without refinements
 */
public record Coverage(int length, int experiments, double[] plain, double[] corrected) {
    private static final int MOST = 100_000;

    /** The truth has the settings' own order, and in each sample the AIC chooses. */
    public static List<Coverage> run(
            PredictabilitySettings settings,
            Dataset data,
            List<Integer> lengths,
            int experiments,
            ProgressListener<String> listener,
            CancelSignal cancel) {
        if (experiments < 1
                || experiments > MOST
                || settings.bootstrap().replications() == 0
                || lengths.stream().anyMatch(length -> length < 1 || length > MOST)) {
            throw new BadInputException("the experiments and their lengths run from 1 to " + MOST
                    + ", and they need at least one replication");
        }
        SeriesChoice.Columns columns =
                settings.choice().read(settings.choice().series().get(0), data);
        FittedSeries truth =
                new FittedSeries(columns.shown().text(), columns.values(), settings.fitting(), settings.measure());
        if (truth.isExplosive()
                || settings.fitting().unitRoot()
                || settings.fitting().hp().isPresent()) {
            throw new BadInputException("the experiment needs a stationary autoregression of an unfiltered series");
        }
        List<Coverage> results = new ArrayList<>();
        for (int length : lengths) {
            double[][] hits = new double[2][settings.measure().near()];
            AtomicLong done = new AtomicLong((long) results.size() * experiments);
            Pipeline.inOrder(
                    settings.bootstrap().threads(),
                    experiments,
                    index -> experiment(settings, truth, length, index, cancel),
                    held -> {
                        IntStream.range(0, 2).forEach(kind -> Vectors.addScaled(hits[kind], 1, held[kind]));
                        listener.advanced(done.incrementAndGet(), (long) lengths.size() * experiments, () -> "");
                    },
                    cancel);
            results.add(new Coverage(
                    length,
                    experiments,
                    Vectors.scaled(hits[0], 1.0 / experiments),
                    Vectors.scaled(hits[1], 1.0 / experiments)));
        }
        return results;
    }

    private static double[][] experiment(
            PredictabilitySettings settings, FittedSeries truth, int length, int index, CancelSignal cancel) {
        RandomGenerator random = Bootstrap.stream(settings.bootstrap().seed() + length, index);
        FittedSeries sample = new FittedSeries(
                "each experiment",
                truth.simulate(length, random),
                settings.fitting().withLags(OptionalInt.empty()),
                settings.measure());
        Bootstrap bootstrap = new Bootstrap(settings.bootstrap().replications(), random.nextLong(), 1);
        double[] target = truth.predictability();
        return Stream.of(false, true)
                .map(refined -> {
                    List<double[]> replicates = new ArrayList<>();
                    bootstrap.run(sample, refined, replicates, () -> {}, cancel);
                    double[][] edges = Bootstrap.interval(replicates, target.length);
                    return IntStream.range(0, target.length)
                            .mapToDouble(j -> edges[0][j] <= target[j] && target[j] <= edges[1][j] ? 1 : 0)
                            .toArray();
                })
                .toArray(double[][]::new);
    }
}
