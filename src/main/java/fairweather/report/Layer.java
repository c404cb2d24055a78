package fairweather.report;

import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One thing drawn on a chart. It is in the legend unless its label is empty. NaN leaves a gap. */
public sealed interface Layer {
    String label();

    Ink ink();

    double[] x();

    /** Its value at the i-th point, for the hover readout. */
    Optional<String> reading(int i, Scale scale);

    /** How a line is drawn. Lines differ in this as well as in colour, so that they survive grey printing. */
    enum Style {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOTTED,
        THIN,
        POINTS;

        /** For the n-th of several lines. */
        public static Style nth(int n) {
            return List.of(SOLID, DASHED, DOTTED, DASH_DOTTED).get(n % 4);
        }
    }

    /** A line through points, or the points alone. */
    record Line(String label, Ink ink, Style style, double[] x, double[] y) implements Layer {
        /** A series over a span, against a {@link Scale.Calendar}. */
        public static Line of(String label, Ink ink, Style style, Series series, Span span) {
            return new Line(label, ink, style, indices(span), series.values(span));
        }

        @Override
        public Optional<String> reading(int i, Scale scale) {
            return Double.isFinite(y[i]) ? Optional.of(scale.format(y[i])) : Optional.empty();
        }
    }

    /** The area between two lines. */
    record Band(String label, Ink ink, double[] x, double[] low, double[] high) implements Layer {
        @Override
        public Optional<String> reading(int i, Scale scale) {
            return high[i] > low[i]
                    ? Optional.of(scale.format(low[i]) + " to " + scale.format(high[i]))
                    : Optional.empty();
        }
    }

    /** Bars of one width, with their values written above them if {@code annotated}.
     *
     * @param base where each starts, which in a stack is the end of the one beneath
     */
    record Bars(String label, Ink ink, double[] x, double width, double[] y, boolean annotated, double[] base)
            implements Layer {
        /** Bars that rise from zero. */
        public Bars(String label, Ink ink, double[] x, double width, double[] y, boolean annotated) {
            this(label, ink, x, width, y, annotated, new double[x.length]);
        }

        /** Where each ends. */
        public double[] ends() {
            return IntStream.range(0, y.length).mapToDouble(i -> base[i] + y[i]).toArray();
        }

        @Override
        public Optional<String> reading(int i, Scale scale) {
            return Double.isFinite(y[i]) ? Optional.of(scale.format(y[i])) : Optional.empty();
        }
    }

    /** Strips of one width over the chart's full height, as for recessions. */
    record Shading(String label, Ink ink, double[] x, double width) implements Layer {
        /** The periods of a span in which a series is 1, against a {@link Scale.Calendar}. */
        public static Shading where(String label, Series outcomes, Span span) {
            return new Shading(
                    label,
                    Ink.PLAIN.tinted(0.14),
                    span.periods().stream()
                            .filter(period -> outcomes.get(period) == 1)
                            .mapToDouble(Period::index)
                            .toArray(),
                    1);
        }

        @Override
        public Optional<String> reading(int i, Scale scale) {
            return Optional.of("yes");
        }
    }

    /** Where the periods of a span lie on a {@link Scale.Calendar}. */
    static double[] indices(Span span) {
        return Series.of(span, Period::index).values();
    }

    /** 1, 2 and so on, for horizons. */
    static double[] counting(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }
}
