package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.Location;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrecisionTest {
    private static final EstimatedModel MODEL = Fixtures.us1990();
    private static final TrialSettings ONE_POINT =
            TrialSettings.DEFAULT.withSources("u,uc").withPrecision(1);

    private static SimulationResult run(EstimatedModel model, TrialSettings settings) {
        return Simulation.run(model, ForecastSettings.DEFAULT, settings);
    }

    private static double widest(SimulationResult result) {
        return result.bySources().stream()
                .flatMap(set -> set.probabilities().stream())
                .mapToDouble(p -> 50 * (p.high() - p.low()))
                .max()
                .orElseThrow();
    }

    private static EstimatedModel with(String event) {
        return MODEL.withModel(MODEL.model().withEvents(List.of(MODEL.model().parseEvent("test", event))));
    }

    @Test
    void itStopsAtTheFirstCheckpointThatIsPreciseEnough() {
        EstimatedModel rare = with("C = count(growth(p) > 7) >= 2");
        SimulationResult result = run(rare, ONE_POINT.withPrecision(0.25));
        assertThat(result.isComplete()).isTrue();
        assertThat(widest(result)).isLessThanOrEqualTo(0.25);
        assertThat(widest(run(rare, ONE_POINT.withTrials((int) result.trials() - 1600))))
                .isGreaterThan(0.25);
    }

    @Test
    void theSeedAloneDecidesTheCountAndTheDigits() {
        SimulationResult one = run(MODEL, ONE_POINT.withThreads(1));
        // An even chance needs (1.96 × 50)² trials for one point, less the 3.84 that Wilson's interval adds.
        assertThat(one.trials()).isBetween(9600L, 11_200L);
        assertThat(run(MODEL, ONE_POINT.withThreads(5)).bySources()).isEqualTo(one.bySources());
        assertThat(run(MODEL, ONE_POINT.withTrials((int) one.trials())).bySources())
                .isEqualTo(one.bySources());
    }

    @Test
    void aConditionThatIsNeverMetEndsWithAWarning() {
        assertThat(run(with("z = any(u > 6) given any(u > 60)"), ONE_POINT.withPrecision(10))
                        .notes()
                        .toString())
                .contains("32,000 trials did not bring every probability to within ±10 points");
    }

    @Test
    void theCommandTakesItInPlaceOfACount() {
        assertThat(Run.of("simulate", "sample:klein", "--precision=2")
                        .succeeded()
                        .err())
                .contains("brought every probability to within ±2 points");
        assertThat(Run.of("simulate", "sample:klein", "--precision=2", "--trials=10")
                        .err())
                .contains("either --trials");
        assertThat(Run.of("simulate", "sample:klein", "--precision=0.0001").err())
                .contains("from 0.005 to 10");
    }

    @Test
    void aProjectKeepsItAndIsOtherwiseStillFormat1(@TempDir Path folder) {
        Path file = folder.resolve("p.fairweather");
        Project project = Project.of(Location.parse("sample:klein"));
        ProjectFile.write(project.with(Analyses.PROBABILITIES, ProbabilitySettings.DEFAULT), file);
        assertThat(Fixtures.text(file)).contains("\"format\": 1").doesNotContain("precision");
        ProjectFile.write(
                project.with(Analyses.PROBABILITIES, ProbabilitySettings.DEFAULT.withTrials(ONE_POINT)), file);
        assertThat(ProjectFile.read(Location.of(file))
                        .settings(Analyses.PROBABILITIES)
                        .trials())
                .isEqualTo(ONE_POINT);
    }

    @Test
    void aSetThatKeepsTheDrawsOfTheOneBeforeGivesItsOwnDigits() {
        TrialSettings few = TrialSettings.DEFAULT.withTrials(300);
        assertThat(run(MODEL, few.withSources("u,uc,c,ce,uce")).bySources())
                .isEqualTo(Stream.of("u", "uc", "c", "ce", "uce")
                        .map(set -> run(MODEL, few.withSources(set)).fullest())
                        .toList());
    }
}
