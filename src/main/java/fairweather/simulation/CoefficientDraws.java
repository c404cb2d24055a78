package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Rows;
import fairweather.numerics.CovarianceFactor;
import java.util.List;
import org.apache.commons.math3.optim.nonlinear.vector.Target;

/** Source {@code c}: once a trial, α̂ + Lz with LL′ = V. */
record CoefficientDraws(LinearMap factor, int normals, int rank) implements Draws {
    static Draws of(Forecast forecast) {
        Program program = forecast.program();
        CovarianceFactor factor = CovarianceFactor.of(forecast.estimated().coefficientCovariance());
        List<LinearMap.Line> lines = Target.of(forecast.estimated().coefficients(), program::coefficient).stream()
                .map(target -> new LinearMap.Line(
                        target.slot().operand(), forecast.solution().value(target.slot(), 0), factor.row(target.row())))
                .toList();
        return new CoefficientDraws(
                new LinearMap(lines, program.firstSpareRow(), program.lanes()), program.firstSpareRow(), factor.rank());
    }

    @Override
    public int spareRows() {
        return Normals.rowsFor(rank);
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        Normals.fill(rows, normals, rank, random.states(Source.COEFFICIENTS, firstTrial, 0));
        factor.run(rows, 0);
    }
}
