package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.language.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The plan of a batch's memory. It is one array of rows, and a row holds one quantity for every trial
 * of the batch, side by side in lanes.
 */
final class Layout {

    /** A large model or a long horizon gets fewer lanes, to keep a batch to about this many values. */
    private static final long BUDGET = 10_000_000;

    private static final long MOST_ROWS = 20_000_000;

    private final int horizon;
    private final NavigableMap<String, Slot> series = new TreeMap<>();
    private final NavigableMap<String, Slot> observed = new TreeMap<>();
    private final Map<Expr.Coefficient, Slot> coefficients = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> scratch = new ArrayList<>();
    private final Map<Double, Slot> literals = new LinkedHashMap<>();
    private final List<Slot> work = List.of(newScratch(), newScratch());
    private final Slot calendar;
    private int lastingRows;
    private int rows;
    private int lanes;

    Layout(int horizon) {
        this.horizon = horizon;
        this.calendar = newPath();
    }

    /** The path of a variable or an error. */
    Slot series(String name) {
        return series.computeIfAbsent(name, unused -> newPath());
    }

    /** The path of a variable in the data, from which a static solution takes its lags. */
    Slot observed(String name) {
        return observed.computeIfAbsent(name, unused -> newPath());
    }

    Slot coefficient(Expr.Coefficient coefficient) {
        return coefficients.computeIfAbsent(coefficient, unused -> newValue());
    }

    /** A row that holds this number in every lane. */
    Slot literal(double value) {
        return literals.computeIfAbsent(value, unused -> newValue());
    }

    Map<Double, Slot> allLiterals() {
        return literals;
    }

    /** One of two rows that any tape may use for itself. */
    Operand work(int index) {
        return work.get(index).operand();
    }

    /** Each period's index. */
    Slot calendar() {
        return calendar;
    }

    Slot newPath() {
        return add(slots, new Slot(true));
    }

    Slot newValue() {
        return add(slots, new Slot(false));
    }

    /** A row that is always written before it is read, and so needs no starting value. */
    Slot newScratch() {
        return add(scratch, new Slot(false));
    }

    private static Slot add(List<Slot> list, Slot slot) {
        list.add(slot);
        return slot;
    }

    /** Gives every slot its rows. None may be added afterwards. */
    void close() {
        long next = 0;
        for (Slot slot : slots) {
            slot.place((int) next);
            next += slot.isPath() ? slot.lags() + horizon : 1;
        }
        if (next > MOST_ROWS) {
            throw new BadInputException(
                    "this model is too large to solve over " + horizon + " periods; shorten the horizon");
        }
        lastingRows = (int) next;
        rows = lastingRows;
        scratch.forEach(slot -> slot.place(rows++));
        lanes = Integer.highestOneBit((int) Math.max(1, Math.min(Rows.BLOCK, BUDGET / rows)));
    }

    NavigableMap<String, Slot> allSeries() {
        return series;
    }

    NavigableMap<String, Slot> allObserved() {
        return observed;
    }

    Map<Expr.Coefficient, Slot> allCoefficients() {
        return coefficients;
    }

    int horizon() {
        return horizon;
    }

    /** The rows that are not scratch, which come first. */
    int lastingRows() {
        return lastingRows;
    }

    int rows() {
        return rows;
    }

    int lanes() {
        return lanes;
    }
}
