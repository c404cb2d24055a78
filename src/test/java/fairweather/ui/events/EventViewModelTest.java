package fairweather.ui.events;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedModel;
import fairweather.files.BundledSample;
import fairweather.language.Event;
import fairweather.report.Layer;
import fairweather.report.present.PeriodsAhead;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EventViewModelTest extends WorkspaceFixture {
    private static final EstimatedModel US = Fixtures.us1990();

    private EventViewModel builder(ForecastSettings forecast) {
        return new EventViewModel(workspace, US, forecast, Optional.empty());
    }

    @Test
    void aRecessionCountsWhatIsPublishedOnlyWhenTheWindowLooksAhead() {
        assertThat(builder(ForecastSettings.DEFAULT).text().get()).startsWith("consecutive(");
        assertThat(builder(ForecastSettings.DEFAULT.followingData(US)).text().get())
                .startsWith("streak(");
    }

    @Test
    void aCalendarYearIsAChoiceThatOutlastsOtherEdits() {
        EventViewModel builder = builder(ForecastSettings.DEFAULT.followingData(US));
        List<Optional<Span>> choices = builder.spans().getValue();
        assertThat(choices.stream().skip(1).map(builder::label)).containsExactly("in 2022", "in 2023", "in 2024");
        builder.over().set(choices.get(2));
        builder.row(0).set(builder.row(0).get().withPeriods(3));
        assertThat(builder.text().get()).isEqualTo("streak(growth(y) < 0) >= 3 over 2023");
        builder.text().set("any(u > 6) over 2023Q2..2023Q3");
        assertThat(builder.spans().getValue()).endsWith(builder.over().get());
        assertThat(builder.over().get()).contains(Span.parse("2023Q2..2023Q3"));
    }

    @Test
    void aFallInEachQuarterIsOneChoiceAndOneChart() {
        open(BundledSample.US_1990);
        for (int time = 0; time < 2; time++) {
            new EventViewModel(
                            workspace,
                            workspace.latestEstimates().orElseThrow(),
                            ForecastSettings.DEFAULT,
                            Optional.empty())
                    .addFallInEachPeriod();
            finish();
        }
        EstimatedModel estimated = workspace.latestEstimates().orElseThrow();
        List<Event> events = estimated.model().events();
        assertThat(events).hasSize(US.model().events().size() + 5);
        SimulationResult result =
                Simulation.run(estimated, ForecastSettings.DEFAULT, TrialSettings.DEFAULT.withTrials(200));
        Layer.Bars bars = (Layer.Bars) PeriodsAhead.chart(result, events.size() - 1)
                .orElseThrow()
                .layers()
                .get(0);
        assertThat(bars.x()).isEqualTo(Layer.indices(result.forecast().window()));
        assertThat(bars.y()[4])
                .isEqualTo(
                        result.fullest().probabilities().get(events.size() - 1).value());
        assertThat(PeriodsAhead.chart(result, 0)).isEmpty();
    }
}
