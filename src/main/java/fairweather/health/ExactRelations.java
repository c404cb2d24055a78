package fairweather.health;

import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedVar;
import fairweather.estimation.ModelKind;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Series of a VAR that an identity ties together. Its prior hides that from the estimates, and the trials pull them apart. */
final class ExactRelations {
    /** The others leave no more than this share of a series' changes, which allows for rounding in the data. */
    private static final double ROUNDING = 0.03;

    /** A series whose part in the relation is smaller than this share of the changes is not in it. */
    private static final double NEGLIGIBLE = 0.02;

    private ExactRelations() {}

    static List<Finding> find(Subject subject) {
        List<Finding> findings = new ArrayList<>();
        for (EstimatedVar block : ModelKind.of(subject.estimated).vars()) {
            List<EstimatedEquation> equations = block.equations().stream()
                    .sorted(Comparator.comparing(EstimatedEquation::variable))
                    .toList();
            if (equations.stream().anyMatch(equation -> subject.needs(equation.variable()))) {
                // The relation may hold among the items as they are written, or among the series themselves.
                Stream.<Function<EstimatedEquation, Expr>>of(
                                equation -> equation.equation().left(), equation -> Exprs.name(equation.variable()))
                        .flatMap(form ->
                                relation(subject, equations.stream().map(form).toList(), block.sample()).stream())
                        .findFirst()
                        .ifPresent(tied -> findings.add(finding(block, tied)));
            }
        }
        return findings;
    }

    /** The terms of the first exact relation. It is sought in changes, since trends alone make levels fit closely. */
    private static Optional<List<Expr>> relation(Subject subject, List<Expr> terms, Sample sample) {
        List<Series> changes = terms.stream()
                .map(term -> subject.history(Exprs.call(Builtin.DIFF, term)))
                .toList();
        Optional<Sample> usable = sample.filter(
                        period -> changes.stream().allMatch(series -> Double.isFinite(series.get(period))))
                .filter(periods -> periods.size() > 2 * terms.size() + 5);
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        double[][] columns = changes.stream()
                .map(series -> Vectors.demeaned(series.values(usable.get(), 0)))
                .toArray(double[][]::new);
        for (int last = 1; last < columns.length; last++) {
            ThinQr earlier = ThinQr.of(Arrays.copyOf(columns, last));
            double size = Vectors.rootMeanSquare(columns[last]);
            if (Vectors.rootMeanSquare(earlier.residuals(columns[last])) < ROUNDING * size) {
                double[] weights = earlier.solve(columns[last]);
                return Optional.of(IntStream.rangeClosed(0, last)
                        .filter(i -> i == weights.length
                                || Math.abs(weights[i]) * Vectors.rootMeanSquare(columns[i]) > NEGLIGIBLE * size)
                        .mapToObj(terms::get)
                        .toList());
            }
        }
        return Optional.empty();
    }

    private static Finding finding(EstimatedVar block, List<Expr> tied) {
        return Finding.warning(
                Hazard.EXACT_RELATION,
                block.block().place(),
                "in the data %s is an exact combination of %s, but each has its own equation in the `var`"
                        .formatted(
                                Wording.quote(tied.get(tied.size() - 1)),
                                Wording.quotedList(tied.subList(0, tied.size() - 1))),
                "the trials break that relation",
                "take one of them out of the `var`, and give it an `identity`");
    }
}
