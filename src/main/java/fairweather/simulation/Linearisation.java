package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the levers move the goals near one solution, and the likeliest move that closes given gaps: WR′(RWR′)⁻¹, over those
 * goals that do not follow from earlier ones (Waggoner and Zha 1999). Each goal's column of WR′ has only its own levers.
 */
final class Linearisation {
    /** A goal follows from earlier ones if they leave it less than this share of its variance. */
    private static final double REDUNDANT = 1e-8;

    /** Published figures are rounded, so a known value must have more of its own. */
    private static final double NEARLY_REDUNDANT = 1e-6;

    /** The differences reach so many standard deviations; or much further, to see past a floor. */
    private static final double NEAR = 0.05;

    private static final double FAR = 4;

    /** The indices of the goals that are solved for. */
    final List<Integer> kept = new ArrayList<>();

    /** For each goal, its standard deviation if its levers were drawn; zero if they cannot move it. */
    final double[] spreads;

    /** For each goal that follows from others, which those are. */
    final Map<Integer, List<Integer>> followers = new HashMap<>();

    /** R, by goal and then by lever. */
    private final double[][] slopes;

    /** For each kept goal, the move that raises it by one and leaves the other kept ones as they are. */
    private final List<double[]> moves = new ArrayList<>();

    /** WR′, by goal. */
    private final double[][] directions;

    /** The last list is what earlier goals have {@link #revealedBy revealed} about these levers. */
    Linearisation(List<Goal> goals, Levers levers, Program program, Solution solution, List<double[]> revealed) {
        this.slopes = slopes(goals, levers, program, solution, NEAR);
        if (Arrays.stream(slopes).anyMatch(row -> Vectors.sumOfSquares(row) == 0)) {
            double[][] far = slopes(goals, levers, program, solution, FAR);
            Arrays.setAll(slopes, j -> Vectors.sumOfSquares(slopes[j]) == 0 ? far[j] : slopes[j]);
        }
        this.spreads = new double[goals.size()];
        this.directions = new double[goals.size()][];
        double[][] correlations = levers.correlations();
        int[] starts =
                IntStream.range(0, correlations.length).map(levers::firstBeside).toArray();
        for (int j = 0; j < goals.size(); j++) {
            double[] direction = direction(slopes[j], levers.allowedFor(goals.get(j)), correlations, starts);
            directions[j] = direction.clone();
            boolean isNew = revealed.isEmpty()
                    || !goals.get(j).assumption().using().isEmpty()
                    || removeRevealed(j, direction, revealed);
            spreads[j] = isNew ? Math.sqrt(Math.max(0, Vectors.dot(slopes[j], direction))) : 0;
            if (spreads[j] > 1e-11 * Math.abs(solution.at(goals.get(j).subjectRow()))) {
                admit(j, direction, goals.get(j).known() ? NEARLY_REDUNDANT : REDUNDANT);
            } else {
                spreads[j] = 0;
            }
        }
    }

    private static double[][] slopes(
            List<Goal> goals, Levers levers, Program program, Solution solution, double reach) {
        int[] outputs = goals.stream()
                .flatMapToInt(goal ->
                        IntStream.of(goal.subjectRow(), goal.valueRow() < 0 ? goal.subjectRow() : goal.valueRow()))
                .toArray();
        double[][] byLever = Multipliers.along(
                levers.all.stream()
                        .map(lever -> new Multipliers.Direction(new int[] {lever.row()}, new double[] {lever.scale()}))
                        .toList(),
                reach,
                outputs,
                program,
                solution,
                goals.stream().mapToInt(Goal::step).max().orElseThrow() + 1);
        return IntStream.range(0, goals.size())
                .mapToObj(j -> Arrays.stream(byLever)
                        .mapToDouble(own -> own[2 * j] - (goals.get(j).valueRow() < 0 ? 0 : own[2 * j + 1]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] direction(double[] slopes, boolean[] allowed, double[][] correlations, int[] starts) {
        double[] direction = new double[slopes.length];
        for (int i = 0; i < direction.length; i++) {
            for (int k = 0; allowed[i] && k < correlations[i].length; k++) {
                direction[i] += allowed[starts[i] + k] ? correlations[i][k] * slopes[starts[i] + k] : 0;
            }
        }
        return direction;
    }

    /** One step of Gauss-Jordan elimination. Doing the first half twice keeps rounding from passing for a new direction. */
    private void admit(int goal, double[] direction, double least) {
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < kept.size(); k++) {
                Vectors.addScaled(direction, -Vectors.dot(slopes[kept.get(k)], direction), moves.get(k));
            }
        }
        double pivot = Vectors.dot(slopes[goal], direction);
        if (Math.abs(pivot) <= least * spreads[goal] * spreads[goal]) {
            followers.put(
                    goal,
                    IntStream.range(0, kept.size())
                            .filter(k -> Math.abs(Vectors.dot(slopes[goal], moves.get(k))) * spreads[kept.get(k)]
                                    > 1e-3 * spreads[goal])
                            .mapToObj(kept::get)
                            .toList());
            return;
        }
        double[] move = Vectors.scaled(direction, 1 / pivot);
        moves.forEach(earlier -> Vectors.addScaled(earlier, -Vectors.dot(slopes[goal], earlier), move));
        moves.add(move);
        kept.add(goal);
    }

    /** Vectors a such that W − Σaa′ is the covariance of the levers once these goals are known. */
    List<double[]> revealedBy(List<Integer> goals) {
        List<double[]> revealed = new ArrayList<>();
        for (int goal : goals) {
            double[] direction = directions[goal].clone();
            if (removeRevealed(goal, direction, revealed)) {
                revealed.add(Vectors.scaled(direction, 1 / Math.sqrt(Vectors.dot(slopes[goal], direction))));
            }
        }
        return revealed;
    }

    /** Turns a goal's WR′ into (W − Σaa′)R′, and says whether any of its variance is left. */
    private boolean removeRevealed(int goal, double[] direction, List<double[]> revealed) {
        double variance = Vectors.dot(slopes[goal], direction);
        revealed.forEach(vector -> Vectors.addScaled(direction, -Vectors.dot(slopes[goal], vector), vector));
        return Vectors.dot(slopes[goal], direction) > NEARLY_REDUNDANT * variance;
    }

    /** The move that raises the k-th kept goal by one. */
    double[] move(int k) {
        return moves.get(k);
    }

    /** The likeliest position of the levers that closes the goals' gaps, which are those at the position given. */
    double[] likeliest(double[] position, double[] gaps) {
        double[] next = new double[position.length];
        for (int k = 0; k < kept.size(); k++) {
            Vectors.addScaled(next, Vectors.dot(slopes[kept.get(k)], position) - gaps[kept.get(k)], moves.get(k));
        }
        return next;
    }

    /** The position given, moved just enough to close those gaps. */
    double[] corrected(double[] position, double[] gaps) {
        double[] next = position.clone();
        IntStream.range(0, kept.size()).forEach(k -> Vectors.addScaled(next, -gaps[kept.get(k)], moves.get(k)));
        return next;
    }
}
