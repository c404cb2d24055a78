package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.LinearForm;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A model's first-order solution, in deviations from its steady state: j = Js + a, with a = Hw + Fa(+1). A shift w is
 * whatever is added to the right side of a relation.
 *
 * @param states s: each variable at each lag that the model reads
 * @param jumps j: the variables now, and then the expectations of those that have longer leads, whose lags are negative
 * @param onStates J, a row for each jump
 * @param onShifts H, with a column for each variable's relation
 * @param onNext F
 */
@API(status = INTERNAL)
public record DecisionRule(
        List<String> variables,
        double[] steady,
        List<LinearForm.Term> states,
        List<LinearForm.Term> jumps,
        double[][] onStates,
        double[][] onShifts,
        double[][] onNext) {

    /** For each state, where it comes from a period earlier: a state, or else the complement of a variable's index. */
    public int[] sources() {
        return states.stream()
                .mapToInt(state -> state.lag() == 1
                        ? ~variables.indexOf(state.name())
                        : states.indexOf(new LinearForm.Term(state.name(), state.lag() - 1)))
                .toArray();
    }

    public double steadyOf(String variable) {
        return steady[variables.indexOf(variable)];
    }
}
