package fairweather.ui.probabilities;

import fairweather.report.ChartPainter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import javafx.scene.input.KeyCode;

/** The values that something dragged up and down a chart may take. */
final class AxisSteps {
    private AxisSteps() {}

    /** A power of ten, of a few pixels at most. */
    private static BigDecimal step(ChartPainter.Frame frame) {
        return BigDecimal.ONE.scaleByPowerOfTen(
                (int) Math.floor(Math.log10(frame.y().length() / 30)));
    }

    static double inside(ChartPainter.Frame frame, double value) {
        return Math.max(frame.y().low(), Math.min(frame.y().high(), value));
    }

    static double rounded(ChartPainter.Frame frame, double value) {
        return BigDecimal.valueOf(inside(frame, value))
                .setScale(step(frame).scale(), RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Where an arrow key takes the value; empty for any other key. */
    static Optional<Double> afterKey(ChartPainter.Frame frame, double value, KeyCode key) {
        return Optional.of(key)
                .filter(own -> own == KeyCode.UP || own == KeyCode.DOWN)
                .map(own -> rounded(
                        frame,
                        value + (own == KeyCode.UP ? 1 : -1) * step(frame).doubleValue()));
    }
}
