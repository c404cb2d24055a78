package fairweather.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.BundledSample;
import fairweather.files.project.Project;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.simulation.TrialSettings;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class AnalysesTest {
    @Test
    void aReportsSecondPassThroughTheTrialsCanBeCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Report report = Analyses.PROBABILITIES.report(
                Loader.load(Project.of(BundledSample.KLEIN)),
                ProbabilitySettings.DEFAULT.withTrials(TrialSettings.DEFAULT.withTrials(500)),
                ProgressListener.none(),
                cancelled::get);
        cancelled.set(true);
        assertThat(report.table("probabilities").rows()).isNotEmpty();
        assertThatThrownBy(report::withPartsMade).isInstanceOf(CancellationException.class);
    }
}
