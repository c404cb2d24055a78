package fairweather.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that depend only on the seed, the purpose, the trial and the period. That is what
 * makes them common to all sets of sources, and independent of threads and batches.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood 2014), restarted from a hash of those four.
 * Commons RNG's own cannot be restarted without allocating.
 */
final class RandomStream implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long key;
    private final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(this);
    private long state;

    RandomStream(long seed, char purpose) {
        key = mix(mix(seed + GOLDEN_GAMMA) + purpose * GOLDEN_GAMMA);
    }

    void restart(long trial, int step) {
        state = mix(mix(key + trial * GOLDEN_GAMMA) + step);
    }

    /** Fills each lane, {@code normals[…][lane]}, with standard normals for its trial. */
    void fillNormals(long firstTrial, int step, int lanes, double[][] normals) {
        for (int lane = 0; lane < lanes; lane++) {
            restart(firstTrial + lane, step);
            for (double[] row : normals) {
                row[lane] = normal.sample();
            }
        }
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
