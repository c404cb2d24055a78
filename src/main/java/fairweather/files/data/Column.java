package fairweather.files.data;

import fairweather.diagnostics.Wording;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One series as its file has it.
 *
 * @param values one for each entry of the timeline
 * @param where the cell of an entry, in words
 * @param formerName what release 2 called it, which a model may still use
 */
record Column(
        String name,
        String label,
        Timeline timeline,
        double[] values,
        IntFunction<String> where,
        Provenance provenance,
        String formerName) {
    Column(
            String name,
            String label,
            Timeline timeline,
            double[] values,
            IntFunction<String> where,
            Provenance provenance) {
        this(name, label, timeline, values, where, provenance, name);
    }

    Column(String name, String label, Timeline timeline, double[] values, IntFunction<String> where) {
        this(name, label, timeline, values, where, Provenance.NONE);
    }

    /** For a format that states its own periods. The last text is what a message calls the place of a value. */
    static Column of(String name, String label, Series series, String where) {
        int[] times = series.span().periods().stream().mapToInt(Period::index).toArray();
        return new Column(
                name,
                label,
                new Timeline(Optional.of(series.span().frequency()), times, times),
                series.values(),
                entry -> where);
    }

    Column labelled(String other) {
        return new Column(name, other, timeline, values, where, provenance, formerName);
    }

    Column named(String other) {
        return new Column(other, label, timeline, values, where, provenance, other.equals(name) ? formerName : other);
    }

    /** With a name that says more, and the old one remembered. */
    Column betterNamed(String other) {
        return new Column(other, label, timeline, values, where, provenance, formerName);
    }

    /** Its values over the timeline's rows of one column of a sheet; none if that holds only text. Marks for withheld values count only where there are numbers. */
    static Optional<double[]> read(
            Sheet sheet, Timeline timeline, int column, Marks marks, boolean amongNumbers, String label) {
        double[] values = new double[timeline.rows().length];
        Arrays.setAll(values, i -> marks.read(timeline.rows()[i], column, amongNumbers));
        IntSummaryStatistics observed = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .summaryStatistics();
        boolean numeric = observed.getCount() > 0;
        int text = -1;
        for (int i = 0; i < values.length && text < 0; i++) {
            if (values[i] == Numbers.NOT_A_NUMBER) {
                boolean beyond = observed.getCount() > 1 && (i < observed.getMin() || i > observed.getMax());
                text = beyond && marks.isRemark(timeline.rows()[i], column) ? -1 : i;
                values[i] = Double.NaN;
            }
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
                                    ? " with a " + marks.numbers().description() + ", as the others are"
                                    : cell.startsWith("=")
                                            ? " but " + Sheet.UNSAVED
                                            : "; mend it, or leave it blank if it is missing"));
        }
        return Optional.empty();
    }
}
