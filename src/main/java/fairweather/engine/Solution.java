package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Evaluator;
import fairweather.lanes.Tape;
import fairweather.language.Expr;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The deterministic solution of one window. Trials start from it, and share its Jacobians. It is immutable. */
public final class Solution {
    private final Program program;
    private final Dataset data;
    private final Span window;
    private final double[] rows;
    private final double[][] numbers;
    private final Trace trace;
    /** By step, then by stage. A stage without a loop has none. */
    private final @Nullable ChordStep[][] chords;

    private final List<Tape> reductions;
    private final Optional<ExtendedPath> extended;

    private Solution(
            Program program,
            Dataset data,
            Span window,
            double[] rows,
            double[][] numbers,
            Trace trace,
            @Nullable ChordStep[][] chords,
            Optional<ExtendedPath> extended) {
        this.extended = extended;
        this.trace = trace;
        this.program = program;
        this.data = data;
        this.window = window;
        this.rows = rows;
        this.numbers = numbers;
        this.chords = chords;
        this.reductions = program.outputs().reductions(program.layout(), window, data);
    }

    static Solution find(
            Program program,
            Dataset data,
            Dataset observed,
            Span window,
            ToDoubleFunction<Expr.Coefficient> coefficients)
            throws UnsolvedException {
        double[] start = startingRows(program, data, observed, window, coefficients);
        return find(
                program,
                data,
                window,
                start,
                program.layout().numbers.over(start, window.length()),
                program.equations()
                        .stacked()
                        .map(model -> new ExtendedPath(model, program, data, window, coefficients)));
    }

    /** The solution with some of its inputs, such as errors, moved by these amounts. They are by row. */
    public Solution shifted(int[] inputs, double[] changes) throws UnsolvedException {
        double[] start = rows.clone();
        IntStream.range(0, inputs.length).forEach(i -> start[inputs[i]] += changes[i]);
        return find(program, data, window, start, numbers, extended);
    }

    /** The value in a row of a batch that has been reset to this solution. */
    public double at(int row) {
        return rows[row];
    }

    private static Solution find(
            Program program,
            Dataset data,
            Span window,
            double[] start,
            double[][] numbers,
            Optional<ExtendedPath> extended)
            throws UnsolvedException {
        @Nullable
        ChordStep[][] chords =
                new ChordStep[window.length()][program.equations().stages().size()];
        Trace trace = new Trace(window.length());
        Batch batch = program.newBatch(0);
        batch.reset(new Solution(program, data, window, start, numbers, trace, chords, extended));
        batch.solveExactly(chords, trace);
        if (batch.failed(0)) {
            throw batch.explain(0);
        }
        double[] solved = batch.lane(0);
        batch.rows().release();
        return new Solution(program, data, window, solved, numbers, trace, chords, extended);
    }

    private static double[] startingRows(
            Program program,
            Dataset data,
            Dataset observed,
            Span window,
            ToDoubleFunction<Expr.Coefficient> coefficients) {
        Layout layout = program.layout();
        double[] rows = new double[layout.lastingRows()];
        BiConsumer<Slot, Series> fill = (slot, series) -> {
            double[] values = series.values(window.reachingBack(slot.lags()));
            System.arraycopy(values, 0, rows, slot.row(-slot.lags()), values.length);
        };
        layout.allSeries().forEach((name, slot) -> {
            if (!Rule.isError(name) && !slot.isFleeting()) {
                fill.accept(slot, data.get(Rule.dataName(name)));
            }
        });
        layout.allObserved().forEach((name, slot) -> fill.accept(slot, observed.get(Rule.dataName(name))));
        fill.accept(
                layout.calendar(),
                Series.of(window.reachingBack(layout.calendar().lags()), Period::index));
        layout.seasonIfRead()
                .ifPresent(slot -> fill.accept(slot, Series.of(window.reachingBack(slot.lags()), Period::withinYear)));
        program.equations().logs().writeHistory(data, window, rows);
        layout.allLiterals().forEach((value, slot) -> rows[slot.row(0)] = value);
        layout.allCoefficients()
                .forEach((coefficient, slot) -> rows[slot.row(0)] = coefficients.applyAsDouble(coefficient));
        return rows;
    }

    public Span window() {
        return window;
    }

    /** A slot's value at a step of the window, counted from 0. */
    public double value(Slot slot, int step) {
        return rows[slot.row(step)];
    }

    public Series path(Slot slot) {
        return Series.of(window, period -> value(slot, period.since(window.first())));
    }

    /** The data with the solution laid over them, for tracing a value that is undefined. */
    public Evaluator evaluator() {
        return new FailureDiagnosis(program, this, rows, trace)
                .evaluator(window)
                .withWindow(window);
    }

    Optional<ExtendedPath> extended() {
        return extended;
    }

    Dataset data() {
        return data;
    }

    double[] rows() {
        return rows;
    }

    double[] numbers(int step) {
        return numbers[step];
    }

    ChordStep chord(int step, int stage) {
        return requireNonNull(chords[step][stage]);
    }

    List<Tape> reductions() {
        return reductions;
    }
}
