package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.application.ProjectReport;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.progress.CancelSignal;
import fairweather.report.CsvWriter;
import fairweather.report.Report;
import fairweather.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects as each release saved them. The fixtures must never be edited. */
class ReleasedFormatsTest {
    private static final Path FORMAT_2 = Path.of("src/test/resources/format-2");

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

    private static Project formatTwo(String name) {
        return ProjectFile.read(Location.of(FORMAT_2.resolve(name + ".fairweather")));
    }

    @Test
    void everySettingOfFormatTwoTakesEffect() {
        Project project = formatTwo("study");
        Loaded loaded = Loader.load(project);
        assertThat(loaded.requireData().get("grèves").values()).startsWith(2, 0, 1);
        ProjectReport run = ProjectReport.run(project, ProjectReport.chosen(project), loaded, CancelSignal.NEVER);
        assertThat(run.reports()).containsOnlyKeys("probabilities", "track-record");
        Report forecast = run.reports().get("probabilities");
        // Release 2 gave these digits, and stopped at this count.
        assertThat(CsvWriter.text(forecast.table("probabilities"))).containsPattern("uc,A,0.274375,.*,3200,");
        assertThat(forecast.charts()).anyMatch(chart -> chart.title().equals("Jobless"));
        assertThat(CsvWriter.text(run.reports().get("track-record").table("scores")))
                .contains("probit", "survey.csv", "us-latest", "pool");
        assertThat(run.material().briefing(project.design()).title()).isEqualTo("Spring forecast");
        assertThat(Loader.load(formatTwo("workfile")).title()).startsWith("SMALL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.fairweather", "workfile.fairweather"})
    void andIsSavedAsItWas(String name, @TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.list(FORMAT_2)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        ProjectFile.write(ProjectFile.read(Location.of(folder.resolve(name))), folder.resolve(name));
        assertThat(folder.resolve(name)).hasSameTextualContentAs(FORMAT_2.resolve(name), StandardCharsets.UTF_8);
    }
}
