package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Identity;
import fairweather.language.Model;
import fairweather.language.Operator;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An identity that the data do not satisfy.
 *
 * @param periods in how many periods it fails
 * @param gap left side minus right side, in the period where that is largest for the size of the terms
 */
public record Violation(Identity identity, int periods, Period worst, double gap) {
    /** Published data are rounded, so a gap must exceed this share of the largest term. */
    private static final double TOLERANCE = 1e-4;

    public static List<Violation> find(Model model, History history) {
        return model.identities().stream()
                .flatMap(identity -> find(identity, history).stream())
                .toList();
    }

    private static Optional<Violation> find(Identity identity, History history) {
        Span span = history.data().span();
        Evaluator evaluator = history.evaluator();
        double[] sizes = new double[span.length()];
        for (Expr side : List.of(identity.left(), identity.right())) {
            for (Expr term : termsOf(side)) {
                double[] values = evaluator.values(term, span);
                Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(values[i])));
            }
        }
        double[] gaps = evaluator.values(identity.gap(), span);
        List<Integer> failing = IntStream.range(0, gaps.length)
                .filter(i -> Math.abs(gaps[i]) > TOLERANCE * sizes[i] + 1e-9)
                .boxed()
                .toList();
        return failing.stream()
                .max(Comparator.comparingDouble(i -> Math.abs(gaps[i]) / sizes[i]))
                .map(worst -> new Violation(identity, failing.size(), span.get(worst), gaps[worst]));
    }

    /** A difference inherits the rounding of the level that it is taken from. */
    private static List<Expr> termsOf(Expr side) {
        if (side instanceof Expr.Chain chain && chain.binding() == Operator.Binding.SUM) {
            return chain.children().stream()
                    .flatMap(term -> termsOf(term).stream())
                    .toList();
        }
        return side instanceof Expr.Call call && call.function() == Builtin.DIFF
                ? termsOf(call.argument())
                : List.of(side);
    }

    public Diagnostic warning() {
        return Diagnostic.warning(
                identity.place(),
                "the data violate %s in %s; in %s its left side less its right is %s"
                        .formatted(
                                identity.description(), Wording.count(periods, "period"), worst, Decimals.brief(gap)));
    }
}
