package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Weighting;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What {@code outliers} leaves out of a sample. It looks at no period after the sample's last. */
record OutlierRule(Sample sample, Optional<Diagnostic> note) {
    /**
     * Marks the periods in which any term is far from its median, among those that have them all.
     *
     * @param reach how many periods after a marked one go with it, since their lags hold it
     */
    static OutlierRule apply(
            Weighting weighting,
            Equation equation,
            String description,
            Sample whole,
            List<Expr> terms,
            int reach,
            History history) {
        if (weighting.outliers().isEmpty()) {
            return new OutlierRule(whole, Optional.empty());
        }
        Span span = whole.hull().reachingBack(reach);
        List<Series> values = terms.stream()
                .map(term -> history.evaluator().series(term, span))
                .toList();
        List<Period> complete = span.periods().stream()
                .filter(period -> values.stream().allMatch(one -> one.has(period)))
                .toList();
        Set<Period> dropped = new HashSet<>();
        for (Series one : complete.isEmpty() ? List.<Series>of() : values) {
            double[] sorted = complete.stream().mapToDouble(one::get).sorted().toArray();
            double median = Vectors.quantileOfSorted(sorted, 0.5);
            double limit = weighting.outliers().getAsDouble()
                    * (Vectors.quantileOfSorted(sorted, 0.75) - Vectors.quantileOfSorted(sorted, 0.25));
            // A dummy has no range, and no outliers.
            complete.stream()
                    .filter(period -> limit > 0 && Math.abs(one.get(period) - median) > limit)
                    .forEach(period -> dropped.addAll(Span.of(period, reach + 1).periods()));
        }
        return new OutlierRule(
                whole.filter(period -> !dropped.contains(period))
                        .orElseThrow(() -> new BadInputException(
                                equation.place(),
                                "`outliers` leaves " + description + " no period; allow more ranges")),
                whole.filter(dropped::contains)
                        .map(out -> Diagnostic.note(
                                equation.place(),
                                "by `outliers`, the sample of " + description + " leaves out " + out)));
    }
}
