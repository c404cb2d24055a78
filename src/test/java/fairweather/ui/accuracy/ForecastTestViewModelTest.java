package fairweather.ui.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.accuracy.ForecastTestSettings;
import fairweather.accuracy.HoldOut;
import fairweather.files.BundledSample;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ForecastTestViewModelTest extends WorkspaceFixture {
    @Test
    void theForecastPeriodsFollowTheHoldOut() {
        ForecastTestViewModel tests = new ForecastTestViewModel(workspace, services);
        open(BundledSample.TERM_SPREAD);
        tests.periodsAhead().set(3);
        tests.holdout().set(Span.parse("2005Q1..2006Q4"));
        assertThat(tests.settings().get().equation().forecast()).contains(Span.parse("2007Q1..2007Q3"));
        assertThat(shown(tests)).isInstanceOf(HoldOut.class);
        assertThat(tests.isHoldOut().getValue()).isTrue();
    }

    @Test
    void aWholeModelsTestShowsOneSeriesAtATime() {
        ForecastTestViewModel tests = new ForecastTestViewModel(workspace, services);
        open(BundledSample.KLEIN);
        tests.kind().set(ForecastTestSettings.Kind.MODEL);
        tests.starts().set(Span.parse("1938..1939"));
        tests.modelHorizon().set(2);
        shown(tests);
        String first = settled(tests.table(0)).title();
        tests.series().select(1);
        assertThat(tests.charts().getValue()).hasSize(1);
        assertThat(settled(tests.table(0)).title()).isNotEqualTo(first);
    }

    @Test
    void outsideForecastsJoinTheProjectsData() {
        ForecastTestViewModel tests = new ForecastTestViewModel(workspace, services);
        open(BundledSample.KLEIN);
        willChoose(Fixtures.write(folder, "survey.csv", "year,Survey\n1937,60\n1938,61\n"));
        tests.chooseOutsideForecasts();
        finish();
        assertThat(tests.rivals().get().file()).contains("survey.csv");
        assertThat(tests.files().getValue()).contains(Optional.of("survey.csv"), Optional.of("klein.csv"));
    }
}
