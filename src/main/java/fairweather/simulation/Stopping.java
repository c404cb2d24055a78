package fairweather.simulation;

import java.util.function.Supplier;
import java.util.stream.Stream;

/** When a run ends: after its count, or else at the first checkpoint where every probability is as precise as was asked. */
final class Stopping {
    /** The checkpoints are this far apart whatever the threads and the shown series, so the seed alone decides the count. It is a multiple of any batch. */
    private static final int SPACING = 1600;

    /** A rare {@code given} could otherwise keep a run going for hours. This many times what an even chance needs is the limit. */
    private static final int PATIENCE = 20;

    private final double precision;
    private final int most;
    private int expected;

    /** With no event there is nothing to be precise about, and the count holds. */
    Stopping(TrialSettings settings, boolean hasEvents) {
        precision = hasEvents ? settings.precision() : 0;
        most = precision == 0
                ? settings.trials()
                : (int) Math.min(TrialSettings.MOST_TRIALS, PATIENCE * forEvenChance(precision));
        expected = precision == 0 ? most : (int) forEvenChance(precision);
    }

    static long forEvenChance(double points) {
        return checkpointFrom(Math.pow(Probability.Z_95 * 50 / points, 2));
    }

    private static long checkpointFrom(double trials) {
        return SPACING * (long) Math.ceil(trials / SPACING);
    }

    /** Half the width of the 95% interval, in percentage points; infinite if no trial counts. */
    static double margin(Probability probability) {
        return probability.basis() == 0 ? Double.POSITIVE_INFINITY : 50 * (probability.high() - probability.low());
    }

    /** How many trials may follow so many before the run must be looked at again. */
    long roomAfter(long trials) {
        return (precision == 0 ? most : Math.min(most, checkpointFrom(trials + 1.0))) - trials;
    }

    /** Takes the probabilities after so many trials. */
    void review(long trials, Supplier<Stream<Probability>> probabilities) {
        if (precision > 0 && trials % SPACING == 0) {
            double ratio =
                    probabilities.get().mapToDouble(Stopping::margin).max().orElse(0) / precision;
            expected = (int)
                    (ratio <= 1
                            ? trials
                            : checkpointFrom(Math.min(most, Math.max(trials + 1.0, trials * ratio * ratio))));
        }
    }

    /** The count that the run will end at, as far as can be told. It equals the trials so far only once the run is over. */
    int expected() {
        return expected;
    }

    int most() {
        return most;
    }
}
