package fairweather.simulation;

import fairweather.engine.Failure;
import org.jspecify.annotations.Nullable;

/** The outputs of a run of consecutive trials, on their way from the thread that solved them to the tally. */
final class Chunk {
    /** By series and step, {@code series * horizon + step}, then by trial. */
    final double[][] paths;
    /** By condition, then by trial. */
    final double[][] conditions;

    final @Nullable Failure[] failures;
    long firstTrial;
    int size;

    Chunk(int cells, int conditionCount, int capacity) {
        paths = new double[cells][capacity];
        conditions = new double[conditionCount][capacity];
        failures = new Failure[capacity];
    }

    void copy(Chunk twin) {
        for (int i = 0; i < paths.length; i++) {
            System.arraycopy(twin.paths[i], 0, paths[i], 0, size);
        }
        for (int i = 0; i < conditions.length; i++) {
            System.arraycopy(twin.conditions[i], 0, conditions[i], 0, size);
        }
        System.arraycopy(twin.failures, 0, failures, 0, size);
    }
}
