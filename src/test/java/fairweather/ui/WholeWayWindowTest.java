package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.simulation.Probability;
import fairweather.testing.Fixtures;
import fairweather.ui.common.Job;
import fairweather.ui.common.Widgets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** The robot only points and clicks. */
class WholeWayWindowTest extends WindowFixture {
    private void settle() throws TimeoutException {
        await(() -> main.probabilities.job().state().getValue() == Job.State.DONE
                && !main.probabilities.busy().getValue());
    }

    private void file(String item) {
        clickOn("_File").clickOn(item);
    }

    private List<Double> probabilities() {
        return main.probabilities.job().result().getValue().orElseThrow().fullest().probabilities().stream()
                .map(Probability::value)
                .toList();
    }

    @Test
    void fromAModelAndACsvToASavedProjectWithTheSameNumbers() throws Exception {
        Path model = Files.copy(Fixtures.REFERENCE.resolve("klein/klein.model"), folder.resolve("klein.model"));
        dialogs.files.add(List.of(model, Fixtures.SAMPLES.resolve("klein.csv")));
        clickOn("#open");
        settle();
        int added = probabilities().size();

        clickOn("#add-an-event");
        choose("#transform-0", "the change in");
        choose("#series-0", "p");
        choose("#comparison-0", "is above");
        choose("#when-0", "in the first year");
        clickOn("#confirm");
        settle();
        assertThat(main.workspace.text().getValue()).contains("= first(diff(p)) > 0");
        String baseline = textOf("#probability-" + added);

        clickOn("#add-a-scenario");
        search("#variable-0", "g");
        await(() -> lookup("#scenario-grid .baseline").queryAllAs(Labeled.class).stream()
                .anyMatch(cell -> "13.80".equals(cell.getText())));
        clickOn("#hold-0").clickOn("#confirm");
        settle();
        assertThat(main.workspace.text().getValue()).contains("set g = 13.8 in 1942..1946");
        String shown = textOf("#probability-" + added);
        assertThat(shown).endsWith("%").isNotEqualTo(baseline);
        List<Double> before = probabilities();

        Path chart = folder.resolve("fan.png");
        dialogs.targets.add(chart);
        clickOn("#tab-forecast");
        clickOn((Node) from(lookup("#fan"))
                .lookup((Node node) -> "Edit or export chart…".equals(node.getAccessibleText()))
                .query());
        clickOn("#confirm");
        await(() -> Files.exists(chart));
        assertThat(ImageIO.read(chart.toFile()).getWidth()).isGreaterThan(1000);

        Path project = folder.resolve("klein.fairweather");
        dialogs.targets.add(project);
        file("_Save project");
        clickOn("#go-start");
        openOtherSample("gnp-ar");
        settle();
        dialogs.files.add(List.of(project));
        file("_Open…");
        await(() -> main.saving.file().getValue().isPresent());
        settle();
        assertThat(probabilities()).isEqualTo(before);
        assertThat(textOf("#probability-" + added)).isEqualTo(shown);
    }

    @Test
    void everyScreenShowsAndAnAwkwardLabelStaysAsItIs() throws Exception {
        openOtherSample("klein");
        settle();
        String label = "=1+1 <b>& 50% & $_ Récession – ύφεση";
        interact(() -> main.probabilities.addEvent("Z \"" + label + "\" = last(x) > 80"));
        settle();
        assertThat(lookup(".event-card .panel-title").queryAllAs(Label.class))
                .anyMatch(title -> title.getText().equals(label) && !title.isMnemonicParsing());
        for (Screen screen : main.navigation.available().getValue()) {
            clickOn("#go-" + Widgets.idOf(screen.section.title));
            if (main.navigation.pagesOf(screen.section).size() > 1) {
                clickOn("#page-" + Widgets.idOf(screen.title));
            }
            assertThat(main.screen.get()).isEqualTo(screen);
            await(() -> main.analysis()
                    .filter(analysis -> analysis.busy().getValue())
                    .isEmpty());
            WaitForAsyncUtils.sleep(100, TimeUnit.MILLISECONDS);
            assertThat(main.services.banner().message().getValue()).isEmpty();
        }
    }
}
