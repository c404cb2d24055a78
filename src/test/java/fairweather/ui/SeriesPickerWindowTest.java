package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.series.Span;
import fairweather.ui.common.Job;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class SeriesPickerWindowTest extends WindowFixture {
    private String definition() {
        return lookup("#as-text").queryTextInputControl().getText();
    }

    @Test
    void aSeriesIsFoundByItsNameOrByWordsOfItsLabel() throws TimeoutException {
        clickOn("#sample-us-1990");
        awaitState(main.probabilities, Job.State.DONE);
        clickOn("#add-an-event");

        search("#series-0", "u");
        assertThat(definition()).contains("(u)");
        search("#series-0", "rate bill");
        assertThat(definition()).contains("(rs)");
        search("#series-0", "no such thing");
        assertThat(definition()).contains("(rs)");
        clickOn("#series-0").write("cs").type(KeyCode.ESCAPE);
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(definition()).contains("(rs)");
        assertThat(lookup("#series-0").<String>queryComboBox().getValue()).isEqualTo("rs");

        clickOn("#dismiss");
        search("#shown-series", "unemp");
        assertThat(main.probabilities.fan().getValue().orElseThrow().title()).isEqualTo("Unemployment rate");
        search("#shown-series", "yoy(y)");
        await(() -> main.probabilities.fan().getValue().orElseThrow().title().equals("Yearly growth of real GNP"));
    }

    @Test
    void draggingTheHeldOutSpanMovesItWhole() throws TimeoutException {
        openOtherSample("term-spread");
        awaitState(main.forecastTests, Job.State.DONE);
        enter("#first", "1995Q1");
        Span before = main.forecastTests.settings().get().equation().holdout().orElseThrow();

        drag("#held-out-slider .range-bar").dropBy(-40, 0);
        Span after = main.forecastTests.settings().get().equation().holdout().orElseThrow();

        assertThat(after.first()).isLessThan(before.first());
        assertThat(after.length()).isEqualTo(before.length());
    }
}
