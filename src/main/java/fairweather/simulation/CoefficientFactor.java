package fairweather.simulation;

import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.EstimatedVar;
import fairweather.estimation.ModelKind;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.language.Expr;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns standard normals into a draw of the coefficients, α̂ + Lz with LL′ = V. A VAR's part of V is Σ ⊗ K⁻¹, so its draw
 * is B̂ + L_K Z L_Σ′, and the whole product is never formed. It is immutable.
 */
final class CoefficientFactor {
    /** A coefficient that has a bound. */
    private record Bounded(int row, ModelKind.Bounds bounds) {}

    private final ModelKind kind;
    private final Function<Expr.Coefficient, Optional<Integer>> rowOf;
    private final int firstSpareRow;
    private final int lanes;
    private final List<LinearMap> maps = new ArrayList<>();
    private final Bounded[] bounded;
    private int normals;
    private int between;

    /** The function gives the row of each coefficient that is wanted. */
    CoefficientFactor(
            EstimatedModel estimated,
            Function<Expr.Coefficient, Optional<Integer>> rowOf,
            int firstSpareRow,
            int lanes) {
        this.kind = ModelKind.of(estimated);
        this.rowOf = rowOf;
        this.firstSpareRow = firstSpareRow;
        this.lanes = lanes;
        addSingleEquations(ModelKind.of(estimated).drawsItsStart());
        List<EstimatedVar> vars = kind.vars().stream()
                .sorted(Comparator.comparing(own -> Collections.min(own.block().variables())))
                .toList();
        int passing = firstSpareRow
                + normals
                + vars.stream()
                        .mapToInt(own -> own.equations().size() * own.shape().size())
                        .sum();
        vars.forEach(own -> addVar(own, estimated, passing));
        this.bounded = kind.coefficients().stream()
                .filter(coefficient -> !kind.bounds(coefficient).equals(ModelKind.Bounds.NONE))
                .flatMap(coefficient ->
                        rowOf.apply(coefficient).map(row -> new Bounded(row, kind.bounds(coefficient))).stream())
                .toArray(Bounded[]::new);
    }

    /** A state-space model's coefficients come in the order of its statements, which must change no draw, so they go by name. */
    private void addSingleEquations(boolean byName) {
        Set<String> inVars = kind.vars().stream()
                .flatMap(own -> own.block().variables().stream())
                .collect(Collectors.toSet());
        List<Expr.Coefficient> all = kind.coefficients();
        if (inVars.isEmpty() && !byName) {
            CovarianceFactor factor = kind.coefficientFactor();
            addDraws(all, factor, firstSpareRow);
            normals = factor.rank();
            return;
        }
        int[] single = IntStream.range(0, all.size())
                .filter(i -> !inVars.contains(all.get(i).equation()))
                .boxed()
                .sorted(Comparator.comparing(i -> byName ? all.get(i).name() : ""))
                .mapToInt(Integer::intValue)
                .toArray();
        Covariance whole = kind.coefficientCovariance();
        CovarianceFactor factor = CovarianceFactor.of(
                Covariance.of(single.length, (row, column) -> whole.get(single[row], single[column])));
        addDraws(Arrays.stream(single).mapToObj(all::get).toList(), factor, firstSpareRow);
        normals = factor.rank();
    }

    private void addDraws(List<Expr.Coefficient> coefficients, CovarianceFactor factor, int source) {
        maps.add(new LinearMap(
                IntStream.range(0, coefficients.size())
                        .boxed()
                        .flatMap(i -> rowOf
                                .apply(coefficients.get(i))
                                .map(row -> new LinearMap.Line(
                                        Operand.fixed(row), kind.value(coefficients.get(i)), factor.row(i)))
                                .stream())
                        .toList(),
                source,
                lanes));
    }

    /** L_K Z passes through spare rows, in which the columns of one regressor lie together. */
    private void addVar(EstimatedVar own, EstimatedModel estimated, int passing) {
        List<EstimatedEquation> equations = own.equations().stream()
                .sorted(Comparator.comparing(EstimatedEquation::variable))
                .toList();
        int[] errors = equations.stream()
                .mapToInt(equation -> estimated.errorIndex(equation.variable()))
                .toArray();
        Covariance sigma = kind.errorCovariance();
        CovarianceFactor across = CovarianceFactor.of(
                Covariance.of(errors.length, (row, column) -> sigma.get(errors[row], errors[column])));
        CovarianceFactor within = CovarianceFactor.of(own.shape());
        for (int j = 0; j < across.rank(); j++) {
            int column = j;
            maps.add(new LinearMap(
                    IntStream.range(0, within.size())
                            .mapToObj(regressor -> new LinearMap.Line(
                                    Operand.fixed(passing + regressor * errors.length + column),
                                    0,
                                    within.row(regressor)))
                            .toList(),
                    firstSpareRow + normals + j * within.size(),
                    lanes));
        }
        for (int r = 0; r < within.size(); r++) {
            int regressor = r;
            addDraws(
                    equations.stream()
                            .map(equation -> equation.estimates().get(regressor).coefficient())
                            .toList(),
                    across,
                    passing + r * errors.length);
        }
        normals += errors.length * within.size();
        between = Math.max(between, errors.length * within.size());
    }

    int spareRows() {
        return Normals.rowsFor(normals) + between;
    }

    /** The states are those of each lane's stream. */
    void write(Rows rows, long[] states) {
        Normals.fill(rows, firstSpareRow, normals, states);
        maps.forEach(map -> map.run(rows, 0));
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
