package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.lanes.Processor;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * How trials are drawn.
 *
 * @param sources a simulation is run for each, on common random numbers
 * @param threads which never changes a result
 * @param diagonalExogenous whether the exogenous series' errors are drawn independently of each other
 * @param rejectExplosive whether coefficients that would make the model explosive are drawn again, as a state-space model's always are
 */
public record TrialSettings(
        List<Sources> sources,
        int trials,
        long seed,
        int threads,
        ErrorDistribution errors,
        boolean diagonalExogenous,
        boolean rejectExplosive) {
    static final int MOST_TRIALS = 1_000_000_000;
    static final int MOST_THREADS = 1024;
    private static final int USUAL_VALUES_PER_TRIAL = 400;

    /** 100,000 trials each of u, uc and uce, with normal errors, the seed 1993, and a thread for each processor. */
    public static final TrialSettings DEFAULT = new TrialSettings(
            Sources.parse("uce").buildUp(),
            100_000,
            1993,
            Runtime.getRuntime().availableProcessors(),
            ErrorDistribution.NORMAL,
            false);

    /**
     * Checks the settings.
     *
     * @throws BadInputException without a set of sources, from 1 to a billion trials, and from 1 to 1,024 threads
     */
    public TrialSettings {
        sources = List.copyOf(sources);
        if (sources.isEmpty()) {
            throw new BadInputException("choose at least one source of uncertainty: u, c or e");
        }
        if (trials < 1 || trials > MOST_TRIALS) {
            throw new BadInputException(
                    "a simulation takes from 1 to " + Wording.count(MOST_TRIALS, "trial") + ", not " + trials);
        }
        requireThreads(threads);
    }

    /** Settings that keep explosive draws of the coefficients, as Fair (1993) does. */
    public TrialSettings(
            List<Sources> sources,
            int trials,
            long seed,
            int threads,
            ErrorDistribution errors,
            boolean diagonalExogenous) {
        this(sources, trials, seed, threads, errors, diagonalExogenous, false);
    }

    /**
     * Checks a number of threads.
     *
     * @throws BadInputException unless it is from 1 to 1,024
     */
    public static void requireThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    "a simulation takes from 1 to " + Wording.count(MOST_THREADS, "thread") + ", not " + threads);
        }
    }

    /**
     * These settings with other sets of sources, which have commas between them: {@code u,uc,uce}.
     *
     * @throws BadInputException for a letter other than u (errors), c (coefficients) and e (exogenous series)
     */
    public TrialSettings withSources(String sets) {
        return withSources(Sources.parseList(sets));
    }

    /** These settings with other sets of sources, of which there must be at least one. */
    public TrialSettings withSources(List<Sources> sets) {
        return new TrialSettings(sets, trials, seed, threads, errors, diagonalExogenous, rejectExplosive);
    }

    /** These settings with another seed. One seed always gives the same digits. */
    public TrialSettings withSeed(long other) {
        return new TrialSettings(sources, trials, other, threads, errors, diagonalExogenous, rejectExplosive);
    }

    /**
     * These settings with so many trials for each set of sources.
     *
     * @throws BadInputException unless that is from 1 to a billion
     */
    public TrialSettings withTrials(int count) {
        return new TrialSettings(sources, count, seed, threads, errors, diagonalExogenous, rejectExplosive);
    }

    /**
     * These settings on so many threads, which changes no result.
     *
     * @throws BadInputException unless that is from 1 to 1,024
     */
    public TrialSettings withThreads(int count) {
        return new TrialSettings(sources, trials, seed, count, errors, diagonalExogenous, rejectExplosive);
    }

    /** These settings, with source u drawn from another distribution. */
    public TrialSettings withErrors(ErrorDistribution distribution) {
        return new TrialSettings(sources, trials, seed, threads, distribution, diagonalExogenous, rejectExplosive);
    }

    /** These settings, drawing source c again whenever it would make the model explosive, or else keeping every draw. */
    public TrialSettings withRejectExplosive(boolean reject) {
        return new TrialSettings(sources, trials, seed, threads, errors, diagonalExogenous, reject);
    }

    /** Whether any of the sets has this source. */
    public boolean draws(Source source) {
        return sources.stream().anyMatch(set -> set.has(source));
    }

    /** The first of the sets that have the most sources. */
    public Sources fullest() {
        return Collections.max(
                sources, Comparator.comparingInt(set -> set.drawn().size()));
    }

    /** Tells of so many simulations to come, so that a long job can warm up while its model is still being read. */
    public void announce(int simulations) {
        Processor.expect((long) trials * sources.size() * simulations * USUAL_VALUES_PER_TRIAL);
    }
}
