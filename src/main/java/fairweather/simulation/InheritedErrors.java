package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.engine.UnsolvedException;
import fairweather.lanes.Rows;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The errors that meet the baseline's assumptions, carried into a scenario whose {@code set} and {@code adjust} go on
 * top of them. The news in a published value thus stays, and a shock to that value is not cancelled by an opposite error.
 */
final class InheritedErrors {
    /** The rows of the baseline's levers, and those of the same inputs in the scenario's program. */
    final int[] baselineRows;

    final int[] scenarioRows;

    /** The scenario's deterministic path with those errors, before any assumption of its own. */
    final Solution solution;

    /** The baseline's goals that the changes leave where they were, with what each may be missed by. */
    final Map<Goal, Double> standing = new LinkedHashMap<>();

    /** The scenario's own goals, with those of the baseline that it has not overridden; none if it assumes nothing itself. */
    final List<Goal> toMeet = new ArrayList<>();

    /** The published values that a change moves, though it does not name them. */
    final List<Goal> movedIndirectly = new ArrayList<>();

    private final Conditioning baseline;

    /** The indices of the baseline's goals that a change has overridden. */
    private final List<Integer> overridden = new ArrayList<>();

    /** The goals are those of the scenario and the baseline together, and the plain solution has every error at zero. */
    InheritedErrors(Conditioning baseline, Scenario scenario, List<Goal> goals, Program program, Solution plain)
            throws UnsolvedException {
        this.baseline = baseline;
        List<Levers.Lever> levers = baseline.levers.all;
        int[] shared = IntStream.range(0, levers.size())
                .filter(i -> levers.get(i).rowIn(program).isPresent())
                .toArray();
        this.baselineRows = Arrays.stream(shared).map(i -> levers.get(i).row()).toArray();
        this.scenarioRows = Arrays.stream(shared)
                .map(i -> levers.get(i).rowIn(program).orElseThrow())
                .toArray();
        double[] moves = baseline.moves();
        this.solution = plain.shifted(
                scenarioRows, Arrays.stream(shared).mapToDouble(i -> moves[i]).toArray());
        sort(goals, scenario);
    }

    private void sort(List<Goal> goals, Scenario scenario) {
        List<String> keys = baseline.goals.stream().map(Goal::key).toList();
        for (Goal goal : goals) {
            int index = goal.origin() == Goal.Origin.SCENARIO ? -1 : keys.indexOf(goal.key());
            if (index < 0) {
                toMeet.add(goal);
                continue;
            }
            double tolerance = baseline.looseTolerance(index);
            boolean unmoved =
                    Math.abs(goal.gap(solution::at) - baseline.goals.get(index).gap(baseline.solution()::at))
                            <= tolerance;
            if (Math.abs(goal.gap(solution::at)) <= tolerance) {
                standing.put(goal, tolerance);
            }
            // A published value that a change reaches, if only through an identity, is part of the counterfactual.
            if (isChanged(goal, scenario)) {
                overridden.add(index);
            } else if (goal.known() && !unmoved) {
                overridden.add(index);
                movedIndirectly.add(goal);
            } else {
                toMeet.add(goal);
            }
        }
        if (toMeet.stream().allMatch(goal -> goal.origin() != Goal.Origin.SCENARIO && keys.contains(goal.key()))) {
            toMeet.clear();
        }
    }

    private boolean isChanged(Goal goal, Scenario scenario) {
        Set<String> names = References.names(goal.assumption().subject());
        Span upToThen = new Span(solution.window().first(), goal.period());
        return scenario.changes().stream()
                .anyMatch(change -> names.contains(change.variable()) && change.touches(upToThen));
    }

    /** What the overridden goals revealed about the errors, which later steps must leave alone; see {@link Linearisation#revealedBy}. */
    List<double[]> revealed(Levers levers) {
        Map<String, Integer> indices = new HashMap<>();
        baseline.levers.all.forEach(lever -> indices.put(lever.key(), indices.size()));
        List<Integer> free = overridden.stream()
                .filter(j -> baseline.goals.get(j).assumption().using().isEmpty())
                .toList();
        return baseline.linear().revealedBy(free).stream()
                .map(vector -> levers.all.stream()
                        .map(lever -> indices.get(lever.key()))
                        .mapToDouble(index -> index == null ? 0 : vector[index])
                        .toArray())
                .toList();
    }

    /** So that an event whose threshold is a published value is not left to rounding. Whether any lane was changed. */
    boolean makeExact(Rows rows, int lanes) {
        boolean changed = false;
        for (Map.Entry<Goal, Double> entry : standing.entrySet()) {
            Goal goal = entry.getKey();
            for (int lane = 0; goal.variableRow() >= 0 && lane < lanes; lane++) {
                if (Math.abs(goal.gap(rows, lane)) <= entry.getValue()) {
                    rows.set(goal.variableRow(), lane, goal.value(rows, lane));
                    changed = true;
                }
            }
        }
        return changed;
    }
}
