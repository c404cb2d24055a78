package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Rows;
import fairweather.numerics.CovarianceFactor;
import fairweather.numerics.Vectors;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * Source {@code u}, normal or Student: in each period, Lz with LL′ = Σ.
 *
 * @param degreesOfFreedom 0 for normal errors
 * @param scaledEachPeriod false if one scale serves a whole trial, as the model's {@code tails} asks
 */
record ErrorDraws(
        LinearMap factor, int normals, int rank, int horizon, double degreesOfFreedom, boolean scaledEachPeriod)
        implements Draws {
    static Draws of(Forecast forecast, ErrorDistribution distribution) {
        if (distribution instanceof ErrorDistribution.Historical) {

            return HistoricalDraws.of(forecast);
        }
        Program program = forecast.program();
        CovarianceFactor factor = CovarianceFactor.of(forecast.estimated().errorCovariance());
        List<LinearMap.Line> lines = Target.of(forecast.estimated().errors(), program::error).stream()
                .map(target -> new LinearMap.Line(
                        target.slot().operand(),
                        0,
                        Vectors.scaled(
                                factor.row(target.row()), forecast.volatility().scales()[target.row()])))
                .toList();
        return new ErrorDraws(
                new LinearMap(lines, program.firstSpareRow(), program.lanes()),
                program.firstSpareRow(),
                factor.rank(),
                forecast.solvedSpan().length(),
                distribution instanceof ErrorDistribution.Student student
                        ? student.degreesOfFreedom()
                        : forecast.estimated().model().tails().orElse(0.0),
                distribution instanceof ErrorDistribution.Student);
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
            factor.run(rows, step);
        }
    }
}
