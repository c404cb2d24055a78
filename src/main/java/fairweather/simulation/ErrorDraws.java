package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.estimation.EstimatedModel;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Rows;
import fairweather.language.Equation;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Source {@code u}, normal or Student: in each period, Lz with LL′ = Σ.
 *
 * @param degreesOfFreedom 0 for normal errors
 * @param scaledEachPeriod false if one scale serves a whole trial, as the model's {@code tails} asks
 */
record ErrorDraws(
        List<LinearMap> factor, int normals, int rank, int horizon, double degreesOfFreedom, boolean scaledEachPeriod)
        implements Draws {
    /** Independent errors are scaled so many at a time, so that the work does not grow with the square of their number. */
    private static final int BAND = 8;

    static Draws of(Forecast forecast, ErrorDistribution distribution) {
        if (distribution instanceof ErrorDistribution.Historical) {

            return HistoricalDraws.of(forecast);
        }
        Program program = forecast.program();
        Covariance sigma = forecast.estimated().errorCovariance();
        double[] scales = forecast.volatility().scales();
        List<Target> targets = Target.of(forecast.estimated().errors(), program::error);
        Map<Integer, List<LinearMap.Line>> bands = new TreeMap<>();
        int rank;
        if (areIndependent(forecast.estimated())) {
            int[] columns = new int[sigma.size() + 1];
            IntStream.range(0, sigma.size())
                    .forEach(row -> columns[row + 1] = columns[row] + (sigma.get(row, row) > 0 ? 1 : 0));
            rank = columns[sigma.size()];
            for (Target target : targets) {
                int row = target.row();
                double[] weights = new double[columns[row + 1] > columns[row] ? columns[row] % BAND + 1 : 0];
                Arrays.fill(
                        weights,
                        Math.max(0, weights.length - 1),
                        weights.length,
                        Math.sqrt(sigma.get(row, row)) * scales[row]);
                bands.computeIfAbsent(weights.length == 0 ? 0 : columns[row] / BAND * BAND, unused -> new ArrayList<>())
                        .add(new LinearMap.Line(target.slot().operand(), 0, weights));
            }
        } else {
            CovarianceFactor factor = CovarianceFactor.of(sigma);
            rank = factor.rank();
            bands.put(
                    0,
                    targets.stream()
                            .map(target -> new LinearMap.Line(
                                    target.slot().operand(),
                                    0,
                                    Vectors.scaled(factor.row(target.row()), scales[target.row()])))
                            .toList());
        }
        return new ErrorDraws(
                bands.entrySet().stream()
                        .map(band -> new LinearMap(
                                band.getValue(), program.firstSpareRow() + band.getKey(), program.lanes()))
                        .toList(),
                program.firstSpareRow(),
                rank,
                forecast.solvedSpan().length(),
                distribution instanceof ErrorDistribution.Student student
                        ? student.degreesOfFreedom()
                        : forecast.estimated().model().tails().orElse(0.0),
                distribution instanceof ErrorDistribution.Student);
    }

    private static boolean areIndependent(EstimatedModel estimated) {
        return estimated.errors().stream()
                .allMatch(name -> estimated.model().relation(name).orElse(null) instanceof Equation own
                        && own.given()
                                .filter(given -> given.correlations().isEmpty() && !given.likeResiduals())
                                .isPresent());
    }

    @Override
    public int spareRows() {
        return Normals.rowsFor(rank);
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        ContinuousSampler chiSquared = degreesOfFreedom > 0
                ? AhrensDieterMarsagliaTsangGammaSampler.of(random, degreesOfFreedom / 2, 2)
                : null;
        double[] scales = new double[chiSquared == null ? 0 : rows.lanes()];
        for (int step = 0; step < horizon; step++) {
            Normals.fill(rows, normals, rank, random.states(Source.ERRORS, firstTrial, step));
            for (int lane = 0; chiSquared != null && lane < rows.lanes(); lane++) {
                if (step == 0 || scaledEachPeriod) {
                    random.restart(firstTrial + lane, step);
                    // z·sqrt(ν/χ²) has variance ν/(ν − 2).
                    scales[lane] = Math.sqrt((degreesOfFreedom - 2) / chiSquared.sample());
                }
                for (int row = normals; row < normals + rank; row++) {
                    rows.set(row, lane, scales[lane] * rows.get(row, lane));
                }
            }
            for (LinearMap band : factor) {
                band.run(rows, step);
            }
        }
    }
}
