package fairweather.series;

import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A value for each period of a span. NaN is a missing value, and so is everything outside the span. */
public final class Series {
    private final Span span;
    private final double[] values;

    private Series(Period first, double[] values) {
        this.span = Span.of(first, values.length);
        this.values = values;
    }

    public static Series of(Period first, double... values) {
        return new Series(first, values.clone());
    }

    public static Series of(Span span, ToDoubleFunction<Period> value) {
        double[] values = new double[span.length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value.applyAsDouble(span.get(i));
        }
        return new Series(span.first(), values);
    }

    /** A value for each period of the sample, with its gaps missing. */
    public static Series of(Sample sample, double[] values) {
        Span hull = sample.hull();
        double[] all = Vectors.filled(hull.length(), Double.NaN);
        int used = 0;
        for (Span part : sample.spans()) {
            System.arraycopy(values, used, all, part.first().since(hull.first()), part.length());
            used += part.length();
        }
        return new Series(hull.first(), all);
    }

    public Span span() {
        return span;
    }

    public double get(Period period) {
        int offset = period.since(span.first());
        return offset >= 0 && offset < values.length ? values[offset] : Double.NaN;
    }

    public boolean has(Period period) {
        return !Double.isNaN(get(period));
    }

    public double[] values() {
        return values.clone();
    }

    public double[] values(Span over) {
        int shift = over.first().since(span.first());
        if (shift >= 0 && shift + over.length() <= values.length) {
            return Arrays.copyOfRange(values, shift, shift + over.length());
        }
        double[] result = Vectors.filled(over.length(), Double.NaN);
        int from = Math.max(0, -shift);
        int count = Math.min(result.length, values.length - shift) - from;
        if (count > 0) {
            System.arraycopy(values, from + shift, result, from, count);
        }
        return result;
    }

    /** The values in the sample's periods, each taken {@code lag} periods earlier. */
    public double[] values(Sample sample, int lag) {
        if (sample.spans().size() == 1) {
            return values(sample.hull().shifted(-lag));
        }
        double[] result = new double[sample.size()];
        int filled = 0;
        for (Span part : sample.spans()) {
            System.arraycopy(values(part.shifted(-lag)), 0, result, filled, part.length());
            filled += part.length();
        }
        return result;
    }

    /** From the first value that is present to the last. */
    public Optional<Span> observed() {
        int first = 0;
        int last = values.length - 1;
        while (first <= last && Double.isNaN(values[first])) {
            first++;
        }
        while (first <= last && Double.isNaN(values[last])) {
            last--;
        }
        return first > last ? Optional.empty() : Optional.of(new Span(span.get(first), span.get(last)));
    }

    public Series map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        Arrays.setAll(mapped, i -> function.applyAsDouble(values[i]));
        return new Series(span.first(), mapped);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && span.equals(series.span) && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return 31 * span.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return span + " " + Arrays.toString(values);
    }
}
