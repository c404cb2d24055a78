package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.accuracy.EquationTest;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.files.BundledSample;
import fairweather.files.project.Project;
import fairweather.testing.Fixtures;
import fairweather.ui.common.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class ReportExportTest extends ViewModelFixture {
    private String exported() throws IOException {
        Path file = folder.resolve("report.pdf");
        dialogs.targets.add(file);
        main.report.export();
        tasks.finish();
        try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private void visit(Screen screen) {
        main.screen.set(screen);
        tasks.finish();
    }

    private Project project() {
        return main.workspace.snapshot().getValue();
    }

    @Test
    void lookingAtAScreenThatCannotRunLeavesTheReportAlone() throws IOException {
        open(BundledSample.UNEMPLOYMENT_GNP);
        visit(Screen.FORECAST_TESTS);

        assertThat(main.forecastTests.job().state().getValue()).isEqualTo(Job.State.FAILED);
        assertThat(project().analyses()).containsOnlyKeys("state-space");
        assertThat(exported()).contains("State space").doesNotContain("could not be run");
    }

    @Test
    void aFailedAnalysisIsNamedAndTheRestAreExported() throws IOException {
        open(BundledSample.KLEIN);
        main.forecastTests
                .settings()
                .set(ForecastTestSettings.DEFAULT.withEquation(
                        new EquationTest(Optional.of("gone"), Optional.empty(), Optional.empty())));

        assertThat(exported()).contains("could not be run", "Event probabilities", "Estimates");
        assertThat(banner()).contains("warning", "exported report.pdf", "`Forecast tests` could not be run", "`gone`");
    }

    @Test
    void theChoiceIsSavedWithTheSettingsOfWhatIsLeftOut() throws IOException {
        open(BundledSample.KLEIN);
        main.probabilities.horizon().set(3);
        main.workspace.inReport("probabilities").set(false);
        Path file = folder.resolve("klein.fairweather");
        dialogs.targets.add(file);
        assertThat(main.saving.unsaved().getValue()).isTrue();
        main.saving.save();
        open(BundledSample.GNP_AR);
        open(file);

        assertThat(Fixtures.text(file)).contains("\"format\": 2");
        assertThat(main.probabilities.horizon().get()).isEqualTo(3);
        assertThat(exported()).contains("Estimates").doesNotContain("Event probabilities");

        main.workspace.inReport("probabilities").set(true);
        main.saving.save();
        assertThat(Fixtures.text(file)).contains("\"format\": 1");
    }

    @Test
    void anAnalysisThatIsRemovedStaysOutUntilItIsRunAgain() {
        open(BundledSample.KLEIN);
        main.probabilities.horizon().set(3);
        tasks.finish();
        main.workspace.remove("probabilities");
        tasks.finish();
        assertThat(project().analyses()).isEmpty();

        main.probabilities.run();
        tasks.finish();
        assertThat(project().analyses()).containsOnlyKeys("probabilities");
    }

    @Test
    void aJobThatCannotLinkFailsRatherThanRunsForEver() {
        Job<String> job = new Job<>(tasks);
        job.start((listener, cancel) -> {
            throw new NoClassDefFoundError("a library");
        });
        tasks.finish();

        assertThat(job.state().getValue()).isEqualTo(Job.State.FAILED);
        assertThat(job.problems().getValue().toString()).contains("a library");
    }
}
