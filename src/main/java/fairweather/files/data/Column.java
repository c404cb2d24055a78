package fairweather.files.data;

import fairweather.diagnostics.Wording;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * One series as its file has it.
 *
 * @param values one for each entry of the timeline
 * @param where the cell of an entry, in words
 */
record Column(
        String name,
        String label,
        Timeline timeline,
        double[] values,
        IntFunction<String> where,
        Provenance provenance) {
    Column(String name, String label, Timeline timeline, double[] values, IntFunction<String> where) {
        this(name, label, timeline, values, where, Provenance.NONE);
    }

    Column labelled(String other) {
        return new Column(name, other, timeline, values, where, provenance);
    }

    Column named(String other) {
        return new Column(other, label, timeline, values, where, provenance);
    }

    /** Its values over the timeline's rows of one column of a sheet; none if that holds only text. */
    static Optional<double[]> read(Sheet sheet, Timeline timeline, int column, Numbers numbers, String label) {
        double[] values = new double[timeline.rows().length];
        int text = -1;
        boolean numeric = false;
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.parse(sheet.raw(timeline.rows()[i], column));
            text = text < 0 && values[i] == Numbers.NOT_A_NUMBER ? i : text;
            numeric |= Double.isFinite(values[i]);
        }
        if (text < 0) {
            return Optional.of(values);
        }
        String cell = sheet.text(timeline.rows()[text], column);
        if (numeric
                || (cell.matches("[-+=]?[\\d.,].*|=.*")
                        && Stamps.parse(cell)
                                .filter(stamp -> !stamp.kind().isNumber())
                                .isEmpty())) {
            throw sheet.fault(
                    timeline.rows()[text],
                    column,
                    "(" + Wording.quote(label) + ") is not a number"
                            + (Numbers.isNumber(cell)
                                    ? " with a " + numbers.description() + ", as the others are"
                                    : cell.startsWith("=")
                                            ? " but a formula with no saved value; open the workbook and save it again"
                                            : "; mend it, or leave it blank if it is missing"));
        }
        return Optional.empty();
    }
}
