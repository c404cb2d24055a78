package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Correlations over the periods in which both sides have a value; NaN if those are too few, or a side is constant. */
@API(status = INTERNAL)
public final class Correlations {
    private static final int FEWEST = 8;

    private Correlations() {}

    public static double ofChanges(Series a, Series b) {
        return of(changes(a, a.span()), changes(b, a.span()));
    }

    public static double withOwnLag(Series series, int lag) {
        return of(series.values(), series.values(series.span().shifted(-lag)));
    }

    private static double[] changes(Series series, Span span) {
        double[] changes = series.values(span);
        Vectors.addScaled(changes, -1, series.values(span.shifted(-1)));
        return changes;
    }

    public static double of(double[] a, double[] b) {
        int[] both = IntStream.range(0, a.length)
                .filter(i -> Double.isFinite(a[i] + b[i]))
                .toArray();
        double[] x = Vectors.demeaned(Arrays.stream(both).mapToDouble(i -> a[i]).toArray());
        double[] y = Vectors.demeaned(Arrays.stream(both).mapToDouble(i -> b[i]).toArray());
        return both.length < FEWEST
                ? Double.NaN
                : Vectors.dot(x, y) / Math.sqrt(Vectors.sumOfSquares(x) * Vectors.sumOfSquares(y));
    }
}
