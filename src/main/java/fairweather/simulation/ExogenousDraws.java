package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.estimation.ExogenousEquation;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Normals;
import fairweather.lanes.Operand;
import fairweather.lanes.Operation;
import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import fairweather.language.Treatment;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Source {@code e}. The autoregressions are linear, so a series or its log strays from its base path by
 * d(t) = Σ φ_k d(t − k) + e(t), whichever path that is. Around the actual path, this is the same as Fair's adding
 * back of the residuals.
 */
final class ExogenousDraws implements Draws {
    private final int rank;
    private final int normals;
    private final int spareRows;

    /** Writes each period's e(t) where its series will be. */
    private final LinearMap shocks;

    /** Then turns those into deviations, and the deviations into values. */
    private final Tape paths;

    private final int horizon;

    ExogenousDraws(Forecast forecast, boolean diagonal) {
        Program program = forecast.program();
        List<ExogenousEquation> drawn = forecast.exogenousEquations().stream()
                .filter(equation -> equation.treatment() != Treatment.FIXED)
                .toList();
        Covariance covariance = Covariance.ofInnerProducts(
                drawn.stream().map(ExogenousEquation::residuals).toArray(double[][]::new));
        Set<String> own = forecast.estimated().model().exogenous();
        int leading = (int)
                drawn.stream().filter(equation -> own.contains(equation.name())).count();
        CovarianceFactor factor =
                diagonal ? CovarianceFactor.ofDiagonal(covariance) : CovarianceFactor.of(covariance, leading);
        List<Target> targets = Target.of(drawn, equation -> program.input(equation.name()));
        rank = factor.rank();
        normals = program.firstSpareRow();
        spareRows = Normals.rowsFor(rank);
        horizon = forecast.solvedSpan().length();
        shocks = new LinearMap(
                targets.stream()
                        .map(target -> new LinearMap.Line(target.slot().operand(), 0, factor.row(target.row())))
                        .toList(),
                normals,
                program.lanes());
        Tape.Builder tape = new Tape.Builder(program.lanes());
        targets.forEach(target -> writePath(tape, forecast, target.slot(), drawn.get(target.row())));
        paths = tape.build();
    }

    private void writePath(Tape.Builder tape, Forecast forecast, Slot slot, ExogenousEquation equation) {
        IntFunction<Operand> at = step -> Operand.fixed(slot.row(step));
        int lags = forecast.settings().staticLags() ? 0 : forecast.settings().exogenousLags();
        for (int step = 1; step < horizon; step++) {
            List<Tape.Term> terms = new ArrayList<>(List.of(new Tape.Term(1, at.apply(step))));
            for (int lag = 1; lag <= Math.min(lags, step); lag++) {
                terms.add(new Tape.Term(equation.lagWeights()[lag - 1], at.apply(step - lag)));
            }
            tape.sum(at.apply(step), 0, terms);
        }
        Operand ratio = Operand.fixed(normals);
        for (int step = 0; step < horizon; step++) {
            double level = forecast.solution().value(slot, step);
            if (equation.treatment() == Treatment.LOG) {
                tape.apply(Operation.EXP, ratio, at.apply(step)).sum(at.apply(step), 0, new Tape.Term(level, ratio));
            } else {
                tape.sum(at.apply(step), level, new Tape.Term(1, at.apply(step)));
            }
        }
    }

    @Override
    public int spareRows() {
        return spareRows;
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        for (int step = 0; step < horizon; step++) {
            Normals.fill(rows, normals, rank, random.states(Source.EXOGENOUS, firstTrial, step));
            shocks.run(rows, step);
        }
        paths.run(rows, 0);
    }
}
