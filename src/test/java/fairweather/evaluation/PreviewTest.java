package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.language.ModelText;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A backtest that shows a few trials of every window first, and keeps its estimates. */
class PreviewTest {
    private static final String KLEIN = Fixtures.text(Fixtures.SAMPLES.resolve("klein.model"));
    private static final int WINDOWS = 6;

    private final List<TrackRecord> snapshots = new ArrayList<>();
    private final ProgressListener<TrackRecord> watcher = new ProgressListener<>() {
        @Override
        public void advanced(long done, long total, Supplier<TrackRecord> snapshot) {
            snapshots.add(snapshot.get());
        }

        @Override
        public boolean wantsPreview() {
            return true;
        }
    };

    private static Backtest backtest(EstimatedModel estimated, String reestimation, int trials) {
        return new Backtest(
                estimated,
                new BacktestSettings(
                        ForecastSettings.DEFAULT.withFrom(Period.parse("1934")).withHorizon(3),
                        Optional.of(Period.parse("1939")),
                        TrialSettings.DEFAULT.withSources("uc").withTrials(trials),
                        Optional.empty(),
                        Reestimation.parse(reestimation)));
    }

    private static TrackRecord unwatched(String model, String reestimation, int trials) {
        return backtest(Fixtures.estimate(model, Fixtures.klein()), reestimation, trials)
                .run(ProgressListener.none(), CancelSignal.NEVER);
    }

    private static List<Prediction> predictions(TrackRecord record) {
        return record.events().stream()
                .flatMap(event -> event.tracks().stream())
                .flatMap(track -> track.predictions().stream())
                .toList();
    }

    @Test
    void theWholeCurveComesFirstAndTheFinalDigitsAreUnchanged() {
        TrackRecord last = backtest(Fixtures.estimate(KLEIN, Fixtures.klein()), "expanding", 4000)
                .run(watcher, CancelSignal.NEVER);
        TrackRecord rough = snapshots.get(WINDOWS - 1);

        assertThat(rough.done()).isEqualTo(WINDOWS);
        assertThat(rough.isComplete()).isFalse();
        assertThat(rough.method()).startsWith("so far just 256 trials in 6 windows, on the way to");
        assertThat(predictions(rough))
                .isEqualTo(predictions(unwatched(KLEIN, "expanding", 256)))
                .isNotEqualTo(predictions(last));
        TrackRecord expected = unwatched(KLEIN, "expanding", 4000);
        assertThat(last.isComplete()).isTrue();
        assertThat(last.method()).isEqualTo(expected.method());
        assertThat(predictions(last)).isEqualTo(predictions(expected));
    }

    @Test
    void aRunStoppedWhileSharpeningSaysHowMuchIsRough() {
        TrackRecord stopped = backtest(Fixtures.estimate(KLEIN, Fixtures.klein()), "expanding", 4000)
                .run(watcher, () -> snapshots.size() == WINDOWS + 2);

        assertThat(stopped.isComplete()).isFalse();
        assertThat(stopped.method()).contains("256 trials in 4 windows");
    }

    @Test
    void keptEstimatesServeAnEditedEventButNotAnotherWayOfEstimating() {
        EstimatedModel first = Fixtures.estimate(KLEIN, Fixtures.klein());
        backtest(first, "expanding", 500).run(watcher, CancelSignal.NEVER);
        String text = KLEIN.replace(">= 85", ">= 60");
        EstimatedModel edited =
                first.withModel(ModelText.parse("test.model", text).check(Fixtures.klein()));
        Function<EstimatedModel, EstimatedEquation> consumption = full -> Reestimation.EXPANDING
                .before(Period.parse("1936"), full, CancelSignal.NEVER)
                .equations()
                .get(0);

        assertThat(consumption.apply(edited)).isSameAs(consumption.apply(first));
        for (String reestimation : List.of("expanding", "rolling:12")) {
            assertThat(predictions(backtest(edited, reestimation, 500).run(watcher, CancelSignal.NEVER)))
                    .isEqualTo(predictions(unwatched(text, reestimation, 500)));
        }
    }
}
