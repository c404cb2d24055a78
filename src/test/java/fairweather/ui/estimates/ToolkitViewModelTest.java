package fairweather.ui.estimates;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.language.Estimator;
import fairweather.ui.WorkspaceFixture;
import org.junit.jupiter.api.Test;

class ToolkitViewModelTest extends WorkspaceFixture {

    @Test
    void theMethodIsWrittenIntoTheModelAndTheCardFollows() {
        open(BundledSample.KLEIN);
        EstimatesViewModel estimates = new EstimatesViewModel(workspace, services.tasks());
        CardViewModel card = new CardViewModel(estimates, services.tasks());
        card.card.wanted.set(true);
        card.restriction.set("a1 = 0");
        String before = card.verdict().getValue();
        estimates.method().set(Estimator.FIML);
        finish();
        assertThat(workspace.text().getValue()).contains("\nmethod fiml\n");
        assertThat(card.verdict().getValue()).startsWith("The data accept it").isNotEqualTo(before);
        assertThat(card.card.job.result().getValue().orElseThrow().tests().footnote())
                .contains("take it alone");
        estimates.method().set(Estimator.TWO_STAGE);
        assertThat(workspace.text().getValue()).doesNotContain("\nmethod");
    }

    @Test
    void movingAVariableReordersTheShocks() {
        open(BundledSample.US_VAR);
        ShocksViewModel shocks = new ShocksViewModel(workspace, services.tasks());
        shocks.impulses.wanted.set(true);
        shocks.move("spread", "gdpc1");
        finish();
        assertThat(workspace.text().getValue()).contains("order spread, gdpc1, pcectpi");
        assertThat(shocks.responses().getValue().get(0).name()).endsWith("to-spread");
    }
}
