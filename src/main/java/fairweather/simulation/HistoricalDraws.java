package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.lanes.Rows;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Source {@code u}, resampled: each period takes the demeaned residuals of one period of the error sample. An equation
 * whose variance comes from a longer sample takes the residual that has the same rank there, so the errors move
 * together as they did in the overlap, and each has its own sample's distribution.
 *
 * @param pools each error's demeaned values: by period, or in ascending order if they are from a longer sample
 * @param ranks for each error, the rank of each period of the error sample among those periods
 */
record HistoricalDraws(double[][] pools, int[][] ranks, Target[] targets, int horizon, int observations)
        implements Draws {
    static Draws of(Forecast forecast) {
        EstimatedModel estimated = forecast.estimated();
        ModelKind kind = ModelKind.of(estimated);
        kind.whyNoHistoricalErrors().ifPresent(reason -> {
            throw new BadInputException(
                    reason + ", so there are no historical errors to draw; use normal or Student errors");
        });
        return new HistoricalDraws(
                estimated.errors().stream()
                        .map(name -> Vectors.scaled(
                                kind.historicalErrors(name),
                                forecast.volatility().scales()[estimated.errorIndex(name)]))
                        .map(Vectors::demeaned)
                        .map(values -> values.length == estimated.errorSample().size()
                                ? values
                                : Arrays.stream(values).sorted().toArray())
                        .toArray(double[][]::new),
                estimated.errors().stream()
                        .map(estimated::residuals)
                        .map(HistoricalDraws::ranks)
                        .toArray(int[][]::new),
                Target.of(estimated.errors(), forecast.program()::error).toArray(Target[]::new),
                forecast.solvedSpan().length(),
                estimated.errorSample().size());
    }

    private static int[] ranks(double[] values) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        int[] ranks = new int[values.length];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank);
        return ranks;
    }

    @Override
    public int spareRows() {
        return 0;
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        int[] chosen = new int[rows.lanes()];
        double[] within = new double[rows.lanes()];
        for (int step = 0; step < horizon; step++) {
            for (int lane = 0; lane < chosen.length; lane++) {
                random.restart(firstTrial + lane, step);
                chosen[lane] = random.nextInt(observations);
                within[lane] = random.nextDouble();
            }
            for (Target target : targets) {
                double[] pool = pools[target.row()];
                int row = target.slot().row(step);
                if (pool.length == observations) {
                    rows.gather(row, pool, chosen);
                } else {
                    writeByRank(rows, row, pool, ranks[target.row()], chosen, within);
                }
            }
        }
    }

    private void writeByRank(Rows rows, int row, double[] pool, int[] rank, int[] chosen, double[] within) {
        for (int lane = 0; lane < chosen.length; lane++) {
            rows.set(
                    row,
                    lane,
                    pool[
                            Math.min(pool.length - 1, (int)
                                    ((rank[chosen[lane]] + within[lane]) * pool.length / observations))]);
        }
    }
}
