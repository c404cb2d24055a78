package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Failure;
import fairweather.engine.Program;
import fairweather.lanes.LinearMap;
import fairweather.lanes.Operand;
import fairweather.lanes.Rows;
import fairweather.lanes.Tape;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves each trial's levers until it meets the goals. The steps lie along the deterministic path's directions, and Broyden's
 * method corrects their lengths for each trial, in the form that stores only the steps (Kelley 1995, section 7.3). A lane
 * that has met its goals stays as it is, so no trial depends on its neighbours.
 */
final class ConditionalTrials {
    /** After so many steps the method starts afresh, and a looser tolerance will do. */
    private static final int MEMORY = 12;

    private static final int MOST_STEPS = 4 * MEMORY;

    /** A step grows at most by the inverse of this, which gets a trial off a floor without throwing it far. */
    private static final double LEAST_SLOPE = 0.2;

    /** The solver's tolerance leaves tiny jumps in a goal, and its value may lie inside one. Before a fresh start, every lever is therefore nudged by up to so many standard deviations. */
    private static final double NUDGE = 1e-3;

    private final Goal[] goals;
    private final Goal[] exact;
    private final double[] spreads;
    private final double[] tolerances;
    private final double[] looseTolerances;
    private final int periods;
    private final int firstStepRow;
    private final int spareRows;

    /** Readies the levers for the draws, and then adds the deterministic path's errors to those. */
    private final Tape beforeDraws;

    private final Tape afterDraws;

    /** Turns a step in the goals into one in the levers, and then takes it. */
    private final LinearMap toLevers;

    private final Tape move;

    ConditionalTrials(Conditioning conditioning, Program program) {
        Linearisation linear = conditioning.linear();
        List<Integer> kept = linear.kept;
        this.goals = kept.stream().map(conditioning.goals::get).toArray(Goal[]::new);
        this.exact = IntStream.range(0, conditioning.goals.size())
                .filter(j -> conditioning.goals.get(j).variableRow() >= 0
                        && Math.abs(conditioning.goals.get(j).gap(conditioning.solution()::at))
                                <= conditioning.looseTolerance(j)
                        && (kept.contains(j) || linear.followers.containsKey(j)))
                .mapToObj(conditioning.goals::get)
                .toArray(Goal[]::new);
        this.spreads = kept.stream().mapToDouble(j -> linear.spreads[j]).toArray();
        this.tolerances = kept.stream().mapToDouble(conditioning::tolerance).toArray();
        this.looseTolerances =
                kept.stream().mapToDouble(conditioning::looseTolerance).toArray();
        this.periods = Arrays.stream(goals).mapToInt(Goal::step).max().orElse(0) + 1;
        this.firstStepRow = program.firstSpareRow();
        List<Levers.Lever> levers = conditioning.levers.all;
        this.spareRows = goals.length + 1 + levers.size();
        Tape.Builder before = new Tape.Builder(program.lanes());
        Tape.Builder after = new Tape.Builder(program.lanes());
        Tape.Builder moving = new Tape.Builder(program.lanes());
        List<LinearMap.Line> lines = new ArrayList<>();
        double[] moves = conditioning.moves();
        for (int i = 0; i < levers.size(); i++) {
            int index = i;
            Levers.Lever lever = levers.get(i);
            Operand row = Operand.fixed(lever.row());
            Operand change = Operand.fixed(firstStepRow + goals.length + 1 + i);
            // Source e draws around the deterministic path, and the others around zero or the state's own mean.
            double shift = lever.kind() == Levers.Kind.EXOGENOUS ? 0 : moves[i];
            before.sum(
                    row,
                    lever.kind() == Levers.Kind.ERROR
                            ? 0
                            : conditioning.solution().at(lever.row()) - shift);
            after.sum(row, shift, new Tape.Term(1, row));
            lines.add(new LinearMap.Line(
                    change,
                    0,
                    IntStream.rangeClosed(0, goals.length)
                            .mapToDouble(k -> lever.scale()
                                    * (k < goals.length
                                            ? linear.move(k)[index] * spreads[k]
                                            : NUDGE * StrictMath.sin(1.0 + index)))
                            .toArray()));
            moving.sum(row, 0, new Tape.Term(1, row), new Tape.Term(1, change));
        }
        this.beforeDraws = before.build();
        this.afterDraws = after.build();
        this.toLevers = new LinearMap(lines, firstStepRow, program.lanes());
        this.move = moving.build();
    }

    int spareRows() {
        return spareRows;
    }

    void beforeDraws(Rows rows) {
        beforeDraws.run(rows, 0);
    }

    /** The memory of one thread. */
    final class Search {
        private final Batch batch;
        private final Rows rows;
        private final boolean[] open;
        private final @Nullable Goal[] unmet;

        /** By lane and step, in the goals' standard deviations. */
        private final double[][][] steps;

        /** The last batch's count of steps tells when to solve the whole window, which changes no result. */
        private int expected = 1;

        Search(Batch batch) {
            this.batch = batch;
            this.rows = batch.rows();
            this.open = new boolean[rows.lanes()];
            this.unmet = new Goal[rows.lanes()];
            this.steps = new double[rows.lanes()][MEMORY][goals.length];
        }

        /** Solves the first lanes, whose draws have been written. */
        void solve(int lanes) {
            afterDraws.run(rows, 0);
            Arrays.fill(open, false);
            Arrays.fill(open, 0, lanes, true);
            Arrays.fill(unmet, null);
            int count = 0;
            while (true) {
                if (count >= expected) {
                    batch.solve(lanes);
                } else {
                    batch.solveFirst(lanes, periods);
                }
                if (!chooseSteps(count)) {
                    break;
                }
                toLevers.run(rows, 0);
                move.run(rows, 0);
                count++;
            }
            if (count < expected) {
                batch.solve(lanes);
            }
            expected = count;
            makeExact(lanes);
        }

        /** Whether any lane has a step to take. */
        private boolean chooseSteps(int count) {
            boolean any = false;
            for (int lane = 0; lane < open.length; lane++) {
                open[lane] = open[lane] && isOpen(lane, count);
                double[] step = steps[lane][count % MEMORY];
                if (open[lane]) {
                    broyden(steps[lane], count % MEMORY);
                }
                for (int k = 0; k < goals.length; k++) {
                    rows.set(firstStepRow + k, lane, open[lane] ? step[k] : 0);
                }
                rows.set(firstStepRow + goals.length, lane, open[lane] && count % MEMORY == MEMORY - 1 ? 1 : 0);
                any |= open[lane];
            }
            return any;
        }

        /** It leaves the plain step where this count's belongs. */
        private boolean isOpen(int lane, int count) {
            Failure failure = batch.failure(lane);
            if (failure != null && failure.step() < periods) {
                return false;
            }
            double[] allowed = count < MEMORY ? tolerances : looseTolerances;
            double[] step = steps[lane][count % MEMORY];
            unmet[lane] = null;
            for (int k = 0; k < goals.length; k++) {
                double gap = goals[k].gap(rows, lane);
                step[k] = -gap / spreads[k];
                if (!(Math.abs(gap) <= allowed[k])) {
                    unmet[lane] = goals[k];
                }
            }
            return unmet[lane] != null && count < MOST_STEPS && Vectors.allFinite(step);
        }

        private void broyden(double[][] taken, int count) {
            double[] step = taken[count];
            for (int j = 0; j + 1 < count; j++) {
                Vectors.addScaled(step, Vectors.dot(taken[j], step) / Vectors.sumOfSquares(taken[j]), taken[j + 1]);
            }
            if (count > 0) {
                double slope = 1 - Vectors.dot(taken[count - 1], step) / Vectors.sumOfSquares(taken[count - 1]);
                double safe = Math.abs(slope) < LEAST_SLOPE ? LEAST_SLOPE : slope;
                for (int k = 0; k < step.length; k++) {
                    step[k] /= safe;
                }
            }
        }

        /** So that an event whose threshold is the assumed value is not left to rounding. */
        private void makeExact(int lanes) {
            for (Goal goal : exact) {
                for (int lane = 0; lane < lanes; lane++) {
                    rows.set(goal.variableRow(), lane, goal.value(rows, lane));
                }
            }
            if (exact.length > 0) {
                batch.computeOutputs();
            }
        }

        /** A goal that a lane could not be brought to meet. */
        @Nullable
        Goal unmet(int lane) {
            return unmet[lane];
        }
    }
}
