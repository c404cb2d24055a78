package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Given;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The correlations of errors whose sizes are given, from their residuals over the latest periods of history. A gap counts as the mean,
 * which keeps the matrix positive semidefinite but weakens the correlations. So the periods are as many as nine equations in
 * ten have residuals, though at least half of what the median one has.
 */
final class ResidualCorrelations {
    private static final int FEWEST_RESIDUALS = 4;

    /** Residuals this small beside the given size are rounding, as where add factors make an equation fit. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Map<String, double[]> directions = new HashMap<>();
    private final int asked;
    private final Span span;

    /** Over the periods that the model states for its errors, if it does. */
    ResidualCorrelations(
            List<Equation> equations,
            History history,
            Optional<Sample> stated,
            ToDoubleFunction<Expr.Coefficient> value) {
        Sample past = Sample.of(history.past());
        Optional<Sample> chosen = stated.flatMap(sample -> past.filter(sample::contains));
        Map<String, Series> zeros = new HashMap<>();
        equations.forEach(equation -> equation.given()
                .flatMap(Given::addFactor)
                .ifPresent(name -> zeros.put(name, Series.of(history.data().span(), period -> 0))));
        Evaluator evaluator = history.replacing(zeros).evaluator();
        List<double[]> residuals = equations.stream()
                .map(equation -> ErrorFunction.errors(
                        equation,
                        evaluator,
                        chosen.orElse(past),
                        equation.unknowns().stream().mapToDouble(value).toArray()))
                .toList();
        int periods = chosen.orElse(past).size();
        int length = chosen.isPresent() ? periods : usualLength(residuals);
        int end = periods;
        while (end > length && isGap(residuals, end - 1)) {
            end--;
        }
        this.asked = equations.size();
        this.span = chosen.isPresent()
                ? chosen.get().hull()
                : Span.of(history.past().first().plus(end - length), length);
        for (int i = 0; i < asked; i++) {
            add(equations.get(i), Arrays.copyOfRange(residuals.get(i), end - length, end));
        }
    }

    private static int usualLength(List<double[]> residuals) {
        long[] counts = residuals.stream()
                .mapToLong(own -> Arrays.stream(own).filter(Double::isFinite).count())
                .filter(count -> count >= FEWEST_RESIDUALS)
                .sorted()
                .toArray();
        return counts.length == 0 ? 1 : (int) Math.max(counts[counts.length / 10], counts[counts.length / 2] / 2);
    }

    private static boolean isGap(List<double[]> residuals, int period) {
        return residuals.stream()
                        .filter(own -> Double.isFinite(own[period]))
                        .limit(2)
                        .count()
                < 2;
    }

    private void add(Equation equation, double[] residuals) {
        double[] known = Arrays.stream(residuals).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(known).average().orElse(0);
        double[] centred = Arrays.stream(residuals)
                .map(one -> Double.isFinite(one) ? one - mean : 0)
                .toArray();
        double length = Math.sqrt(Vectors.sumOfSquares(centred));
        if (known.length >= FEWEST_RESIDUALS
                && Double.isFinite(length)
                && length > NEGLIGIBLE * equation.given().orElseThrow().standardDeviation()) {
            directions.put(
                    equation.variable(),
                    Arrays.stream(centred).map(one -> one / length).toArray());
        }
    }

    /** Zero unless both have residuals. */
    double between(String one, String other) {
        double[] first = directions.get(one);
        double[] second = directions.get(other);
        return first == null || second == null ? 0 : Vectors.dot(first, second);
    }

    Optional<Diagnostic> note() {
        if (asked < 2) {
            return Optional.empty();
        }
        return Optional.of(
                directions.size() < 2
                        ? Diagnostic.warning(
                                "fewer than two of the equations that have a `std` have residuals that vary in history, so their errors are drawn independently")
                        : Diagnostic.note(
                                "of the " + Wording.count(asked, "error") + " with `correlation of residuals`, "
                                        + directions.size() + " are correlated as they were over " + span.label()
                                        + (directions.size() < asked
                                                ? ", and the others, which have no residuals, are independent"
                                                : "")));
    }
}
