package fairweather.simulation;

import fairweather.estimation.EstimatedModel;
import fairweather.lanes.Rows;
import fairweather.numerics.Vectors;
import org.apache.commons.math3.optim.nonlinear.vector.Target;

/** Source {@code u}, resampled: each period takes the demeaned residuals of one period of the error sample. */
record HistoricalDraws(double[][] residuals, Target[] targets, int horizon, int observations) implements Draws {
    static Draws of(Forecast forecast) {
        EstimatedModel estimated = forecast.estimated();
        return new HistoricalDraws(
                estimated.errors().stream()
                        .map(estimated::residuals)
                        .map(Vectors::demeaned)
                        .toArray(double[][]::new),
                Target.of(estimated.errors(), forecast.program()::error).toArray(Target[]::new),
                forecast.window().length(),
                estimated.errorSample().size());
    }

    @Override
    public int spareRows() {
        return 0;
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        for (int step = 0; step < horizon; step++) {
            for (int lane = 0; lane < rows.lanes(); lane++) {
                random.restart(firstTrial + lane, step);
                int chosen = random.nextInt(observations);
                for (Target target : targets) {
                    rows.set(target.slot().row(step), lane, residuals[target.row()][chosen]);
                }
            }
        }
    }
}
