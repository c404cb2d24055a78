package fairweather.release;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.BundledSample;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.Loader;
import fairweather.files.project.Project;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.CsvWriter;
import fairweather.report.SimulationReport;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that uses the released names must get what the commands give. japicmp checks only that it links. */
@SuppressWarnings("deprecation")
class ForwardersTest {
    private static final ProbabilitySettings SETTINGS =
            ProbabilitySettings.DEFAULT.withTrials(TrialSettings.DEFAULT.withTrials(500));
    private static final Project PROJECT = Project.of(BundledSample.KLEIN).with(Analysis.PROBABILITIES, SETTINGS);

    @ParameterizedTest
    @ValueSource(strings = {"probabilities", "drivers"})
    void eachOldWayToAReportGivesTheSameTable(String table) {
        Loaded loaded = Loader.load(PROJECT);
        SimulationResult result =
                Analysis.PROBABILITIES.run(loaded, SETTINGS, ProgressListener.none(), CancelSignal.NEVER);
        assertThat(List.of(
                        SimulationReport.of(result),
                        Analysis.PROBABILITIES.reporter().apply(result),
                        PROJECT.reports(loaded, CancelSignal.NEVER).get("probabilities")))
                .extracting(report -> CsvWriter.text(report.table(table)))
                .containsOnly(Run.of("simulate", "sample:klein", "--trials=500", "--table", table)
                        .out());
    }

    @Test
    void anOldConstantIsTheSameAnalysis() {
        assertThat(Analysis.TRACK_RECORD).isEqualTo(Analyses.TRACK_RECORD).isNotEqualTo(Analyses.PROBABILITIES);
    }
}
