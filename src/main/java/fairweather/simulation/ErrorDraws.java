package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.numerics.CovarianceFactor;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;

/** Source {@code u}, normal or Student: in each period, Lz with LL′ = Σ. */
final class ErrorDraws implements Draws {
    private final CovarianceFactor factor;
    private final Target[] targets;
    private final int horizon;
    private final RandomStream random;
    private final double[][] normals;
    private final double[] values;
    /** Tails have a stream of their own, so that Student errors share their normals with normal ones. */
    private final RandomStream tails;

    private final double degreesOfFreedom;
    private final @Nullable ContinuousSampler chiSquared;

    private ErrorDraws(Forecast forecast, TrialSettings settings, CovarianceFactor factor) {
        Program program = forecast.program();
        this.factor = factor;
        targets = Target.of(forecast.estimated().errors(), program::error);
        horizon = forecast.window().length();
        random = new RandomStream(settings.seed(), Source.ERRORS.letter());
        normals = new double[factor.rank()][program.lanes()];
        values = new double[program.lanes()];
        tails = new RandomStream(settings.seed(), 't');
        degreesOfFreedom =
                settings.errors() instanceof ErrorDistribution.Student student ? student.degreesOfFreedom() : 0;
        chiSquared =
                degreesOfFreedom > 0 ? AhrensDieterMarsagliaTsangGammaSampler.of(tails, degreesOfFreedom / 2, 2) : null;
    }

    static Supplier<Draws> prepare(Forecast forecast, TrialSettings settings) {
        if (settings.errors() instanceof ErrorDistribution.Historical) {
            return HistoricalDraws.prepare(forecast, settings);
        }
        CovarianceFactor factor = CovarianceFactor.of(forecast.estimated().errorCovariance());
        return () -> new ErrorDraws(forecast, settings, factor);
    }

    @Override
    public void write(Batch batch, long firstTrial, int lanes) {
        for (int step = 0; step < horizon; step++) {
            random.fillNormals(firstTrial, step, lanes, normals);
            for (int lane = 0; chiSquared != null && lane < lanes; lane++) {
                tails.restart(firstTrial + lane, step);
                // z·sqrt(ν/χ²) has variance ν/(ν − 2).
                double scale = Math.sqrt((degreesOfFreedom - 2) / chiSquared.sample());
                for (double[] row : normals) {
                    row[lane] *= scale;
                }
            }
            for (Target target : targets) {
                Arrays.fill(values, 0);
                factor.addRowTimes(target.row(), normals, values);
                batch.write(target.slot(), step, values);
            }
        }
    }
}
