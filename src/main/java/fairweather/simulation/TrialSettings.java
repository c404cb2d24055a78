package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.lanes.Processor;
import fairweather.numerics.Decimals;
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
 * @param precision if not zero, it takes the place of the count: trials go on until each probability's 95% interval reaches no further than so many percentage points either way
 */
public record TrialSettings(
        List<Sources> sources,
        int trials,
        long seed,
        int threads,
        ErrorDistribution errors,
        boolean diagonalExogenous,
        boolean rejectExplosive,
        double precision) {
    static final int MOST_TRIALS = 1_000_000_000;
    static final int MOST_THREADS = 1024;

    /** In percentage points. An even chance needs 384,000,000 trials for this. */
    private static final double FINEST = 0.005;

    private static final double COARSEST = 10;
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
        if (precision != 0 && !(precision >= FINEST && precision <= COARSEST)) {
            throw new BadInputException(
                    "the precision is from 0.005 to 10 percentage points, not " + Decimals.brief(precision));
        }
    }

    /** Settings that keep explosive draws of the coefficients, as Fair (1993) does. */
    public TrialSettings(
            List<Sources> sources,
            int trials,
            long seed,
            int threads,
            ErrorDistribution errors,
            boolean diagonalExogenous) {
        this(sources, trials, seed, threads, errors, diagonalExogenous, false, 0);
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
        return new TrialSettings(sets, trials, seed, threads, errors, diagonalExogenous, rejectExplosive, precision);
    }

    /** These settings with another seed. One seed always gives the same digits. */
    public TrialSettings withSeed(long other) {
        return new TrialSettings(
                sources, trials, other, threads, errors, diagonalExogenous, rejectExplosive, precision);
    }

    /**
     * These settings with so many trials for each set of sources, and no precision.
     *
     * @throws BadInputException unless that is from 1 to a billion
     */
    public TrialSettings withTrials(int count) {
        return new TrialSettings(sources, count, seed, threads, errors, diagonalExogenous, rejectExplosive, 0);
    }

    /** These settings with a precision in percentage points, such as 0.1, in place of the count; zero goes back to the count.
     *
     * @throws BadInputException unless it is zero, or from 0.005 to 10
     */
    public TrialSettings withPrecision(double points) {
        return new TrialSettings(sources, trials, seed, threads, errors, diagonalExogenous, rejectExplosive, points);
    }

    /** With any precision turned into the count that an even chance would need, for runs that must share their trials. */
    public TrialSettings counted() {
        return precision == 0 ? this : withTrials((int) Stopping.forEvenChance(precision));
    }

    /** "100,000 trials", or "trials to within ±0.1 points". */
    public String extent() {
        return precision == 0
                ? Wording.count(trials, "trial")
                : "trials to within ±" + Decimals.exact(precision) + " points";
    }

    /**
     * These settings on so many threads, which changes no result.
     *
     * @throws BadInputException unless that is from 1 to 1,024
     */
    public TrialSettings withThreads(int count) {
        return new TrialSettings(sources, trials, seed, count, errors, diagonalExogenous, rejectExplosive, precision);
    }

    /** These settings, with source u drawn from another distribution. */
    public TrialSettings withErrors(ErrorDistribution distribution) {
        return new TrialSettings(
                sources, trials, seed, threads, distribution, diagonalExogenous, rejectExplosive, precision);
    }

    /** These settings, drawing source c again whenever it would make the model explosive, or else keeping every draw. */
    public TrialSettings withRejectExplosive(boolean reject) {
        return new TrialSettings(sources, trials, seed, threads, errors, diagonalExogenous, reject, precision);
    }

    /** Whether any of the sets has this source. */
    public boolean draws(Source source) {
        return sources.stream().anyMatch(set -> set.has(source));
    }

    /** The set that has the most sources. Of several, it is the one with u, or else with c, whatever their order. */
    public Sources fullest() {
        return Collections.max(
                sources,
                Comparator.comparingInt((Sources set) -> set.drawn().size())
                        .thenComparing(set -> set.has(Source.ERRORS))
                        .thenComparing(set -> set.has(Source.COEFFICIENTS)));
    }

    /** Tells of so many simulations to come, so that a long job can warm up while its model is still being read. */
    public void announce(int simulations) {
        Processor.expect((long) counted().trials * sources.size() * simulations * USUAL_VALUES_PER_TRIAL);
    }
}
