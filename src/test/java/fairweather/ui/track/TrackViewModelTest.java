package fairweather.ui.track;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.files.BundledSample;
import fairweather.series.Period;
import fairweather.simulation.Sources;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
import fairweather.ui.common.Job;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TrackViewModelTest extends WorkspaceFixture {
    private final AtomicInteger opened = new AtomicInteger();

    private TrackViewModel screen() {
        return new TrackViewModel(workspace, services, opened::incrementAndGet);
    }

    /** The rival's file is named like a set of sources, which must not make it the model's own. */
    @Test
    void onlyTheModelsOwnChartsOpenAForecast() {
        TrackViewModel screen = kleinScreen();
        screen.runs(Sources.parse("uc")).set(true);
        screen.runs(Sources.parse("u")).set(false);
        willChoose(Fixtures.write(folder, "uc.csv", "year,slump\n1930,0.9\n1931,0.8\n1932,0.1\n"));
        screen.chooseRivals();
        TrackRecord record = shown(screen);
        assertThat(record.events().get(0).tracks())
                .extracting(track -> track.setup().kind())
                .containsExactly(Track.Kind.MODEL, Track.Kind.RIVAL, Track.Kind.CONSTANT);
        screen.open(1, 1931);
        assertThat(opened).hasValue(0);
        screen.open(0, 2000);
        assertThat(opened).hasValue(1);
        assertThat(workspace.settings(Analyses.PROBABILITIES).get().forecast().from())
                .contains(Period.parse("1932"));
        screen.removeRival(screen.contest().get().rivals().get(0));
        assertThat(shown(screen).events().get(0).tracks()).hasSize(2);
    }

    @Test
    void probabilitiesInTheDataNeedNoModel() {
        TrackViewModel screen = screen();
        open(BundledSample.FAIR_1993);
        assertThat(shown(screen).detail()).isEmpty();
        assertThat(screen.columns().getValue()).startsWith("").hasSizeGreaterThan(2);
        assertThat(screen.verdict().getValue()).startsWith("Over 145 windows");
    }

    private TrackViewModel kleinScreen() {
        TrackViewModel screen = screen();
        open(BundledSample.KLEIN);
        screen.trials().set(screen.trials().get().withSources("u").withTrials(200));
        screen.first().set(Period.parse("1930"));
        screen.last().set(Period.parse("1932"));
        return screen;
    }

    @Test
    void goingBackShowsTheEarlierResultWithoutARunButRunComputesAgain() {
        TrackViewModel screen = kleinScreen();
        TrackRecord first = shown(screen);
        screen.last().set(Period.parse("1933"));
        assertThat(shown(screen).done()).isEqualTo(4);

        screen.last().set(Period.parse("1932"));
        assertThat(screen.job().state().getValue()).isEqualTo(Job.State.DONE);
        assertThat(shown(screen)).isSameAs(first);

        edit(text -> text.replace(">= 85", ">= 60"));
        assertThat(shown(screen)).isNotSameAs(first);
        workspace.history().undo();
        assertThat(shown(screen)).isSameAs(first);

        screen.run();
        assertThat(shown(screen)).isNotSameAs(first);
    }

    @Test
    void aRivalsFileIsReadAgainOnGoingBack() {
        TrackViewModel screen = kleinScreen();
        willChoose(Fixtures.write(folder, "poll.csv", "year,slump\n1930,0.9\n1931,0.8\n1932,0.1\n"));
        screen.chooseRivals();
        shown(screen);
        screen.last().set(Period.parse("1931"));
        shown(screen);
        Fixtures.write(folder, "poll.csv", "year,slump\n1930,0.3\n1931,0.8\n1932,0.1\n");
        screen.last().set(Period.parse("1932"));

        assertThat(shown(screen).events().get(0).tracks())
                .filteredOn(track -> track.setup().kind() == Track.Kind.RIVAL)
                .extracting(track -> track.predictions().get(0).probability())
                .containsExactly(0.3);
    }
}
