package fairweather.engine;

import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of one period's solution: some equations that need no iteration, and then at most one loop. Each is checked
 * as it ends, so that a variable which nothing later reads can give up its row.
 *
 * @param before the plain equations, and the loop's invariant terms
 * @param finish those variables of the loop that its sweep could do without. It then leaves NaN in the first work row
 *     wherever one of the stage's variables is not finite
 * @param rules in the order in which they are solved
 * @param solved the slot of each rule's variable
 * @param mentioned those, and the slots of what the rules read in the same period
 */
record Stage(Tape before, @Nullable Loop loop, Tape finish, List<Rule> rules, List<Slot> solved, List<Slot> mentioned) {

    /** The first variable that has no value in a lane, but none later than the one that is blamed already. */
    String firstUndefined(Rows rows, int step, int lane, @Nullable String blamed) {
        int i = 0;
        while (Double.isFinite(rows.get(solved.get(i).row(step), lane))
                && !rules.get(i).variable().equals(blamed)) {
            i++;
        }
        return rules.get(i).variable();
    }

    /** With tapes that one batch may give its own numbers. */
    Stage forOneThread() {
        return new Stage(
                before.forOneThread(),
                loop == null
                        ? null
                        : new Loop(
                                loop.block(),
                                loop.sweep().forOneThread(),
                                loop.guesses(),
                                loop.acceleration(),
                                loop.fixedPoint()),
                finish.forOneThread(),
                rules,
                solved,
                mentioned);
    }

    /** Takes one period's {@link SharedNumbers}. */
    void take(double[] numbers) {
        before.take(numbers);
        finish.take(numbers);
        if (loop != null) {
            loop.sweep().take(numbers);
        }
    }
}
