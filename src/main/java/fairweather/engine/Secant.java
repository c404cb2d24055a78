package fairweather.engine;

import fairweather.lanes.Operand;
import fairweather.lanes.Operation;
import fairweather.lanes.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Improves the chord method's step z by what the last step showed of a trial's own Jacobian. With y the fall in z
 * and s the last step, the next is z + (s − y)(y·z)/(y·y): Anderson's (1965) acceleration, of depth one.
 *
 * @param chord where z is put, relative to each guess's typical size; in odd iterations it goes one row further on
 * @param steps where s is, in the same units
 * @param first takes z as it is
 * @param later for even and for odd iterations. All leave the greater squared length of s and z in {@link #ERROR}
 */
record Secant(List<Operand> chord, List<Operand> steps, Tape first, List<Tape> later) {
    /** Which of the layout's work rows they are. */
    static final int ERROR = 0;

    static final int OPEN = 1;

    /** Keeps the ratio finite in a lane that has settled, where y is zero. */
    private static final double RIDGE = 1e-6;

    /** The result may be compiled once the layout is closed. */
    static Supplier<Secant> plan(int size, Layout layout) {
        Slot first = layout.newScratch();
        IntStream.range(1, 3 * size + 4).forEach(unused -> layout.newScratch());
        return () -> {
            IntFunction<Operand> row = index -> Operand.fixed(first.row(0) + index);
            IntFunction<List<Operand>> z = parity -> IntStream.range(0, size)
                    .mapToObj(j -> row.apply(2 * j + parity))
                    .toList();
            List<Operand> s = IntStream.range(2 * size, 3 * size).mapToObj(row).toList();
            List<Operand> sums =
                    IntStream.range(3 * size, 3 * size + 4).mapToObj(row).toList();
            return new Secant(
                    z.apply(0).stream().map(even -> Operand.moving(even.row())).toList(),
                    s,
                    first(z.apply(0), s, sums.get(0), layout),
                    IntStream.range(0, 2)
                            .mapToObj(parity -> later(z.apply(parity), z.apply(1 - parity), s, sums, parity, layout))
                            .toList());
        };
    }

    Tape in(int iteration) {
        return iteration == 0 ? first : later.get(iteration % 2);
    }

    private static Tape first(List<Operand> z, List<Operand> s, Operand square, Layout layout) {
        Tape.Builder tape = new Tape.Builder(layout.lanes());
        IntStream.range(0, z.size()).forEach(j -> tape.sum(s.get(j), 0, new Tape.Term(1, z.get(j))));
        return tape.sum(square, 0, products(z, z))
                .sum(layout.work(ERROR), 0, new Tape.Term(1, square))
                .build();
    }

    /** With e the z before, y·z = e·z − z·z and y·y = e·e − 2e·z + z·z. */
    private static Tape later(
            List<Operand> z, List<Operand> e, List<Operand> s, List<Operand> sums, int parity, Layout layout) {
        Operand zz = sums.get(parity);
        Operand ee = sums.get(1 - parity);
        Operand ratio = sums.get(2);
        Operand yy = sums.get(3);
        Operand error = layout.work(ERROR);
        List<Tape.Term> yz = new ArrayList<>(products(e, z));
        yz.add(new Tape.Term(-1, zz));
        Tape.Builder tape = new Tape.Builder(layout.lanes())
                .sum(zz, 0, products(z, z))
                .sum(ratio, 0, yz)
                .sum(yy, 1e-200, new Tape.Term(1, ee), new Tape.Term(-2, ratio), new Tape.Term(RIDGE - 1, zz))
                .apply(Operation.DIVIDE, ratio, ratio, yy);
        for (int j = 0; j < z.size(); j++) {
            tape.sum(
                    s.get(j),
                    0,
                    new Tape.Term(1, z.get(j)),
                    new Tape.Term(1, s.get(j), ratio),
                    new Tape.Term(-1, e.get(j), ratio),
                    new Tape.Term(1, z.get(j), ratio));
        }
        return tape.sum(error, 0, products(s, s))
                .apply(Operation.MAX, error, error, zz)
                .build();
    }

    private static List<Tape.Term> products(List<Operand> a, List<Operand> b) {
        return IntStream.range(0, a.size())
                .mapToObj(j -> new Tape.Term(1, a.get(j), b.get(j)))
                .toList();
    }
}
