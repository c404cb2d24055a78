package fairweather.report;

import fairweather.numerics.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** One entry of a table. */
public sealed interface Cell {
    Cell BLANK = new Text("");

    /** As people should see it. */
    String text();

    /** Words. They are never a formula, whatever they start with. */
    record Text(String text) implements Cell {}

    /** A finite number, kept in full for export, with the way to round it for display. */
    record Figure(double value, DoubleFunction<String> format) implements Cell {
        @Override
        public String text() {
            return format.apply(value);
        }
    }

    static Cell words(Object text) {
        return new Text(text.toString());
    }

    /** Blank if the value is not finite, as are all the figures below. */
    static Cell figure(double value, DoubleFunction<String> format) {
        return Double.isFinite(value) ? new Figure(value, format) : BLANK;
    }

    static Cell number(double value) {
        return figure(value, x -> Decimals.significant(x, 6));
    }

    /** To four digits. */
    static Cell brief(double value) {
        return figure(value, x -> Decimals.significant(x, 4));
    }

    static Cell fixed(double value, int places) {
        return figure(value, x -> Decimals.fixed(x, places));
    }

    static Cell count(long value) {
        return figure((double) value, x -> String.format(Locale.ROOT, "%,d", value));
    }

    /** Cells as they are, doubles as numbers, whole numbers as counts, and anything else as text. */
    static List<Cell> row(Object... entries) {
        return Arrays.stream(entries).map(Cell::of).toList();
    }

    private static Cell of(Object entry) {
        if (entry instanceof Double value) {
            return number(value);
        }
        if (entry instanceof Number whole) {
            return count(whole.longValue());
        }
        return entry instanceof Cell cell ? cell : words(entry);
    }
}
