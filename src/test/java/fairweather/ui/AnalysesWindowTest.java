package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.ui.common.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** One click on each of the later samples, a change of a setting, and the manual. */
class AnalysesWindowTest extends WindowFixture {
    private String cells(String pane) {
        return lookup(pane).lookup(".table-cell").<Labeled>queryAll().stream()
                .map(Labeled::getText)
                .toList()
                .toString();
    }

    @Test
    void aStateSpaceForecast() throws TimeoutException {
        openOtherSample("unemployment-gnp");
        awaitState(main.stateSpace, Job.State.DONE);
        assertThat(textOf("#status")).contains("100,000 paths", "-170.92");
        assertThat(cells("#comparison")).contains("Theory", "2.71");
        clickOn("Draw the coefficients too");
        await(() -> main.stateSpace
                .job()
                .result()
                .getValue()
                .orElseThrow()
                .paths()
                .fullest()
                .sources()
                .toString()
                .equals("uc"));
    }

    @Test
    void theThreeForecastTests() throws TimeoutException {
        openOtherSample("term-spread");
        awaitState(main.forecastTests, Job.State.DONE);
        assertThat(cells("#statistics")).contains("5.425", "2.869");
        choose("#test-of", "Whole model");
        await(() -> textOf("#status").startsWith("96 forecasts"));
        dialogs.files.add(List.of(Fixtures.write(folder, "poll.csv", "quarter,Poll\n2022Q3,1.5\n2022Q4,2.5\n")));
        choose("#test-of", "Rival forecasts");
        clickOn("#add-forecasts");
        await(() -> cells("#statistics").contains("Poll"));
    }

    @Test
    void predictabilityAndHansensModel() throws TimeoutException {
        openOtherSample("predictability");
        awaitState(main.predictability, Job.State.DONE);
        choose("#figure", "7: Trade");
        clickOn("#tab-table");
        await(() -> cells("#profiles").contains("Real exports, log"));
        clickOn("#page-propagation").clickOn("#tab-tables");
        await(() -> cells("#rules").contains("11.4760"));
        enter("#share-", "1.5");
        assertThat(lookup(".field-problem").<Labeled>queryAll())
                .anyMatch(label -> label.getText().contains("between 0 and 1"));
    }

    @Test
    void helpOpensTheManualAndEveryPageShows() {
        press(KeyCode.F1).release(KeyCode.F1);
        assertThat(textOf(".manual .title-1")).isEqualTo("The workbench");
        assertThat(Screen.values())
                .allMatch(screen -> lookup(".manual #" + screen.help().replace("workbench#", ""))
                        .tryQuery()
                        .isPresent());
        Set<String> titles = new HashSet<>();
        Set<Hyperlink> pages = lookup(".navigation .hyperlink").queryAll();
        for (Hyperlink page : pages) {
            interact(page::fire);
            titles.add(textOf(".manual .title-1"));
        }
        assertThat(titles).hasSameSizeAs(pages).hasSizeGreaterThan(10);
        interact(() -> pages.iterator().next().getScene().getWindow().hide());
    }
}
