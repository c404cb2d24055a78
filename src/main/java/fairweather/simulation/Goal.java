package fairweather.simulation;

import fairweather.diagnostics.Wording;
import fairweather.lanes.Rows;
import fairweather.language.Assumption;
import fairweather.series.Period;
import java.util.function.IntToDoubleFunction;

/**
 * One assumption in one period of a window.
 *
 * @param known whether it is a value from the ragged edge of the data, which gives way to anything else
 * @param valueRow where the assumed value is computed; negative if it is just the constant
 * @param variableRow where the subject is solved; negative unless it is just a variable
 */
record Goal(
        Assumption assumption,
        Period period,
        int step,
        boolean known,
        int subjectRow,
        int valueRow,
        double constant,
        int variableRow) {
    double value(IntToDoubleFunction rows) {
        return valueRow < 0 ? constant : rows.applyAsDouble(valueRow);
    }

    /** The subject less its assumed value. */
    double gap(IntToDoubleFunction rows) {
        return rows.applyAsDouble(subjectRow) - value(rows);
    }

    double value(Rows rows, int lane) {
        return valueRow < 0 ? constant : rows.get(valueRow, lane);
    }

    double gap(Rows rows, int lane) {
        return rows.get(subjectRow, lane) - value(rows, lane);
    }

    @Override
    public String toString() {
        return Wording.quote(assumption.subject() + " = " + assumption.value()) + " in " + period;
    }
}
