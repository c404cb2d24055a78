package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.numerics.CovarianceFactor;
import java.util.Arrays;
import java.util.function.Supplier;

/** Source {@code c}: once a trial, α̂ + Lz with LL′ = V. */
final class CoefficientDraws implements Draws {
    private final CovarianceFactor factor;
    private final Solution base;
    private final Target[] targets;
    private final RandomStream random;
    private final double[][] normals;
    private final double[] values;

    private CoefficientDraws(Forecast forecast, long seed, CovarianceFactor factor) {
        Program program = forecast.program();
        this.factor = factor;
        base = forecast.solution();
        targets = Target.of(forecast.estimated().coefficients(), program::coefficient);
        random = new RandomStream(seed, Source.COEFFICIENTS.letter());
        normals = new double[factor.rank()][program.lanes()];
        values = new double[program.lanes()];
    }

    static Supplier<Draws> prepare(Forecast forecast, TrialSettings settings) {
        CovarianceFactor factor = CovarianceFactor.of(forecast.estimated().coefficientCovariance());
        return () -> new CoefficientDraws(forecast, settings.seed(), factor);
    }

    @Override
    public void write(Batch batch, long firstTrial, int lanes) {
        random.fillNormals(firstTrial, 0, lanes, normals);
        for (Target target : targets) {
            Arrays.fill(values, base.value(target.slot(), 0));
            factor.addRowTimes(target.row(), normals, values);
            batch.write(target.slot(), 0, values);
        }
    }
}
