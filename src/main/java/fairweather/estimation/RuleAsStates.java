package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.LinearForm;
import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.statespace.Dynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A decision rule as α = Tα(−1) + Rε, in deviations. Its elements are the variables, and then the longer lags that they need. */
@API(status = INTERNAL)
public final class RuleAsStates {

    final DecisionRule rule;
    final List<LinearForm.Term> elements = new ArrayList<>();
    final Dynamics dynamics;

    /** The columns of H for the equations' errors, in the order of Σ. */
    final double[][] impacts;

    RuleAsStates(DecisionRule rule, ModelKind estimates) {
        this.rule = rule;
        int count = rule.variables().size();
        elements.addAll(rule.jumps().subList(0, count));
        rule.states().stream().filter(state -> state.lag() > 1).forEach(state -> elements.add(earlier(state)));
        double[][] transition = Squares.zeros(elements.size());
        for (int s = 0; s < rule.states().size(); s++) {
            int column = elements.indexOf(earlier(rule.states().get(s)));
            for (int i = 0; i < count; i++) {
                transition[i][column] = rule.onStates()[i][s];
            }
        }
        IntStream.range(count, elements.size())
                .forEach(i -> transition[i][elements.indexOf(earlier(elements.get(i)))] = 1);
        this.impacts = estimates.errors().stream()
                .mapToInt(rule.variables()::indexOf)
                .mapToObj(relation -> IntStream.range(0, elements.size())
                        .mapToDouble(i -> i < count ? rule.onShifts()[i][relation] : 0)
                        .toArray())
                .toArray(double[][]::new);
        double[][] factor = Squares.cholesky(estimates.errorCovariance());
        double[][] loading = new double[elements.size()][factor.length];
        for (int i = 0; i < loading.length; i++) {
            for (int k = 0; k < factor.length; k++) {
                Vectors.addScaled(loading[i], impacts[k][i], factor[k]);
            }
        }
        this.dynamics = new Dynamics(new double[elements.size()], transition, loading);
    }

    private static LinearForm.Term earlier(LinearForm.Term term) {
        return new LinearForm.Term(term.name(), term.lag() - 1);
    }

    /** Each variable's long-run standard deviation, from the sum of its squared responses; NaN if a unit root keeps that growing. */
    public double[] standardDeviations() {
        double[][] power = dynamics.transition();
        double[][] variance = Squares.zeros(power.length);
        Squares.addSquare(variance, dynamics.loading());
        double[] deviations = Vectors.filled(rule.variables().size(), Double.NaN);
        for (int doubling = 0; doubling < 20; doubling++) {
            double[][] more = Squares.sandwich(power, variance);
            for (int i = 0; i < more.length; i++) {
                Vectors.addScaled(variance[i], 1, more[i]);
            }
            Arrays.setAll(
                    deviations,
                    i -> more[i][i] <= 1e-9 * variance[i][i] + 1e-18
                            ? Math.sqrt(Math.max(0, variance[i][i]))
                            : Double.NaN);
            power = Squares.times(power, power);
        }
        return deviations;
    }
}
