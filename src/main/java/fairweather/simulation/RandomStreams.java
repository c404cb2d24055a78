package fairweather.simulation;

import fairweather.lanes.Normals;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Random numbers that depend only on the seed, the purpose, the trial and the period. That is what makes them common
 * to all sets of sources, and independent of threads and batches. It is for one thread.
 *
 * <p>Each stream is SplitMix64, started from a hash of those four. Commons RNG's own cannot be restarted without
 * allocating.
 */
final class RandomStreams implements UniformRandomProvider {
    /** The purpose of all that is drawn one number at a time, so that Student errors share their normals with others. */
    private static final char SINGLE = 't';

    private final long seed;
    private final long[] states;
    private long state;

    RandomStreams(long seed, int lanes) {
        this.seed = Normals.mix(seed + Normals.GOLDEN_GAMMA);
        this.states = new long[lanes];
    }

    private long key(char purpose) {
        return Normals.mix(seed + purpose * Normals.GOLDEN_GAMMA);
    }

    private static long start(long key, long trial, int step) {
        return Normals.mix(Normals.mix(key + trial * Normals.GOLDEN_GAMMA) + step);
    }

    /** The start of each lane's stream. The array is used again by the next call. */
    long[] states(Source source, long firstTrial, int step) {
        long key = key(source.letter());
        for (int lane = 0; lane < states.length; lane++) {
            states[lane] = start(key, firstTrial + lane, step);
        }
        return states;
    }

    /** The start of one trial's stream. Any thread may ask for it. */
    long state(Source source, long trial, int step) {
        return start(key(source.letter()), trial, step);
    }

    /** Turns {@link #nextLong} to one trial's stream. */
    void restart(long trial, int step) {
        state = start(key(SINGLE), trial, step);
    }

    @Override
    public long nextLong() {
        state += Normals.GOLDEN_GAMMA;
        return Normals.mix(state);
    }
}
