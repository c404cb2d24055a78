package fairweather.lanes;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** Sets some rows to a constant plus a matrix times a run of other rows. It is immutable. */
public final class LinearMap {
    /** Each value that is loaded serves so many targets, since loads would otherwise set the pace. */
    static final int GROUP = 4;

    /** One row of the matrix. Weights that it lacks at the end are zero. */
    public record Line(Operand target, double constant, double[] weights) {}

    /** For each group of lines, its number of columns and its targets. */
    private final int[] code;

    /** For each group, its constants and then its weights, column by column. */
    private final double[] numbers;

    private final int firstSource;
    private final Reach reach;
    private final int stride;

    public LinearMap(List<Line> lines, int firstSource, int lanes) {
        List<Line> sorted = lines.stream()
                .sorted(Comparator.comparingInt(line -> line.weights.length))
                .toList();
        int groups = (sorted.size() + GROUP - 1) / GROUP;
        // The last group is filled up by repeating its last line.
        IntFunction<Line> line = index -> sorted.get(Math.min(index, sorted.size() - 1));
        this.firstSource = firstSource;
        this.stride = Rows.stride(lanes);
        Reach covered = Reach.NONE;
        for (Line one : lines) {
            covered = covered.with(one.target).with(Operand.fixed(Math.max(0, firstSource + one.weights.length - 1)));
        }
        this.reach = covered;
        this.code = new int[groups * (GROUP + 1)];
        int size = 0;
        for (int group = 0; group < groups; group++) {
            code[group * (GROUP + 1)] = line.apply(GROUP * group + GROUP - 1).weights.length;
            size += GROUP * (1 + code[group * (GROUP + 1)]);
        }
        this.numbers = new double[size];
        for (int group = 0, at = 0; group < groups; at += GROUP * (1 + code[group++ * (GROUP + 1)])) {
            for (int i = 0; i < GROUP; i++) {
                Line own = line.apply(GROUP * group + i);
                code[group * (GROUP + 1) + 1 + i] = own.target.encode(stride);
                numbers[at + i] = own.constant;
                for (int column = 0; column < own.weights.length; column++) {
                    numbers[at + GROUP * (column + 1) + i] = own.weights[column];
                }
            }
        }
    }

    public void run(Rows rows, int step) {
        run(Processor.forLanes(rows.lanes()), rows, step);
    }

    void run(RowMath math, Rows rows, int step) {
        reach.check(rows, step, stride);
        math.multiply(
                rows.values,
                code,
                numbers,
                firstSource * rows.stride,
                rows.stride,
                step * rows.stride,
                Rows.ORIGIN,
                rows.lanes());
    }
}
