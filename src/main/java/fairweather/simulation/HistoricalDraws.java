package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.estimation.EstimatedModel;
import fairweather.numerics.Vectors;
import java.util.function.Supplier;

/** Source {@code u}, resampled: each period takes the demeaned residuals of one period of the error sample. */
final class HistoricalDraws implements Draws {
    private final double[][] residuals;
    private final Target[] targets;
    private final int horizon;
    private final int observations;
    private final RandomStream random;
    private final int[] chosen;
    private final double[] values;

    private HistoricalDraws(Forecast forecast, long seed, double[][] residuals) {
        Program program = forecast.program();
        this.residuals = residuals;
        targets = Target.of(forecast.estimated().errors(), program::error);
        horizon = forecast.window().length();
        observations = forecast.estimated().errorSample().size();
        random = new RandomStream(seed, Source.ERRORS.letter());
        chosen = new int[program.lanes()];
        values = new double[program.lanes()];
    }

    static Supplier<Draws> prepare(Forecast forecast, TrialSettings settings) {
        EstimatedModel estimated = forecast.estimated();
        double[][] residuals = estimated.errors().stream()
                .map(estimated::residuals)
                .map(Vectors::demeaned)
                .toArray(double[][]::new);
        return () -> new HistoricalDraws(forecast, settings.seed(), residuals);
    }

    @Override
    public void write(Batch batch, long firstTrial, int lanes) {
        for (int step = 0; step < horizon; step++) {
            for (int lane = 0; lane < lanes; lane++) {
                random.restart(firstTrial + lane, step);
                chosen[lane] = random.nextInt(observations);
            }
            for (Target target : targets) {
                for (int lane = 0; lane < lanes; lane++) {
                    values[lane] = residuals[target.row()][chosen[lane]];
                }
                batch.write(target.slot(), step, values);
            }
        }
    }
}
