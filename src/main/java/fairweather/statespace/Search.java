package fairweather.statespace;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.lanes.Normals;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.progress.ProgressListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How the likelihood is maximised. It may have several peaks, so the search starts from several seeded points.
 *
 * @param starts the first uses the model's starting values, where it gives them
 */
public record Search(int starts, StandardErrors standardErrors) {
    public static final Search DEFAULT = new Search(16, StandardErrors.HESSIAN);

    private static final int MOST_STARTS = 1000;
    private static final int ATTEMPTS = 40;

    /** Peaks whose log likelihoods differ by less are equally high. */
    private static final double TIE = 1e-6;

    /** What the covariance of the estimates is the inverse of. */
    public enum StandardErrors {
        HESSIAN("the Hessian"),
        OUTER("the outer product of the scores");

        private final String description;

        StandardErrors(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    public Search {
        if (starts < 1 || starts > MOST_STARTS) {
            throw new BadInputException(
                    "the search takes from 1 to " + Wording.count(MOST_STARTS, "start") + ", not " + starts);
        }
    }

    /** The end of each search, highest first. */
    public List<Peak> run(Likelihood likelihood, CancelSignal cancel) {
        return run(likelihood, ProgressListener.none(), cancel);
    }

    /** The end of each search, highest first. The listener counts them. */
    public List<Peak> run(Likelihood likelihood, ProgressListener<?> listener, CancelSignal cancel) {
        List<Peak> peaks = new ArrayList<>();
        int count = likelihood.unknowns().isEmpty() ? 1 : starts;
        Pipeline.inOrder(
                Runtime.getRuntime().availableProcessors(),
                count,
                index -> Bfgs.from(likelihood, feasibleStart(likelihood, index), cancel),
                peak -> {
                    peaks.add(peak);
                    listener.counted(peaks.size(), count);
                },
                cancel);
        cancel.throwIfCancelled();
        return ranked(peaks);
    }

    /**
     * A shock's sign is seldom identified, so the highest peak has mirror images that only rounding ranks. The one
     * that was found first leads, and so the signs are those of the model's starting values if they reach it.
     */
    private static List<Peak> ranked(List<Peak> inOrderFound) {
        List<Peak> peaks = new ArrayList<>(inOrderFound);
        peaks.sort(Comparator.comparingDouble(Peak::logLikelihood).reversed());
        double top = peaks.get(0).logLikelihood();
        inOrderFound.stream()
                .filter(peak -> top - peak.logLikelihood() < TIE)
                .findFirst()
                .flatMap(first -> peaks.stream()
                        .filter(peak -> haveSameSigns(peak, first))
                        .findFirst())
                .ifPresent(leader -> Collections.rotate(peaks.subList(0, peaks.indexOf(leader) + 1), 1));
        return peaks;
    }

    private static boolean haveSameSigns(Peak one, Peak other) {
        return IntStream.range(0, one.coefficients().length)
                .allMatch(i -> (one.coefficients()[i] < 0) == (other.coefficients()[i] < 0));
    }

    private static double[] feasibleStart(Likelihood likelihood, int index) {
        return IntStream.range(0, ATTEMPTS)
                .mapToObj(attempt -> start(likelihood.unknowns(), index, attempt))
                .filter(start -> Double.isFinite(likelihood.at(start)))
                .findFirst()
                .orElseGet(() -> start(likelihood.unknowns(), 0, 0));
    }

    /** A seeded point within the bounds. Each further attempt lies nearer zero, where most models are stationary. */
    public static double[] start(List<Likelihood.Unknown> unknowns, int index, int attempt) {
        Random random = new Random(Normals.mix(1 + (long) index * ATTEMPTS + attempt));
        double reach = Math.pow(0.9, attempt);
        return unknowns.stream()
                .mapToDouble(unknown -> {
                    double share = random.nextDouble();
                    double sign = index > 0 && random.nextInt(4) == 0 ? -1 : 1;
                    double distance = unknown.size() * reach * share * (index % 2 == 0 ? 1 : 3);
                    if (unknown.start().isPresent() && index % 2 == 0 && attempt < ATTEMPTS / 2) {
                        double jitter = index + attempt == 0 ? 1 : 0.5 + share;
                        return Math.max(
                                unknown.low(),
                                Math.min(unknown.high(), unknown.start().getAsDouble() * jitter));
                    }
                    if (sign * distance > unknown.low() && sign * distance < unknown.high()) {
                        return sign * distance;
                    }
                    return unknown.at(
                            Double.isFinite(unknown.high() - unknown.low())
                                    ? share * Math.PI / 2
                                    : Math.sqrt(share * reach));
                })
                .toArray();
    }
}
