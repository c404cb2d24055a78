package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.estimation.ModelKind;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Rows;
import fairweather.language.Expr;
import fairweather.numerics.CovarianceFactor;
import java.util.List;

/** Source {@code c}: once a trial, α̂ + Lz with LL′ = V, and each coefficient kept within its bounds. */
record CoefficientDraws(LinearMap factor, int normals, int rank, Bounded[] bounded) implements Draws {
    /** The row of a coefficient that has a bound. */
    record Bounded(int row, ModelKind.Bounds bounds) {}

    static Draws of(Forecast forecast) {
        Program program = forecast.program();
        ModelKind kind = ModelKind.of(forecast.estimated());
        List<Expr.Coefficient> coefficients = kind.coefficients();
        CovarianceFactor factor = CovarianceFactor.of(kind.coefficientCovariance());
        List<Target> targets = Target.of(coefficients, program::coefficient);
        List<LinearMap.Line> lines = targets.stream()
                .map(target -> new LinearMap.Line(
                        target.slot().operand(), forecast.solution().value(target.slot(), 0), factor.row(target.row())))
                .toList();
        return new CoefficientDraws(
                new LinearMap(lines, program.firstSpareRow(), program.lanes()),
                program.firstSpareRow(),
                factor.rank(),
                targets.stream()
                        .map(target -> new Bounded(target.slot().row(0), kind.bounds(coefficients.get(target.row()))))
                        .filter(one -> !one.bounds().equals(ModelKind.Bounds.NONE))
                        .toArray(Bounded[]::new));
    }

    @Override
    public int spareRows() {
        return Normals.rowsFor(rank);
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        Normals.fill(rows, normals, rank, random.states(Source.COEFFICIENTS, firstTrial, 0));
        factor.run(rows, 0);
        for (Bounded one : bounded) {
            for (int lane = 0; lane < rows.lanes(); lane++) {
                rows.set(
                        one.row,
                        lane,
                        Math.max(one.bounds.low(), Math.min(one.bounds.high(), rows.get(one.row, lane))));
            }
        }
    }
}
