package fairweather.ui.builder;

import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;

/** A series at a glance: its line, a rule at zero, and shading over some periods. */
final class Sparkline extends Pane {
    private static final double WIDTH = 120;
    private static final double HEIGHT = 32;

    private final Span span;

    Sparkline(Series series, Span span, List<Span> shaded) {
        this.span = span;
        setMinSize(WIDTH, HEIGHT);
        setMaxSize(WIDTH, HEIGHT);
        for (Span part : shaded) {
            double left = x(part.first());
            add(new Rectangle(left, 0, Math.max(2, x(part.last()) - left), HEIGHT), "spark-shade");
        }
        // An outlier that is left out is cut off, or it would flatten the rest.
        DoubleSummaryStatistics range = span.periods().stream()
                .filter(period -> shaded.stream().noneMatch(part -> part.contains(period)))
                .mapToDouble(series::get)
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleUnaryOperator y = value -> range.getMax() > range.getMin()
                ? Math.max(
                        0,
                        Math.min(
                                HEIGHT,
                                2 + (HEIGHT - 4) * (range.getMax() - value) / (range.getMax() - range.getMin())))
                : HEIGHT / 2;
        if (range.getMin() < 0 && range.getMax() > 0) {
            add(new Line(0, y.applyAsDouble(0), WIDTH, y.applyAsDouble(0)), "spark-zero");
        }
        Path line = new Path();
        boolean joined = false;
        for (Period period : span.periods()) {
            double value = series.get(period);
            if (Double.isFinite(value)) {
                line.getElements()
                        .add(
                                joined
                                        ? new LineTo(x(period), y.applyAsDouble(value))
                                        : new MoveTo(x(period), y.applyAsDouble(value)));
            }
            joined = Double.isFinite(value);
        }
        add(line, "spark-line");
    }

    private double x(Period period) {
        return WIDTH * Math.min(1, period.since(span.first()) / Math.max(1.0, span.length() - 1));
    }

    private void add(Shape shape, String style) {
        shape.getStyleClass().add(style);
        getChildren().add(shape);
    }
}
