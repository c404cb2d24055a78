package fairweather.engine;

import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * What the deterministic solution tells trials about one loop in one period, as code for the chord method.
 *
 * @param typical a size for each feedback variable, against which its steps are measured
 * @param guess sets the feedback variables' starting values, and opens the lanes that are alive
 * @param newton turns the residuals into steps
 * @param advance takes the steps, in the lanes where {@link WorkRow#OPEN} is 1
 */
record ChordStep(double[] typical, Tape guess, Tape newton, Tape advance) {

    /** Lane 0 of the rows holds the solution up to this step. */
    static ChordStep of(Loop loop, Rows rows, int step, double[][] inverseJacobian, double[] typical) {
        Tape.Builder guess = new Tape.Builder(rows.lanes())
                .sum(WorkRow.OPEN.operand(), 0, new Tape.Term(1, WorkRow.ALIVE.operand()))
                .sum(WorkRow.LIMIT.operand(), Double.MAX_VALUE);
        Tape.Builder advance = new Tape.Builder(rows.lanes());
        Tape.Builder newton = new Tape.Builder(rows.lanes());

        for (int j = 0; j < typical.length; j++) {
            Slot x = loop.guesses()[j];
            Operand move = loop.acceleration().steps().get(j);
            double solved = rows.get(x.row(step), 0);
            if (step == 0) {
                guess.sum(x.operand(), solved);
            } else {
                // A trial is likely to be as far from the deterministic path as it was last period.
                guess.sum(x.operand(), solved - rows.get(x.row(step - 1), 0), new Tape.Term(1, x.lagged(1)));
            }
            List<Tape.Term> terms = new ArrayList<>();
            for (int k = 0; k < typical.length; k++) {
                terms.add(new Tape.Term(
                        inverseJacobian[j][k] * (-1 / typical[j]), Operand.fixed(AndersonAcceleration.RESIDUALS + k)));
            }
            newton.sum(loop.acceleration().chord().get(j), 0, terms);

            advance.sum(
                    x.operand(),
                    ExpressionGraph.NOTHING,
                    new Tape.Term(1, x.operand()),
                    new Tape.Term(typical[j], move, WorkRow.OPEN.operand()));
        }
        return new ChordStep(typical, guess.build(), newton.build(), advance.build());
    }
}
