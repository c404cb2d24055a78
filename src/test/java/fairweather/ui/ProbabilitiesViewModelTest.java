package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.language.Event;
import fairweather.simulation.Source;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.ui.probabilities.ProbabilitiesViewModel;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProbabilitiesViewModelTest extends ViewModelFixture {
    private final ProbabilitiesViewModel model = main.probabilities;

    @BeforeEach
    void openKlein() {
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
        String before = main.workspace.text().get();
        model.addEvent("last(x) > 80");
        Event added = simulated().forecast().events().get(2);
        assertThat(main.workspace.text().get()).isEqualTo(before + "event A = last(x) > 80\n");
        model.removeEvent(added);
        assertThat(main.workspace.text().get()).isEqualTo(before);
    }

    @Test
    void aModelWithoutDataSaysWhatToDoAndRunsOnceItHasThem() {
        dialogs.files.add(List.of(Fixtures.REFERENCE.resolve("klein/klein.model")));
        main.start.chooseModel();
        tasks.finish();
        assertThat(model.notices().getValue()).singleElement().asString().contains("needs data");
        dialogs.files.add(List.of(Fixtures.SAMPLES.resolve("klein.csv")));
        main.start.chooseData();
        assertThat(simulated().forecast().window()).hasToString("1942..1946");
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheOpenModelAlone() {
        main.start.open(List.of(Location.of(folder.resolve("gone.model"))));
        assertThat(simulated().isComplete()).isTrue();
        assertThat(main.start.problems().getValue()).singleElement().asString().contains("no such file");
    }
}
