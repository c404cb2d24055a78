package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Expr;
import fairweather.language.LinearForm;
import fairweather.numerics.Covariance;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The normal distribution of a model's unobserved variables just before a window.
 *
 * @param elements what each entry is: a variable, and how many periods before the last one it is taken
 * @param sensitivity how the mean moves with a coefficient, to first order
 */
@API(status = INTERNAL)
public record StartingState(
        Period start,
        List<LinearForm.Term> elements,
        double[] mean,
        Covariance covariance,
        Function<Expr.Coefficient, double[]> sensitivity) {
    /** The data, with the mean in place of the values before the window. */
    public Dataset over(Dataset data) {
        Map<String, Series> changed = new HashMap<>();
        for (int i = 0; i < mean.length; i++) {
            String name = elements.get(i).name();
            Period when = start.plus(-1 - elements.get(i).lag());
            double value = mean[i];
            Series old = changed.getOrDefault(name, data.get(name));
            changed.put(
                    name,
                    Series.of(
                            old.span().hull(Span.of(when, 1)),
                            period -> period.equals(when) ? value : old.get(period)));
        }
        return data.with(changed);
    }
}
