package fairweather.ui.project;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.BundledSample;
import fairweather.simulation.TrialSettings;
import fairweather.ui.WorkspaceFixture;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ComposerViewModelTest extends WorkspaceFixture {
    private ComposerViewModel composer() {
        open(BundledSample.KLEIN);
        workspace
                .settings(Analyses.PROBABILITIES)
                .set(ProbabilitySettings.DEFAULT.withTrials(TrialSettings.DEFAULT.withTrials(500)));
        ComposerViewModel composer = new ComposerViewModel(new ReportExport(workspace, services), services);
        finish();
        return composer;
    }

    private static List<String> titles(ComposerViewModel composer) {
        return composer.rows().getValue().stream()
                .map(ComposerViewModel.Row::title)
                .toList();
    }

    @Test
    void goingBackToTheUsualKeepsTheUsersParagraphs() {
        ComposerViewModel composer = composer();
        List<String> usual = titles(composer);
        composer.swap(
                composer.rows().getValue().get(0), composer.rows().getValue().get(1));
        composer.addParagraph(Optional.of(composer.rows().getValue().get(1)));
        composer.write(composer.rows().getValue().get(1), "Our own\nview.");
        assertThat(titles(composer)).startsWith(usual.get(1), "Our own view.", usual.get(0));
        composer.useTheUsual();
        assertThat(titles(composer)).startsWith("Our own view.", usual.get(0), usual.get(1));
    }

    @Test
    void pagesTurnNoFurtherThanTheEnds() {
        ComposerViewModel composer = composer();
        composer.turn(-1);
        assertThat(composer.position().getValue()).matches("Page 1 of [2-9]");
        composer.turn(99);
        finish();
        assertThat(composer.position().getValue()).matches("Page (\\d) of \\1");
    }
}
