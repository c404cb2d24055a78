package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.estimation.ExogenousEquation;
import fairweather.language.Treatment;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.math3.optim.nonlinear.vector.Target;

/**
 * Source {@code e}. The autoregressions are linear, so a series or its log strays from its base path
 * by d(t) = Σ φ_k d(t − k) + e(t), whichever path that is. Around the actual path, this is the same as
 * Fair's adding back of the residuals.
 */
final class ExogenousDraws implements Draws {
    private final List<ExogenousEquation> equations;
    private final CovarianceFactor factor;
    private final Solution base;
    private final Target[] targets;
    private final int lags;
    private final RandomStream random;
    private final double[][] normals;
    /** For each target, its latest deviations in a ring. */
    private final double[][][] deviations;

    private final double[] values;

    private ExogenousDraws(Forecast forecast, long seed, List<ExogenousEquation> equations, CovarianceFactor factor) {
        Program program = forecast.program();
        this.equations = equations;
        this.factor = factor;
        base = forecast.solution();
        targets = Target.of(equations, equation -> program.input(equation.name()));
        lags = forecast.settings().staticLags()
                ? 0
                : Math.min(
                        forecast.settings().exogenousLags(), forecast.window().length());
        random = new RandomStream(seed, Source.EXOGENOUS.letter());
        normals = new double[factor.rank()][program.lanes()];
        deviations = new double[targets.length][lags + 1][program.lanes()];
        values = new double[program.lanes()];
    }

    static Supplier<Draws> prepare(Forecast forecast, TrialSettings settings) {
        List<ExogenousEquation> drawn = forecast.exogenousEquations().stream()
                .filter(equation -> equation.treatment() != Treatment.FIXED)
                .toList();
        Covariance covariance = Covariance.ofInnerProducts(
                drawn.stream().map(ExogenousEquation::residuals).toArray(double[][]::new));
        Set<String> own = forecast.estimated().model().exogenous();
        int leading = (int)
                drawn.stream().filter(equation -> own.contains(equation.name())).count();
        CovarianceFactor factor = settings.diagonalExogenous()
                ? CovarianceFactor.ofDiagonal(covariance)
                : CovarianceFactor.of(covariance, leading);
        return () -> new ExogenousDraws(forecast, settings.seed(), drawn, factor);
    }

    @Override
    public void write(Batch batch, long firstTrial, int lanes) {
        for (int step = 0; step < base.window().length(); step++) {
            random.fillNormals(firstTrial, step, lanes, normals);
            for (int i = 0; i < targets.length; i++) {
                Target target = targets[i];
                ExogenousEquation equation = equations.get(target.row());
                double[] deviation = deviations[i][step % (lags + 1)];
                Arrays.fill(deviation, 0);
                factor.addRowTimes(target.row(), normals, deviation);
                for (int lag = 1; lag <= Math.min(lags, step); lag++) {
                    Vectors.addScaled(
                            deviation, equation.lagWeights()[lag - 1], deviations[i][(step - lag) % (lags + 1)]);
                }
                double level = base.value(target.slot(), step);
                boolean logs = equation.treatment() == Treatment.LOG;
                for (int lane = 0; lane < lanes; lane++) {
                    values[lane] = logs ? level * Math.exp(deviation[lane]) : level + deviation[lane];
                }
                batch.write(target.slot(), step, values);
            }
        }
    }
}
