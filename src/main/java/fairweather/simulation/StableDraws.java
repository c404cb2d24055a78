package fairweather.simulation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.DynamicRoots;
import fairweather.estimation.ModelKind;
import fairweather.lanes.Rows;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Source {@code c}, drawing again whenever the coefficients would make the model explosive. Finding a draw's roots
 * costs far more than solving its trial, so after so many trials the accepted draws are used again, in turn.
 */
final class StableDraws implements Draws {
    /** The operations to spend on the pool, which is about a second's worth. */
    private static final double WORK = 2e9;

    private static final int SMALLEST_POOL = 1024;
    private static final int LARGEST_POOL = 32_768;

    /** Past this, even the smallest pool would take minutes. */
    private static final double MOST_WORK = 1e8;

    /** If none of so many draws is stable, there is too little left of the distribution to draw from. */
    private static final int MOST_ATTEMPTS = 2000;

    private final DynamicRoots roots;
    private final CoefficientSampler sampler;
    private final Target[] targets;

    /** Filled as trials need it. Two threads may find one entry at once, and they find the same. */
    private final AtomicReferenceArray<double @Nullable []> pool;

    private StableDraws(Forecast forecast, DynamicRoots roots, long seed) {
        this.roots = roots;
        this.sampler = new CoefficientSampler(forecast.estimated(), seed);
        this.targets = Target.of(forecast.estimated().coefficients(), forecast.program()::coefficient)
                .toArray(Target[]::new);
        this.pool = new AtomicReferenceArray<>(poolSize(roots));
    }

    static boolean areWanted(Forecast forecast, TrialSettings settings) {
        return settings.draws(Source.COEFFICIENTS)
                && (settings.rejectExplosive()
                        || ModelKind.of(forecast.estimated()).keepsDrawsStationary());
    }

    static Draws of(Forecast forecast, long seed) {
        return new StableDraws(
                forecast,
                DynamicRoots.before(forecast.window().first(), forecast.estimated())
                        .filter(found -> found.work() <= MOST_WORK)
                        .orElseThrow(
                                () -> new BadInputException(
                                        "explosive draws cannot be rejected, since this model is too large to find its roots for each draw, or has no derivatives where its series stand still; keep them, or leave out source c")),
                seed);
    }

    private static int poolSize(DynamicRoots roots) {
        return (int) Math.max(SMALLEST_POOL, Math.min(LARGEST_POOL, WORK / roots.work()));
    }

    @Override
    public int spareRows() {
        return 0;
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        for (int lane = 0; lane < rows.lanes(); lane++) {
            double[] coefficients = accepted((int) ((firstTrial + lane) % pool.length()));
            for (Target target : targets) {
                rows.set(target.slot().row(0), lane, coefficients[target.row()]);
            }
        }
    }

    private double[] accepted(int index) {
        double[] known = pool.get(index);
        for (int attempt = 0; known == null && attempt < MOST_ATTEMPTS; attempt++) {
            double[] drawn = sampler.draw(index, attempt);
            known = roots.areExplosive(drawn) ? null : drawn;
        }
        if (known == null) {
            throw new AnalysisFailedException(
                    Place.NOWHERE,
                    "all of " + Wording.count(MOST_ATTEMPTS, "draw")
                            + " of the coefficients were explosive, so none is left to simulate with; leave out source c");
        }
        pool.set(index, known);
        return known;
    }
}
