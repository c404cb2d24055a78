package fairweather.ui.statespace;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.evaluation.StateSpaceForecast;
import fairweather.files.BundledSample;
import fairweather.ui.WorkspaceFixture;
import org.junit.jupiter.api.Test;

class StateSpaceViewModelTest extends WorkspaceFixture {
    @Test
    void itShowsTheChosenSeriesBesideTheNextAndTheChosenState() {
        StateSpaceViewModel screen = new StateSpaceViewModel(workspace, services);
        open(BundledSample.UNEMPLOYMENT_GNP);
        screen.trials().set(screen.trials().get().withTrials(500));
        screen.drawsCoefficients().set(true);
        screen.horizon().set(3);
        StateSpaceForecast result = shown(screen);
        assertThat(result.paths().bySources()).hasSize(2);
        assertThat(result.paths().forecast().window().length()).isEqualTo(3);
        assertThat(screen.status().getValue()).isEqualTo("500 paths · log likelihood -170.92 · seed 1993");
        String second = screen.charts().getValue().get(1).name();
        screen.series().select(1);
        assertThat(screen.charts().getValue().get(0).name()).isEqualTo(second);
        screen.state().select(1);
        assertThat(settled(screen.stateChart()).name())
                .endsWith(result.states().get(1).name());
    }

    @Test
    void anotherKindOfModelDoesNotRun() {
        StateSpaceViewModel screen = new StateSpaceViewModel(workspace, services);
        open(BundledSample.KLEIN);
        screen.setShown(true);
        finish();
        assertThat(screen.job().result().getValue()).isEmpty();
        assertThat(screen.status().getValue()).contains("needs a model with states and signals");
    }
}
