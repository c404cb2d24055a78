package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.lanes.Rows;
import fairweather.numerics.Vectors;

/** Source {@code u}, resampled: each period takes the demeaned residuals of one period of the error sample. */
record HistoricalDraws(double[][] residuals, Target[] targets, int horizon, int observations) implements Draws {
    static Draws of(Forecast forecast) {
        EstimatedModel estimated = forecast.estimated();
        ModelKind.of(estimated).whyNoHistoricalErrors().ifPresent(reason -> {
            throw new BadInputException(
                    reason + ", so there are no historical errors to draw; use normal or Student errors");
        });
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
