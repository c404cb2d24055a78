package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.StartingState;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import fairweather.language.Expr;
import fairweather.language.LinearForm;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Starts the trials of a model with unobserved variables. With {@code u}, the starting state is drawn from its
 * distribution. With {@code c}, it moves with the coefficients that have been drawn, to first order.
 */
final class StateDraws implements Draws {
    /** A coefficient that has been drawn, and the slope of each element of the state by it. */
    private record Drawn(int row, double estimate, double[] slopes) {}

    private final LinearMap spread;
    private final Tape shift;
    private final int normals;
    private final int rank;

    StateDraws(Forecast forecast, StartingState state, Sources sources) {
        Program program = forecast.program();
        EstimatedModel estimated = forecast.estimated();
        // In the order of their names, so that the order of the statements changes no draw.
        List<Integer> order = IntStream.range(0, state.elements().size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer i) -> state.elements().get(i).name())
                        .thenComparing(i -> state.elements().get(i).lag()))
                .toList();
        CovarianceFactor factor = CovarianceFactor.of(Covariance.of(
                order.size(), (row, column) -> state.covariance().get(order.get(row), order.get(column))));
        List<Expr.Coefficient> uncertain = sources.has(Source.COEFFICIENTS) ? estimated.coefficients() : List.of();
        List<Drawn> drawn = uncertain.stream()
                .flatMap(coefficient -> program.coefficient(coefficient).stream()
                        .map(slot -> new Drawn(
                                slot.row(0),
                                estimated.value(coefficient),
                                state.sensitivity().apply(coefficient))))
                .toList();
        List<LinearMap.Line> lines = new ArrayList<>();
        Tape.Builder shifts = new Tape.Builder(program.lanes());
        for (int i = 0; i < state.elements().size(); i++) {
            LinearForm.Term element = state.elements().get(i);
            OptionalInt row = program.rowBefore(element.name(), 1 + element.lag());
            if (row.isPresent()) {
                Operand target = Operand.fixed(row.getAsInt());
                lines.add(new LinearMap.Line(
                        target,
                        state.mean()[i],
                        sources.has(Source.ERRORS) ? factor.row(order.indexOf(i)) : new double[0]));
                List<Tape.Term> terms = new ArrayList<>(List.of(new Tape.Term(1, target)));
                double constant = 0;
                for (Drawn one : drawn) {
                    terms.add(new Tape.Term(one.slopes[i], Operand.fixed(one.row)));
                    constant -= one.slopes[i] * one.estimate;
                }
                shifts.sum(target, constant, terms);
            }
        }
        this.normals = program.firstSpareRow();
        this.rank = sources.has(Source.ERRORS) ? factor.rank() : 0;
        this.spread = new LinearMap(lines, normals, program.lanes());
        this.shift = shifts.build();
    }

    @Override
    public int spareRows() {
        return Normals.rowsFor(rank);
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        Normals.fill(rows, normals, rank, random.states(Source.ERRORS, firstTrial, -1));
        spread.run(rows, 0);
        shift.run(rows, 0);
    }
}
