package fairweather.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.report.design.ChartEdit;
import fairweather.report.design.Recessions;
import fairweather.report.present.SimulationCharts;
import fairweather.series.Period;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ChartEditTest {
    private static final SimulationResult RESULT = Simulation.run(
            Fixtures.us1990(),
            Fixtures.window("1990Q1..1991Q1"),
            TrialSettings.DEFAULT.withSources("u").withTrials(200));
    private static final Chart FAN = SimulationCharts.fan(RESULT, 0);

    private static Chart withAxes(String from, String recessions) {
        return ChartEdit.NONE
                .withAxes(new ChartEdit.Axes(
                        Optional.of(Period.parse(from)), Optional.of(-9.0), Optional.empty(), recessions))
                .applyTo(FAN);
    }

    @Test
    void aLongerHistoryComesFromTheData() {
        Chart chart = withAxes("1980", "");
        Table numbers = ChartData.table(chart);
        int actual =
                numbers.columns().stream().map(Table.Column::heading).toList().indexOf("Actual");
        assertThat(numbers.rows().get(0).get(0).text()).isEqualTo("1980Q1");
        assertThat(numbers.rows().get(1).get(actual))
                .isEqualTo(
                        Cell.number(RESULT.forecast().series().get(0).actual().get(Period.parse("1980Q2"))));
        assertThat(chart.range().orElseThrow().low()).isEqualTo(-9);
    }

    @Test
    void onlyTheRecessionsOnTheAxisAreShaded() {
        assertThat(withAxes("1985", Recessions.US).layers().get(0).x())
                .containsExactly(
                        Period.parse("1990Q4").index(), Period.parse("1991Q1").index());
    }

    @Test
    void aBandCanBeLeftOut() {
        assertThat(ChartEdit.NONE.showing("70%", false).applyTo(FAN).layers())
                .extracting(Layer::label)
                .contains("50%")
                .doesNotContain("70%");
    }

    @Test
    void anAxisThatRunsBackwardIsRefused() {
        assertThatThrownBy(() -> new ChartEdit.Axes(Optional.empty(), Optional.of(2.0), Optional.of(1.0), ""))
                .hasMessageContaining("lower number to a higher");
    }

    @Test
    void greyscaleLeavesNoColour() {
        BufferedImage image = new ChartPainter(FAN, Look.onPaper(HouseStyle.USUAL.withGreyscale(true)))
                .picture(400, 300, 1)
                .image();
        assertThat(Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
                        .filter(rgb -> (rgb >> 16 & 255) != (rgb & 255))
                        .count())
                .isZero();
    }

    @Test
    void aPictureOverASpentImageIsTheSameAsAFreshOne() {
        ChartPainter painter = new ChartPainter(FAN, Look.onPaper(HouseStyle.USUAL));
        BufferedImage spent = new ChartPainter(FAN, Look.onPaper(HouseStyle.USUAL.withGreyscale(true)))
                .picture(300, 200, 2)
                .image();
        BufferedImage again = painter.picture(600, 400, 1, Optional.of(spent)).image();

        assertThat(again).isSameAs(spent);
        assertThat(again.getRGB(0, 0, 600, 400, null, 0, 600))
                .isEqualTo(painter.picture(600, 400, 1).image().getRGB(0, 0, 600, 400, null, 0, 600));
        assertThat(painter.picture(500, 400, 1, Optional.of(spent)).image().getWidth())
                .isEqualTo(500);
    }
}
