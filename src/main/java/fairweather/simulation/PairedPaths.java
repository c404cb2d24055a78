package fairweather.simulation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up the differences between a scenario's trials and the baseline's. */
final class PairedPaths {
    private final int horizon;
    private final RunningDistribution[] differences;
    private final RunningDistribution[] percents;
    private double[] scratch = new double[0];

    PairedPaths(int series, int horizon) {
        this.horizon = horizon;
        this.differences = Stream.generate(RunningDistribution::new)
                .limit((long) series * horizon)
                .toArray(RunningDistribution[]::new);
        this.percents = Stream.generate(RunningDistribution::new)
                .limit(differences.length)
                .toArray(RunningDistribution[]::new);
    }

    /** The trials that failed have already been blanked. */
    void add(Chunk baseline, Chunk scenario) {
        scratch = scratch.length < baseline.size ? new double[baseline.size] : scratch;
        for (int cell = 0; cell < differences.length; cell++) {
            double[] plain = baseline.paths[cell];
            for (int i = 0; i < baseline.size; i++) {
                scratch[i] = scenario.paths[cell][i] - plain[i];
            }
            differences[cell].add(scratch, baseline.size);
            for (int i = 0; i < baseline.size; i++) {
                scratch[i] *= 100 / Math.abs(plain[i]);
            }
            percents[cell].add(scratch, baseline.size);
        }
    }

    /** By series, and then by period. */
    List<List<Response>> snapshot() {
        return IntStream.range(0, differences.length / horizon)
                .mapToObj(series -> IntStream.range(series * horizon, (series + 1) * horizon)
                        .mapToObj(cell -> new Response(differences[cell].snapshot(), percents[cell].snapshot()))
                        .toList())
                .toList();
    }
}
