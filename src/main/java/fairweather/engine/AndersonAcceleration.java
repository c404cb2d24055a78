package fairweather.engine;

import fairweather.lanes.Operand;
import fairweather.lanes.Operation;
import fairweather.lanes.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Improves the chord method's step z by what the last step showed of a trial's own Jacobian. With y the fall in z
 * and s the last step, the next is z + (s − y)(y·z)/(y·y): Anderson's (1965) acceleration, of depth one. Broyden's
 * method would save about one sweep in twenty, for more work in each.
 *
 * <p>Loops are solved one at a time, so all work in the same rows.
 *
 * @param chord where z is put, relative to each guess's typical size; in odd iterations it goes one row further on
 * @param steps where s is, in the same units
 * @param first takes z as it is
 * @param later for even and for odd iterations
 */
record AndersonAcceleration(List<Operand> chord, List<Operand> steps, Tape first, List<Tape> later) {
    /** The row of z·z, and one row further on in odd iterations. */
    static final int CHORD_SQUARE = WorkRow.COUNT;

    /** The row of s·s. */
    static final int STEP_SQUARE = CHORD_SQUARE + 2;

    private static final int RATIO = STEP_SQUARE + 1;

    /** The residuals are in consecutive rows from this one. */
    static final int RESIDUALS = RATIO + 1;

    /** Keeps the ratio finite in a lane that has settled, where y is zero. */
    private static final double RIDGE = 1e-6;

    /** Makes room for a loop with so many feedback variables, and returns the slots of its residuals. */
    static List<Slot> reserve(int size, Layout layout) {
        return layout.workRows(RESIDUALS + 4 * size).subList(RESIDUALS, RESIDUALS + size);
    }

    static AndersonAcceleration of(int size, int lanes) {
        List<Operand> chord = new ArrayList<>();
        List<Operand> even = new ArrayList<>();
        List<Operand> odd = new ArrayList<>();
        List<Operand> s = new ArrayList<>();
        for (int row = RESIDUALS + size; row < RESIDUALS + 4 * size; row += 3) {
            chord.add(Operand.moving(row));
            even.add(Operand.fixed(row));
            odd.add(Operand.fixed(row + 1));
            s.add(Operand.fixed(row + 2));
        }
        return new AndersonAcceleration(
                chord, s, first(even, s, lanes), List.of(later(even, odd, s, 0, lanes), later(odd, even, s, 1, lanes)));
    }

    Tape in(int iteration) {
        return iteration == 0 ? first : later.get(iteration % 2);
    }

    private static Tape first(List<Operand> z, List<Operand> s, int lanes) {
        Tape.Builder tape = new Tape.Builder(lanes);
        for (int j = 0; j < z.size(); j++) {
            tape.sum(s.get(j), 0, new Tape.Term(1, z.get(j)));
        }
        Operand zz = Operand.fixed(CHORD_SQUARE);
        return tape.sum(zz, 0, products(z, z))
                .sum(Operand.fixed(STEP_SQUARE), 0, new Tape.Term(1, zz))
                .build();
    }

    /** With e the z before, y·z = e·z − z·z and y·y = e·e − 2e·z + z·z. */
    private static Tape later(List<Operand> z, List<Operand> e, List<Operand> s, int parity, int lanes) {
        Operand zz = Operand.fixed(CHORD_SQUARE + parity);
        Operand ee = Operand.fixed(CHORD_SQUARE + 1 - parity);
        Operand ratio = Operand.fixed(RATIO);
        Operand ss = Operand.fixed(STEP_SQUARE);
        Operand yy = ee;
        List<Tape.Term> yz = products(e, z);
        yz.add(new Tape.Term(-1, zz));
        Tape.Builder tape = new Tape.Builder(lanes)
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
        return tape.sum(ss, 0, products(s, s)).build();
    }

    private static List<Tape.Term> products(List<Operand> a, List<Operand> b) {
        List<Tape.Term> terms = new ArrayList<>();
        for (int j = 0; j < a.size(); j++) {
            terms.add(new Tape.Term(1, a.get(j), b.get(j)));
        }
        return terms;
    }
}
