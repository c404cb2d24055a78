package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Reestimation;
import fairweather.files.Location;
import fairweather.files.project.ProjectFile;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import fairweather.ui.common.Banner;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthViewModelTest extends ViewModelFixture {
    private void openHazard(String name) {
        open(Fixtures.HAZARDS.resolve(name + ".model"));
        main.probabilities.trials().set(main.probabilities.trials().get().withTrials(2000));
        simulated();
    }

    private List<Banner.Offer> mends() {
        return main.probabilities.notices().getValue().stream()
                .flatMap(notice -> main.probabilities.health().mends(notice).stream())
                .toList();
    }

    private void take(String label) {
        assertThat(mends()).extracting(Banner.Offer::label).contains(label);
        mends().stream()
                .filter(mend -> mend.label().equals(label))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
        simulated();
    }

    @Test
    void aMendEditsTheModelAndUndoTakesItBack() {
        openHazard("series-link-cut/spread");
        String before = text();
        assertThat(main.probabilities.remarks().getValue().headline()).startsWith("1 warning: ");
        take("Link sp to tb3ms");
        assertThat(text()).isEqualTo(Fixtures.text(Fixtures.HAZARDS.resolve("series-link-cut/spread-right.model")));
        assertThat(main.probabilities.remarks().getValue().headline()).startsWith("No warnings");
        main.workspace.history().undo();
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void rejectingExplosiveDrawsIsKeptInTheProject() {
        openHazard("explosive-draws/m");
        Path file = folder.resolve("p.fairweather");
        dialogs.targets.add(file);
        main.saving.save();
        assertThat(Fixtures.text(file)).contains("\"format\": 1");
        take("Reject explosive draws");
        main.saving.save();
        assertThat(Fixtures.text(file)).contains("\"format\": 2");
        assertThat(ProjectFile.read(Location.of(file))
                        .settings(Analyses.PROBABILITIES)
                        .trials()
                        .rejectExplosive())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"none, 0", "none, 1", "expanding, 0", "expanding, 1", "rolling:80, 1"})
    void aClickOnTheTrackRecordGivesThatWindowsProbability(String reestimation, int chart) {
        openHazard("dummy-leak/m");
        Period start = Period.parse("2008Q1");
        BacktestSettings settings = BacktestSettings.DEFAULT;
        main.track
                .backtest()
                .set(settings.withForecast(settings.forecast().withFrom(start))
                        .withTo(start)
                        .withTrials(settings.trials().withTrials(2000))
                        .withReestimation(Reestimation.parse(reestimation)));
        main.screen.set(Screen.TRACK_RECORD);
        tasks.finish();
        double charted = main.track
                .job()
                .result()
                .getValue()
                .orElseThrow()
                .events()
                .get(0)
                .models()
                .get(chart)
                .predictions()
                .get(0)
                .probability();
        main.track.open(chart, start.index());
        assertThat(simulated().fullest().probabilities().get(0).value()).isEqualTo(charted);
    }
}
