package fairweather.engine;

import fairweather.estimation.DecisionRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the variables do after the last period that is solved: follow the first-order rule, stay where they are, or keep their data. */
final class PathEnd {

    /** A variable's value, as a sum over some variables' lags. */
    private record Line(int variable, double constant, int[] sources, int[] lags, double[] weights) {}

    private final List<Line> lines = new ArrayList<>();

    /** Whether it holds the model's own relations, near the steady state, so that a Newton step may end early. */
    final boolean followsRule;

    PathEnd(StackedTime model, boolean keepsData) {
        this.followsRule = model.closingRule().isPresent();
        if (followsRule) {
            DecisionRule rule = model.closingRule().orElseThrow();
            for (int i = 0; i < rule.variables().size(); i++) {
                double[] weights = rule.onStates()[i];
                int[] used = IntStream.range(0, weights.length)
                        .filter(s -> weights[s] != 0)
                        .toArray();
                lines.add(new Line(
                        model.indexOf(rule.variables().get(i)),
                        rule.steady()[i]
                                - Arrays.stream(used)
                                        .mapToDouble(s -> weights[s]
                                                * rule.steadyOf(
                                                        rule.states().get(s).name()))
                                        .sum(),
                        Arrays.stream(used)
                                .map(s -> model.indexOf(rule.states().get(s).name()))
                                .toArray(),
                        Arrays.stream(used).map(s -> rule.states().get(s).lag()).toArray(),
                        Arrays.stream(used).mapToDouble(s -> weights[s]).toArray()));
            }
        } else if (!keepsData) {
            IntStream.range(0, model.rules.size())
                    .forEach(i -> lines.add(new Line(i, 0, new int[] {i}, new int[] {1}, new double[] {1})));
        }
    }

    /** Fills the paths from one period to their end. Changes have no constant. */
    void extend(double[][] paths, int from, boolean areChanges) {
        for (int t = from; t < paths[0].length; t++) {
            for (Line line : lines) {
                double value = areChanges ? 0 : line.constant;
                for (int k = 0; k < line.weights.length; k++) {
                    value += line.weights[k] * paths[line.sources[k]][t - line.lags[k]];
                }
                paths[line.variable][t] = value;
            }
        }
    }
}
