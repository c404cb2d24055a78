package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.evaluation.TrackRecord;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.language.Event;
import fairweather.series.Period;
import fairweather.simulation.Source;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.ui.probabilities.ProbabilitiesViewModel;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProbabilitiesViewModelTest extends ViewModelFixture {
    private ProbabilitiesViewModel model;

    @BeforeEach
    void openKlein() {
        model = main.probabilities;
        open(BundledSample.KLEIN);
    }

    @Test
    void theWindowAndTheCommandLineAgree() {
        List<Row> printed = Run.table("probabilities", "simulate", "sample:klein", "--sources=uce");
        assertThat(simulated().fullest().probabilities().get(0).value())
                .isEqualTo(printed.get(0).number("probability"));
    }

    @Test
    void fiftyQuickChangesLeaveOneRunWithTheLastSetting() {
        for (int trials = 1001; trials <= 1050; trials++) {
            model.trials().set(model.trials().get().withTrials(trials));
            assertThat(tasks.waiting).hasSize(1);
            assertThat(model.job().stale().getValue()).isTrue();
        }
        assertThat(simulated().trials()).isEqualTo(1050);
    }

    @Test
    void withoutAutomaticRunsAChangeOnlyMarksTheResultStale() {
        preferences.autoRun().set(false);
        model.horizon().set(3);
        tasks.finish();
        assertThat(model.job().stale().getValue()).isTrue();
        assertThat(model.status().getValue()).contains("Out of date");
        model.run();
        assertThat(simulated().forecast().window().length()).isEqualTo(3);
    }

    @Test
    void theLastSourceCannotBeUnticked() {
        model.draws(Source.ERRORS).set(false);
        model.draws(Source.EXOGENOUS).set(false);
        assertThatThrownBy(() -> model.draws(Source.COEFFICIENTS).set(false))
                .hasMessageContaining("at least one source");
        assertThat(simulated().fullest().sources()).hasToString("c");
    }

    @Test
    void eventsAreWrittenIntoTheText() {
        String before = text();
        model.addEvent("last(x) > 80");
        Event added = simulated().forecast().events().get(2);
        assertThat(text()).isEqualTo(before + "event A = last(x) > 80\n");
        model.removeEvent(added);
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void aModelWithoutDataSaysWhatToDoAndRunsOnceItHasThem() {
        dialogs.files.add(List.of(Fixtures.REFERENCE.resolve("klein/klein.model")));
        main.opening.choose();
        tasks.finish();
        assertThat(model.notices().getValue()).singleElement().asString().contains("needs data");
        dialogs.files.add(List.of(Fixtures.SAMPLES.resolve("klein.csv")));
        main.opening.chooseData();
        tasks.finish();
        main.screen.set(Screen.PROBABILITIES);
        assertThat(simulated().forecast().window()).hasToString("1942..1946");
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheOpenModelAlone() {
        main.opening.open(List.of(Location.of(folder.resolve("gone.model"))));
        assertThat(simulated().isComplete()).isTrue();
        assertThat(banner()).contains("no such file");
    }

    @Test
    void aDraggedThresholdGivesTheProbabilityThatTheFullRunThenConfirms() {
        model.trials().set(model.trials().get().withTrials(5000));
        model.addEvent("last(x) > 80");
        simulated();
        model.selectEvent(2);
        String before = text();

        model.threshold().dragTo(70);
        tasks.finish();
        double previewed = model.threshold()
                .preview()
                .getValue()
                .orElseThrow()
                .probability()
                .value();
        assertThat(text()).isEqualTo(before);
        model.threshold().release();

        assertThat(text()).endsWith("event A = last(x) > 70\n");
        assertThat(simulated().fullest().probabilities().get(2).value())
                .isEqualTo(previewed)
                .isStrictlyBetween(0.0, 1.0);
        main.workspace.history().undo();
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void aDateOfTheTrackRecordOpensAForecastWithTheSameProbability() {
        main.track.trials().set(main.track.trials().get().withTrials(2000));
        main.screen.set(Screen.TRACK_RECORD);
        tasks.finish();
        TrackRecord record = main.track.job().result().getValue().orElseThrow();
        Period start = record.starts().get(3);

        main.track.open(1, start.index() + 0.3);

        assertThat(main.screen.get()).isEqualTo(Screen.PROBABILITIES);
        assertThat(simulated().fullest().probabilities().get(0).value())
                .isEqualTo(record.events()
                        .get(0)
                        .models()
                        .get(1)
                        .byStart()
                        .get(start)
                        .probability());
    }
}
