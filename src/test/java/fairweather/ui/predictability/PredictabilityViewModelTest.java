package fairweather.ui.predictability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.diagnostics.BadInputException;
import fairweather.files.BundledSample;
import fairweather.predictability.HansenModel;
import fairweather.predictability.PaperFigure;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
import org.junit.jupiter.api.Test;

class PredictabilityViewModelTest extends WorkspaceFixture {
    @Test
    void aPapersFigureIsNamedOnlyWhileTheSettingsAreItsOwn() {
        PredictabilityViewModel screen = new PredictabilityViewModel(workspace, services);
        open(BundledSample.PREDICTABILITY);
        assertThat(screen.hasUsData().getValue()).isTrue();
        assertThat(screen.figure().get()).contains(PaperFigure.OUTPUT);
        screen.hpFiltered().set(true);
        assertThat(screen.settings().get().fitting().hp()).hasValue(1600);
        screen.sample().set(Span.parse("1970Q1..1990Q4"));
        assertThat(screen.figure().get()).isEmpty();
    }

    @Test
    void annualDataGetRavnAndUhligsSmoothingAndAFirstStep() {
        PredictabilityViewModel screen = new PredictabilityViewModel(workspace, services);
        open(Fixtures.SAMPLES.resolve("nelson-plosser.csv"));
        screen.hpFiltered().set(true);
        assertThat(screen.settings().get().fitting().hp()).hasValue(6.25);
        assertThat(screen.hasUsData().getValue()).isFalse();
        assertThat(screen.status().getValue()).startsWith("Add a series");
    }

    @Test
    void oneOfHansensParametersChangesAlone() {
        PropagationViewModel screen = new PropagationViewModel(workspace, services);
        HansenModel usual = screen.settings().get().economy();
        screen.parameter(3).set(0.5);
        assertThat(screen.settings().get().economy())
                .isEqualTo(new HansenModel(
                        usual.beta(), usual.delta(), usual.theta(), 0.5, usual.sigma(), usual.leisure()));
        assertThatThrownBy(() -> screen.parameter(0).set(2.0)).isInstanceOf(BadInputException.class);
    }
}
