package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.LinearForm;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.statespace.Belief;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A state-space model's states and shocks as all of its sample tells them. */
@API(status = INTERNAL)
public final class SmoothedShocks {

    private SmoothedShocks() {}

    /**
     * The data, with those in them. A shock that is no element of the state bears on the signals only through this
     * period's relations, so its expectation is the shortest vector that satisfies those.
     */
    public static Dataset over(EstimatedModel estimated, StateSpaceFit fit) {
        Span span = fit.estimates().sample().hull();
        List<Belief> smoothed = fit.overSample().smoothed();
        Map<String, Series> known = new HashMap<>();
        List<LinearForm.Term> elements = fit.elements();
        IntStream.range(0, elements.size())
                .filter(i -> elements.get(i).lag() == 0)
                .forEach(i -> known.put(
                        elements.get(i).name(),
                        Series.of(
                                span,
                                period ->
                                        smoothed.get(period.since(span.first())).mean()[i])));
        List<String> open = estimated.errors().stream()
                .filter(name -> !known.containsKey(name))
                .toList();
        Dataset data = estimated.history().data().with(known);
        List<double[][]> gaps = IntStream.range(-1, open.size())
                .mapToObj(unit -> gaps(
                        estimated,
                        span,
                        Evaluator.of(name -> open.contains(name)
                                ? Series.of(span, period -> open.indexOf(name) == unit ? 1 : 0)
                                : data.get(name))))
                .toList();
        double[][] shocks = new double[open.size()][span.length()];
        for (int period = 0; period < span.length(); period++) {
            double[] found = shortest(gaps, period);
            for (int k = 0; k < shocks.length; k++) {
                shocks[k][period] = period == 0 ? Double.NaN : found[k];
            }
        }
        IntStream.range(0, shocks.length).forEach(k -> known.put(open.get(k), Series.of(span.first(), shocks[k])));
        return data.with(known);
    }

    private static double[][] gaps(EstimatedModel estimated, Span span, Evaluator data) {
        return estimated.model().identities().stream()
                .map(identity -> data.withCoefficients(estimated::value).values(identity.gap(), span))
                .toArray(double[][]::new);
    }

    /** The first gaps are with no shock, and the others with each at one. A relation that lacks data says nothing. */
    private static double[] shortest(List<double[][]> gaps, int period) {
        double[][] none = gaps.get(0);
        int[] relations = IntStream.range(0, none.length)
                .filter(i -> Double.isFinite(none[i][period]))
                .toArray();
        double[][] rows = Arrays.stream(relations)
                .mapToObj(i -> gaps.stream()
                        .skip(1)
                        .mapToDouble(one -> none[i][period] - one[i][period])
                        .toArray())
                .toArray(double[][]::new);
        double[][] inverse = ThinQr.of(rows).pseudoInverse(gaps.size() - 1);
        double[] shocks = new double[gaps.size() - 1];
        IntStream.range(0, rows.length).forEach(i -> Vectors.addScaled(shocks, none[relations[i]][period], inverse[i]));
        return shocks;
    }

    /** Empty for a model that has no state-space form. */
    public static Optional<Dataset> over(EstimatedModel estimated) {
        return estimated.stateSpace().map(fit -> over(estimated, fit));
    }
}
