package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.progress.CancelSignal;
import fairweather.report.Report;
import fairweather.testing.Fixtures;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects as each release saved them. The fixtures must never be edited. */
class ReleasedFormatsTest {
    @Test
    void everyPartOfFormatOneIsReadAndEveryAnalysisRuns() {
        Project project = ProjectFile.read(Location.of(Fixtures.FORMAT_1));
        assertThat(project.analyses())
                .containsOnlyKeys(
                        "probabilities",
                        "track-record",
                        "forecast-test",
                        "state-space",
                        "predictability",
                        "propagation");
        assertThat(project.settings(Analyses.PROBABILITIES).trials().seed()).isEqualTo(7);
        assertThat(project.settings(Analyses.PREDICTABILITY).measure().loss()).hasToString("asymmetric:0.25");
        assertThat(project.settings(Analyses.STATE_SPACE).search().starts()).isEqualTo(2);
        assertThat(project.data().get(0).options().names()).containsEntry("ur", "jobless");
        Map<String, Report> reports = project.reports(Loader.load(project), CancelSignal.NEVER);
        assertThat(reports).containsKeys(project.analyses().keySet().toArray(String[]::new));
        assertThat(reports.get("probabilities").charts())
                .anyMatch(chart -> chart.title().equals("Récession"));
        assertThat(reports.get("forecast-test").table("forecasts").rows())
                .anyMatch(row -> row.get(0).text().equals("Survey"));
    }

    @Test
    void formatTwoRunsAndIsSavedAsItWas(@TempDir Path folder) {
        Path saved = Fixtures.FORMAT_1.resolveSibling("format-2.fairweather");
        Project project = ProjectFile.read(Location.of(saved));
        assertThat(project.reports(Loader.load(project), CancelSignal.NEVER))
                .containsOnlyKeys("probabilities", "track-record");
        ProjectFile.write(project, folder.resolve("again.fairweather"));
        assertThat(folder.resolve("again.fairweather")).hasSameTextualContentAs(saved);
    }
}
