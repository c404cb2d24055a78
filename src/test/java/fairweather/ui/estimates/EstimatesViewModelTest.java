package fairweather.ui.estimates;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.ui.WorkspaceFixture;
import org.junit.jupiter.api.Test;

class EstimatesViewModelTest extends WorkspaceFixture {
    @Test
    void theChosenEquationOutlastsAnEditAndTheRootsWaitToBeShown() {
        EstimatesViewModel estimates = new EstimatesViewModel(workspace, services.tasks());
        open(BundledSample.KLEIN);
        estimates.equation().select(1);
        edit(text -> "equation g\n regressors 1, g(-1)\n" + text);
        assertThat(estimates.equation().label().getValue()).isEqualTo("i");
        assertThat(estimates.stability().getValue()).isEmpty();
        estimates.shown().set(true);
        finish();
        assertThat(estimates.stability().getValue()).contains("root");
    }

    @Test
    void withNothingToShowItSaysWhy() {
        EstimatesViewModel estimates = new EstimatesViewModel(workspace, services.tasks());
        assertThat(estimates.hint().getValue()).startsWith("Build a model");
        open(BundledSample.KLEIN);
        assertThat(estimates.hint().getValue()).isEmpty();
        edit(text -> text + "\nidentity z = nothing");
        assertThat(estimates.hint().getValue()).contains("until the problem below is mended");
        assertThat(estimates.notices().getValue())
                .anyMatch(notice -> notice.message().contains("`nothing`"));
    }

    @Test
    void anEquationOfAVarCannotBeChangedAlone() {
        EstimatesViewModel estimates = new EstimatesViewModel(workspace, services.tasks());
        open(BundledSample.US_VAR);
        assertThat(estimates.equation().labels().getValue()).hasSize(7);
        assertThat(estimates.changeable().getValue()).isEmpty();
    }

    @Test
    void thePencilTurnsToTheTextOfAnEquationThatTheListsCannotSay() {
        EstimatesViewModel estimates = new EstimatesViewModel(workspace, services.tasks());
        open(BundledSample.KLEIN);
        edit(text -> "equation g = a*g(-1)^b\n coefficients a = 1, b = 1\n" + text);
        estimates.equation().select(0);
        estimates.change();
        assertThat(workspace.building().getValue()).isEmpty();
        assertThat(workspace.revealed().getValue().line()).isEqualTo(1);
        edit(text -> text.replace("g(-1)^b", "g(-1) + b"));
        assertThat(estimates.changeable().getValue()).contains("g");
    }
}
