package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.language.Weighting;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The residuals that Σ rests on. They are those of the error sample, as in Fair (1993), unless that is just the overlap
 * of much longer samples. A few calm periods would then set every variance, so the overlap gives only the correlations.
 *
 * @param overlap each equation's residuals over the error sample
 * @param own those that give its variance
 * @param longSample the periods that suit anything estimated beside the model
 */
record ErrorTerms(
        Sample sample,
        Map<String, double[]> overlap,
        Map<String, double[]> own,
        Sample longSample,
        Weighting weighting) {
    /** An overlap is much shorter than a sample if it has less than this share of its periods. */
    private static final double SHORT = 0.75;

    static ErrorTerms of(
            List<EstimatedEquation> equations,
            Sample sample,
            Map<String, double[]> residuals,
            boolean stated,
            Weighting weighting) {
        Sample longSample = equations.stream()
                .filter(equation -> !weighting.independent().contains(equation.variable()))
                .map(EstimatedEquation::sample)
                .max(Comparator.comparingInt(Sample::size).thenComparing(Sample::toString))
                .filter(longest -> !stated && sample.size() < SHORT * longest.size())
                .orElse(sample);
        Map<String, double[]> own = new HashMap<>(residuals);
        equations.stream()
                .filter(equation ->
                        !longSample.equals(sample) || weighting.independent().contains(equation.variable()))
                .forEach(equation ->
                        own.put(equation.variable(), equation.residuals().values(equation.sample(), 0)));
        return new ErrorTerms(sample, residuals, own, longSample, weighting);
    }

    double[] inOverlap(String variable) {
        return requireNonNull(overlap.get(variable), variable).clone();
    }

    double[] inOwnSample(String variable) {
        return requireNonNull(own.get(variable), variable).clone();
    }

    double variance(String variable) {
        double[] residuals = inOwnSample(variable);
        return Vectors.sumOfSquares(weighting.weigh(residuals)) / weighting.mass(residuals.length);
    }

    /** Σ = UU′/T, or else with each row of U scaled to its own sample's variance. */
    Covariance covariance(List<String> variables) {
        Covariance joint = jointCovariance(variables);
        Set<String> apart = weighting.independent();
        return apart.isEmpty()
                ? joint
                : Covariance.of(variables.size(), (row, column) -> {
                    if (!apart.contains(variables.get(row)) && !apart.contains(variables.get(column))) {
                        return joint.get(row, column);
                    }
                    return row.equals(column) ? variance(variables.get(row)) : 0;
                });
    }

    private Covariance jointCovariance(List<String> variables) {
        if (longSample.equals(sample)) {
            double scale = 1 / Math.sqrt(weighting.mass(sample.size()));
            return Covariance.ofInnerProducts(variables.stream()
                    .map(variable -> Vectors.scaled(weighting.weigh(inOverlap(variable)), scale))
                    .toArray(double[][]::new));
        }
        double[] variances = variables.stream().mapToDouble(this::variance).toArray();
        double[][] rows =
                variables.stream().map(this::inOverlap).map(weighting::weigh).toArray(double[][]::new);
        // Dummies may leave an equation no error in the overlap, and so no correlation with any other.
        Arrays.setAll(rows, i -> {
            double squares = Vectors.sumOfSquares(rows[i]);
            return Vectors.scaled(rows[i], squares > 1e-16 * variances[i] ? Math.sqrt(variances[i] / squares) : 0);
        });
        return Covariance.of(
                rows.length,
                (row, column) -> row.equals(column) ? variances[row] : Vectors.dot(rows[row], rows[column]));
    }
}
