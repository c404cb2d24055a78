package fairweather.estimation;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Equation;
import fairweather.language.VarBlock;
import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A model's errors as u = Lε, where each shock ε has a variance of one. Those of a VAR are recursive: its part of L is
 * the lower Cholesky factor, in its {@code order}. So are those with a stated {@code correlation}, in the order of the text.
 * Any other is one equation's error, and may be correlated with the rest.
 */
@API(status = INTERNAL)
public final class Shocks {

    private final EstimatedModel estimated;
    private final Covariance sigma;
    private final List<String> names = new ArrayList<>();

    /** By shock, its column of L and its row of L⁻¹, by the errors' variables. */
    private final Map<String, Map<String, Double>> impacts = new HashMap<>();

    private final Map<String, Map<String, Double>> weights = new HashMap<>();

    private double @Nullable [][] correlations;

    public Shocks(EstimatedModel estimated) {
        this.estimated = estimated;
        this.sigma = estimated.errorCovariance();
        Set<String> correlated = new HashSet<>();
        estimated
                .model()
                .equations()
                .forEach(equation -> equation.given()
                        .ifPresent(given -> given.correlations()
                                .keySet()
                                .forEach(other -> correlated.addAll(List.of(other, equation.variable())))));
        List<String> stated = estimated.model().equations().stream()
                .map(Equation::variable)
                .filter(correlated::contains)
                .toList();
        for (Equation equation : estimated.model().equations()) {
            if (!impacts.containsKey(equation.variable())) {
                add(estimated
                        .model()
                        .varOf(equation.variable())
                        .map(VarBlock::order)
                        .orElse(correlated.contains(equation.variable()) ? stated : List.of(equation.variable())));
            }
        }
    }

    private void add(List<String> block) {
        double[][] factor = Squares.cholesky(
                Covariance.of(block.size(), (row, column) -> covariance(block.get(row), block.get(column))));
        double[][] inverse = Squares.inverseOfLower(factor);
        for (int k = 0; k < factor.length; k++) {
            Map<String, Double> impact = new LinkedHashMap<>();
            Map<String, Double> weight = new LinkedHashMap<>();
            for (int i = 0; i < factor.length && factor[k][k] > 0; i++) {
                (i >= k ? impact : weight).put(block.get(i), i >= k ? factor[i][k] : inverse[k][i]);
            }
            weight.put(block.get(k), inverse[k][k]);
            impacts.put(block.get(k), impact);
            weights.put(block.get(k), weight);
            if (!impact.isEmpty()) {
                names.add(block.get(k));
            }
        }
    }

    private double covariance(String one, String other) {
        return sigma.get(estimated.errorIndex(one), estimated.errorIndex(other));
    }

    /** Each takes its variable's name. One with no variance of its own is left out. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** What one standard deviation adds to each error that it moves. */
    public Map<String, Double> impact(String shock) {
        return requireNonNull(impacts.get(shock), shock);
    }

    /** The sum that gives a shock from the errors, or from anything that is linear in them. */
    public double from(String shock, ToDoubleFunction<String> errors) {
        double sum = 0;
        for (Map.Entry<String, Double> weight :
                requireNonNull(weights.get(shock), shock).entrySet()) {
            sum += weight.getValue() * errors.applyAsDouble(weight.getKey());
        }
        return sum;
    }

    /** In the order of the names. */
    public synchronized double[][] correlations() {
        if (correlations == null) {
            correlations = names.stream()
                    .map(one -> names.stream()
                            .mapToDouble(other -> from(one, error -> from(other, second -> covariance(error, second))))
                            .toArray())
                    .toArray(double[][]::new);
        }
        return correlations;
    }
}
