package fairweather.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
    private static Chart bars(Scale vertical, double... heights) {
        double[] x = IntStream.range(0, heights.length).asDoubleStream().toArray();
        return new Chart(
                "bars",
                "Bars",
                "",
                "",
                new Scale.Linear(""),
                vertical,
                List.of(new Layer.Bars("", Ink.palette(0), x, 0.8, heights, true)));
    }

    @Test
    void anAxisOfProbabilitiesStopsAtOne() {
        Chart chart = bars(new Scale.Share("", false), 0.4, 1);
        assertThat(new ChartPainter(chart, Look.onPaper(HouseStyle.USUAL))
                        .picture(400, 300, 1)
                        .frame()
                        .y()
                        .high())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"-0.0004, 0.0003", "-0.9, 0.2", "0, 0.07", "1010, 1090"})
    void aShortVerticalAxisStillHasTwoTicks(double low, double high) {
        ScaleAxis axis = new ScaleAxis(new Scale.Linear(""));
        axis.setRange(low, high);
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
        assertThat(axis.refreshTicks(
                                graphics, new AxisState(), new Rectangle2D.Double(0, 0, 100, 30), RectangleEdge.LEFT)
                        .size())
                .isGreaterThan(1);
    }
}
