package fairweather.ui.probabilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Pin;
import fairweather.evaluation.ProbabilityCurve;
import fairweather.files.BundledSample;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.ui.WorkspaceFixture;
import org.junit.jupiter.api.Test;

class WhatIfViewModelsTest extends WorkspaceFixture {
    private static final Period YEAR = Period.parse("1938");

    private ProbabilitiesViewModel screen() {
        ProbabilitiesViewModel screen = new ProbabilitiesViewModel(workspace, services);
        open(BundledSample.KLEIN);
        screen.trials().set(screen.trials().get().withSources("u").withTrials(500));
        shown(screen);
        return screen;
    }

    @Test
    void aPinIsWrittenOnReleaseAndTakesItsScenarioWithItWhenRemoved() {
        ProbabilitiesViewModel screen = screen();
        screen.pins().dragTo(new Pin(0, YEAR, 60));
        finish();
        assertThat(text()).doesNotContain("whatif");
        screen.pins().release();
        assertThat(shown(screen).fullest().distributions().get(0).get(1).mean()).isCloseTo(60, within(1e-7));
        assertThat(text()).contains("assume x = 60 in 1938");
        screen.pins().remove(0, YEAR);
        assertThat(shown(screen).forecast().scenario().isBaseline()).isTrue();
        assertThat(text()).doesNotContain("whatif");
    }

    @Test
    void aCurveRunsOnlyWhileWantedAndToTwiceTheWrittenSize() {
        ProbabilitiesViewModel screen = screen();
        edit(text -> text + "\nscenario more\n set g = 1.2*g");
        screen.scenario().set("more");
        shown(screen);
        assertThat(screen.compared.curve.job.result().getValue()).isEmpty();
        screen.compared.curve.wanted.set(true);
        assertThat(settled(screen.compared.curve.job.result()).points())
                .extracting(ProbabilityCurve.Point::size)
                .startsWith(0.0, 4.0)
                .endsWith(40.0);
    }

    @Test
    void aModelWithNoEventsIsAskedForItsOutput() {
        ProbabilitiesViewModel screen = screen();
        assertThat(screen.output().asking().getValue()).isFalse();
        edit(text -> text.replaceAll("(?m)^event .*", ""));
        assertThat(screen.output().candidates().getValue()).contains("x");
        screen.output().addEvents("x");
        assertThat(shown(screen).forecast().events())
                .isNotEmpty()
                .allMatch(event -> References.names(event.condition()).contains("x"));
    }
}
