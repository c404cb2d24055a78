package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.estimation.StateSpaceFit;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import fairweather.language.StateSpace;
import fairweather.language.Statement;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import fairweather.series.Period;
import fairweather.statespace.Belief;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Starts a state-space model's trials. With {@code u}, the last state is drawn from its filtered distribution. With
 * {@code c}, each coefficient is kept within its bounds, and the state moves with the coefficients to first order.
 */
final class StateDraws implements Draws {
    /** A coefficient that has been drawn. */
    private record Drawn(int row, double estimate, double low, double high) {}

    private final LinearMap spread;
    private final Tape shift;
    private final List<Drawn> bounded;
    private final int normals;
    private final int rank;

    StateDraws(Forecast forecast, StateSpaceFit fit, Sources sources) {
        Program program = forecast.program();
        Period start = forecast.window().first();
        Belief belief = fit.before(start);
        CovarianceFactor factor = CovarianceFactor.of(Covariance.of(belief.covariance()));
        StateSpace model = fit.estimates().model();
        List<Drawn> drawn = new ArrayList<>();
        List<double[]> slopes = new ArrayList<>();
        for (int k = 0;
                sources.has(Source.COEFFICIENTS) && k < model.coefficients().size();
                k++) {
            Optional<Slot> slot = program.coefficient(model.coefficient(k));
            if (slot.isPresent()) {
                Statement.Bounded declared = model.coefficients().get(k);
                drawn.add(new Drawn(slot.get().row(0), fit.estimates().values()[k], declared.low(), declared.high()));
                slopes.add(fit.sensitivity(start, k));
            }
        }
        List<LinearMap.Line> lines = new ArrayList<>();
        Tape.Builder shifts = new Tape.Builder(program.lanes());
        for (int i = 0; i < fit.elements().size(); i++) {
            OptionalInt row = program.rowBefore(
                    fit.elements().get(i).name(), 1 + fit.elements().get(i).lag());
            if (row.isPresent()) {
                Operand target = Operand.fixed(row.getAsInt());
                lines.add(new LinearMap.Line(
                        target, belief.mean()[i], sources.has(Source.ERRORS) ? factor.row(i) : new double[0]));
                List<Tape.Term> terms = new ArrayList<>(List.of(new Tape.Term(1, target)));
                double constant = 0;
                for (int k = 0; k < drawn.size(); k++) {
                    terms.add(new Tape.Term(slopes.get(k)[i], Operand.fixed(drawn.get(k).row)));
                    constant -= slopes.get(k)[i] * drawn.get(k).estimate;
                }
                shifts.sum(target, constant, terms);
            }
        }
        this.normals = program.firstSpareRow();
        this.rank = sources.has(Source.ERRORS) ? factor.rank() : 0;
        this.spread = new LinearMap(lines, normals, program.lanes());
        this.shift = shifts.build();
        this.bounded = drawn.stream()
                .filter(one -> Double.isFinite(one.low) || Double.isFinite(one.high))
                .toList();
    }

    @Override
    public int spareRows() {
        return Normals.rowsFor(rank);
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        for (Drawn one : bounded) {
            for (int lane = 0; lane < rows.lanes(); lane++) {
                rows.set(one.row, lane, Math.max(one.low, Math.min(one.high, rows.get(one.row, lane))));
            }
        }
        Normals.fill(rows, normals, rank, random.states(Source.ERRORS, firstTrial, -1));
        spread.run(rows, 0);
        shift.run(rows, 0);
    }
}
