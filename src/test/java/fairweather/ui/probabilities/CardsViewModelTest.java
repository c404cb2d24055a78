package fairweather.ui.probabilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.report.Layer;
import fairweather.series.Period;
import fairweather.simulation.Source;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
import fairweather.ui.track.TrackViewModel;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CardsViewModelTest extends WorkspaceFixture {
    private ProbabilitiesViewModel model;

    /** In 40 quarters, y is above zero in every fourth. */
    @BeforeEach
    void openModel() {
        StringBuilder data = new StringBuilder("quarter,y,z\n");
        for (int i = 0; i < 40; i++) {
            data.append("%s,%s,%s\n"
                    .formatted(Period.parse("2000Q1").plus(i), (i % 4 == 3 ? 3 : -1) + 0.1 * Math.sin(i * i), i));
        }
        Fixtures.write(folder, "d.csv", data.toString());
        model = new ProbabilitiesViewModel(workspace, services);
        open(Fixtures.write(folder, "m.model", """
            data "d.csv"
            horizon 1
            equation y    # the balance
                regressors 1, y(-4)
            identity doubled = 2*y    # twice the balance
            event A "Surplus" = any(y > 0)
            scenario up "A windfall"
                adjust y by 10
            """));
        model.trials().set(model.trials().get().withTrials(500));
        shown(model);
    }

    private CardsViewModel.Card card(int index) {
        finish();
        return model.cards.cards().getValue().get(index);
    }

    private void runTrackRecord() {
        TrackViewModel track = new TrackViewModel(workspace, services, () -> {});
        track.trials().set(track.trials().get().withTrials(200));
        track.testOutOfSample();
        shown(track);
        track.setShown(false);
    }

    @Test
    void aCardSaysTheEventAndHowOftenItHappened() {
        assertThat(card(0).title()).isEqualTo("Surplus");
        assertThat(card(0).words()).isEqualTo("Balance is above 0 in some quarter");
        assertThat(card(0).precedent().orElseThrow().brief()).isEqualTo("Happened 25% of the time, 2000–2009");
        assertThat(card(0).scenario()).isEmpty();
        model.addEvent("all(diff(y) < -2)");
        assertThat(card(1).title()).isEmpty();
        assertThat(card(1).words()).isEqualTo("Change in the balance is below −2 in every quarter");
    }

    @Test
    void aScenarioIsNamedWithItsChange() {
        model.scenario().set("up");
        assertThat(List.of(card(0).figure(), card(0).scenario(), card(0).change()))
                .containsExactly("100.0%", "A windfall", "+100.0 points");
    }

    @Test
    void theVerdictOutlastsNewEventsButNotAnotherQuestion() {
        assertThat(model.cards.untested().getValue()).isTrue();
        runTrackRecord();
        assertThat(card(0).skill().orElseThrow().brief()).isEqualTo("The model beats that, out of sample");
        model.addEvent("any(y > 5)");
        assertThat(card(0).skill()).isPresent();
        assertThat(card(1).skill()).isEmpty();
        model.horizon().set(2);
        assertThat(card(0).skill()).isEmpty();
        model.horizon().set(1);
        edit(text -> text.replace("any(y > 0)", "any(y > 1)"));
        assertThat(card(0).skill()).isEmpty();
        edit(text -> text.replace("any(y > 1)", "any(y > 0)"));
        assertThat(card(0).skill()).isPresent();
        edit(text -> text.replace("y(-4)", "y(-3)"));
        assertThat(card(0).skill()).isEmpty();
    }

    @Test
    void aModelThatLosesSaysSo() {
        edit(text -> text.replace("1, y(-4)", "y(-2)"));
        runTrackRecord();
        assertThat(card(0).skill().orElseThrow().loses()).isTrue();
    }

    @Test
    void aSourceWithNothingToDrawIsNotOffered() {
        assertThat(model.has(Source.EXOGENOUS).getValue()).isFalse();
        model.draws(Source.ERRORS).set(false);
        assertThatThrownBy(() -> model.draws(Source.COEFFICIENTS).set(false)).hasMessageContaining("at least one");
    }

    @Test
    void anyVariableOrExpressionIsChartedBySearching() {
        assertThat(model.search.entries().getValue()).contains("doubled: twice the balance");
        model.search.charted().set("doubled: twice the balance");
        assertThat(settled(model.fan()).title()).isEqualTo("Twice the balance");
        model.search.charted().set("movavg(y, 4)");
        assertThat(settled(model.fan()).title()).isEqualTo("Average of the balance over 4 quarters");
        String before = text();
        assertThatThrownBy(() -> model.search.charted().set("nothing + 1")).hasMessageContaining("nothing");
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void anEventOnTheLastPeriodCannotComeSooner() {
        model.horizon().set(4);
        model.wantsDetail().set(true);
        model.addEvent("last(y) > -2");
        finish();
        model.selectEvent(1);
        assertThat(((Layer.Bars) settled(model.timing()).layers().get(0)).y()).containsExactly(0, 0, 0, 1);
    }
}
