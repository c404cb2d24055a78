package fairweather.engine;

import fairweather.diagnostics.BadInputException;
import fairweather.lanes.Rows;
import fairweather.language.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The plan of a batch's memory. It is one array of rows, and a row holds one quantity for every trial
 * of the batch, side by side in lanes.
 */
final class Layout {

    /** A large model or a long horizon gets fewer lanes, to keep a batch to about this many values. */
    private static final long BUDGET = 10_000_000;

    private static final long MOST_ROWS = 20_000_000;

    final SharedNumbers numbers = new SharedNumbers();

    private final int horizon;
    private final Predicate<String> shared;
    private final NavigableMap<String, Slot> series = new TreeMap<>();
    private final NavigableMap<String, Slot> observed = new TreeMap<>();
    private final Map<Expr.Coefficient, Slot> coefficients = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> scratch = new ArrayList<>();
    private final Map<Double, Slot> literals = new LinkedHashMap<>();
    private final List<Slot> work = new ArrayList<>();
    private final Slot calendar;
    private Optional<Slot> season = Optional.empty();
    private int lastingRows;
    private int rows;
    private int lanes = Rows.BLOCK;

    /** The predicate names the series that are the same in every trial. */
    Layout(int horizon, Predicate<String> shared) {
        this.horizon = horizon;
        this.shared = shared;
        this.calendar = newPath(true);
        workRows(WorkRow.COUNT);
    }

    /** The path of a variable or an error. */
    Slot series(String name) {
        return series.computeIfAbsent(name, unused -> newPath(shared.test(name)));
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

    /** The first rows of the memory, of which there will be at least so many; see {@link WorkRow}. */
    List<Slot> workRows(int count) {
        while (work.size() < count) {
            add(work, new Slot(false)).place(work.size() - 1);
        }
        return List.copyOf(work.subList(0, count));
    }

    /** Each period's index. */
    Slot calendar() {
        return calendar;
    }

    /** Each period's quarter or month, counted from 1. */
    Slot season() {
        season = season.or(() -> Optional.of(newPath(true)));
        return season.orElseThrow();
    }

    Optional<Slot> seasonIfRead() {
        return season;
    }

    Slot newPath() {
        return add(slots, new Slot(true));
    }

    private Slot newPath(boolean isShared) {
        Slot slot = newPath();
        if (isShared) {
            slot.markShared();
        }
        return slot;
    }

    Slot newValue() {
        return add(slots, new Slot(false));
    }

    /** A row that is always written before it is read, and so needs no starting value. */
    Slot newScratch() {
        return add(scratch, new Slot(false));
    }

    /** A scratch row for a value that passes from one routine to another, held only for the stages that use it. */
    Slot newFleeting() {
        Slot slot = newValue();
        slot.markSolved();
        return slot;
    }

    private static Slot add(List<Slot> list, Slot slot) {
        list.add(slot);
        return slot;
    }

    void limitLanes(int most) {
        lanes = Math.min(lanes, most);
    }

    /** Gives every slot its rows. None may be added afterwards. */
    void close() {
        long next = work.size();
        List<Slot> fleeting = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot.isFleeting()) {
                fleeting.add(slot);
            } else {
                slot.place((int) next);
                next += slot.isPath() ? slot.lags() + horizon : 1;
            }
        }
        if (next > MOST_ROWS) {
            throw new BadInputException(
                    "this model is too large to solve over " + horizon + " periods; shorten the horizon");
        }
        lastingRows = (int) next;
        rows = lastingRows;
        scratch.forEach(slot -> slot.place(rows++));
        lendRows(fleeting);
        lanes = Integer.highestOneBit((int) Math.max(1, Math.min(lanes, BUDGET / rows)));
    }

    /** The row that was given back last is lent first, since it is the likeliest to be in the cache. */
    private void lendRows(List<Slot> fleeting) {
        fleeting.sort(Comparator.comparingInt(Slot::firstStage));
        Queue<Slot> lent = new PriorityQueue<>(Comparator.comparingInt(Slot::lastStage));
        Deque<Integer> free = new ArrayDeque<>();
        for (Slot slot : fleeting) {
            while (!lent.isEmpty() && lent.element().lastStage() < slot.firstStage()) {
                free.push(lent.remove().row(0));
            }
            slot.place(free.isEmpty() ? rows++ : free.pop());
            lent.add(slot);
        }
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

    /** The rows that are neither scratch nor fleeting, which come first. */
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
