package fairweather.simulation;

import fairweather.diagnostics.Wording;
import fairweather.lanes.Rows;
import fairweather.language.Assumption;
import fairweather.series.Period;
import java.util.function.IntToDoubleFunction;

/**
 * One assumption in one period of a window.
 *
 * @param step the period's place in the window, from 0
 * @param valueRow where the assumed value is computed; negative if it is just the constant
 * @param variableRow where the subject is solved; negative unless it is just a variable
 */
record Goal(
        Assumption assumption,
        Period period,
        int step,
        Origin origin,
        int subjectRow,
        int valueRow,
        double constant,
        int variableRow) {
    /** Who assumes it. Each gives way to those before it. */
    enum Origin {
        SCENARIO,
        BASELINE,
        /** The ragged edge of the data. */
        DATA
    }

    boolean known() {
        return origin == Origin.DATA;
    }

    /** What two goals share if they are about the same value, in any program. */
    String key() {
        return key(assumption.subject().toString(), period);
    }

    static String key(String subject, Period period) {
        return subject + " " + period;
    }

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
