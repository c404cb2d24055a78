package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each score on a few probabilities, worked out by hand. */
class ScoresTest {
    private static final Period FIRST = Period.parse("2000");

    /** Such as "0.8+ 0.3- 0.5?": the event happened, did not, or is not yet known to have. */
    private static List<Prediction> predictions(String text) {
        List<Prediction> all = new ArrayList<>();
        for (String word : text.split(" ")) {
            Optional<Boolean> outcome = word.endsWith("?") ? Optional.empty() : Optional.of(word.endsWith("+"));
            all.add(new Prediction(
                    FIRST.plus(all.size()), Double.parseDouble(word.substring(0, word.length() - 1)), 0, 0, outcome));
        }
        return all;
    }

    @Test
    void qpsLpsAndMurphysSplit() {
        Scores scores = Scores.of(predictions("0.8+ 0.8- 0.8+ 0.2- 0.24-"), Shrinkage.NONE);
        Reliability split = scores.reliability();
        assertThat(scores.qps()).isCloseTo(2 * (0.04 + 0.64 + 0.04 + 0.04 + 0.0576) / 5, within(1e-15));
        assertThat(scores.lps()).isCloseTo(-Math.log(0.8 * 0.2 * 0.8 * 0.8 * 0.76) / 5, within(1e-15));
        assertThat(split.bins()).extracting(Reliability.Bin::count).containsExactly(2, 3);
        assertThat(new double[] {split.calibration(), split.resolution(), split.uncertainty(), split.withinBins()})
                .containsExactly(
                        new double[] {
                            0.4 * (2 * 0.22 * 0.22 + 3 * Math.pow(0.8 - 2 / 3.0, 2)),
                            0.4 * (2 * 0.4 * 0.4 + 3 * Math.pow(2 / 3.0 - 0.4, 2)),
                            2 * 0.4 * 0.6,
                            0.4 * 2 * 0.02 * 0.02
                        },
                        within(1e-15));
    }

    /** Of the six pairs of a window with the event and one without, four are in order and two are tied. */
    @Test
    void theRocAreaCountsTiesAsHalf() {
        assertThat(Roc.of(predictions("0.8+ 0.8- 0.8+ 0.2- 0.24-")).area()).isCloseTo(5 / 6.0, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 100, false, 0.005",
        "1, 100, true, 0.995",
        "0, 0, true, 0.0005",
        "1, 0, false, 0.9995",
        "0, 0, false, 0",
        "0.3, 9, true, 0.3"
    })
    void aCertaintyIsMovedInForItsLog(double probability, long trials, boolean happened, double moved) {
        assertThat(Scores.movedIn(new Prediction(FIRST, probability, trials, 0, Optional.of(happened))))
                .isEqualTo(moved);
    }

    @ParameterizedTest
    @CsvSource({"1+ 1+ 1+ 1- 0- 0- 0- 0+, 0.5, 0.375", "0.6+ 0.4-, 1, 0.32", "0.1+ 0.9-, 0, 0.5"})
    void shrinkageFindsTheBestWeightWithinItsBounds(String text, double weight, double qps) {
        Shrinkage found = Shrinkage.inSample(predictions(text));
        assertThat(new double[] {found.weight(), found.qps()})
                .containsExactly(new double[] {weight, qps}, within(1e-15));
    }

    /** With windows of two periods, only the third can learn from the first that the model is worthless. */
    @Test
    void outOfSampleItLearnsOnlyFromWindowsThatHaveEnded() {
        Shrinkage found = Shrinkage.outOfSample(
                new Track("model", predictions("1- 1- 1-")), Track.constant(predictions("0.5- 0.5- 0.5-")), 2);
        assertThat(found).isEqualTo(new Shrinkage(0, (2 + 2 + 0.5) / 3));
    }

    /** With two values of the indicator the fit is saturated, and gives each its frequency. */
    @Test
    void aProbitOnADummyGivesTheFrequencies() {
        Probit fit = Probit.fit(
                new double[] {10, 10, 10, 10, 30, 30, 30},
                new boolean[] {true, false, false, false, true, true, false});
        NormalDistribution normal = new NormalDistribution();
        assertThat(fit.probability(10)).isCloseTo(0.25, within(1e-12));
        assertThat(fit.slope())
                .isCloseTo(
                        (normal.inverseCumulativeProbability(2 / 3.0) - normal.inverseCumulativeProbability(0.25)) / 20,
                        within(1e-10));
        assertThatThrownBy(() -> Probit.fit(new double[] {1, 2, 2}, new boolean[] {true, true, false}))
                .hasMessageContaining("parts the windows");
        assertThatThrownBy(() -> Probit.fit(new double[] {1, 2}, new boolean[2]))
                .hasMessageContaining("some with the event");
    }

    @Test
    void contendersAreComparedOnSharedWindowsAndOneWithHindsightCannotWin() {
        Series outcomes = Series.of(FIRST, 1, 0, 0, 0);
        List<Track> tracks = List.of(
                new Track("seer", predictions("1+ 0- 0- 0-"), true),
                new Track("fair", predictions("0.5+ 0- 0-")),
                new Track("brief", predictions("1+")),
                Track.constant(predictions("0.25+ 0.25- 0.25- 0.25-")));
        EventRecord event = new EventRecord("A", "A", outcomes, tracks);
        Standings standings =
                Standings.of(new TrackRecord("", "", outcomes.span(), 4, 1, true, List.of(event), List.of()), event);
        assertThat(standings.leftOut()).containsExactly("brief");
        assertThat(standings.best().orElseThrow().gain()).isCloseTo(1 - 0.25 / (0.5625 + 2 * 0.0625), within(1e-15));
        assertThat(standings.verdict(false, Track::model))
                .startsWith("Over 3 windows, fair wins: its QPS of 0.167 is 64% below the constant's 0.458");
    }

    @Test
    void aFilesColumnsAreMatchedToEventsAndMayBePercentages() {
        Dataset columns = Dataset.of(new TreeMap<>(Map.of(
                "a_bank",
                Series.of(FIRST, 100, 0.5),
                "a_long",
                Series.of(FIRST, 20, 30),
                "b",
                Series.of(FIRST, 0, 40))));
        List<Diagnostic> notes = new ArrayList<>();
        List<Contender> found =
                OutsideContender.in(new Rival.Probabilities("f", columns), List.of("A", "A_long", "B"), notes);
        assertThat(found).extracting(Contender::name).containsExactly("f: bank", "f");
        assertThat(((OutsideContender) found.get(0)).probabilities().get("A").values())
                .containsExactly(1, 0.005);
        assertThat(((OutsideContender) found.get(1)).probabilities()).containsOnlyKeys("A_long", "B");
        assertThat(notes).singleElement().matches(note -> note.message().contains("percentages"));
        assertThatThrownBy(() -> OutsideContender.in(
                        new Rival.Probabilities("f", Dataset.of(Map.of("a", Series.of(FIRST, 101)))),
                        List.of("A"),
                        notes))
                .hasMessageContaining("no probability");
    }

    @Test
    void theBenchmarkSeesThroughAnIdentityThatOnlyTransformsASeries() {
        EstimatedModel estimated = Fixtures.estimate("""
            equation x
                regressors 1, x(-1)
            identity change = diff(x)
            identity sum = x + g
            event own = any(change < 0)
            event mixed = any(sum < 50)
            """, Fixtures.klein());
        assertThat(Autoregression.candidates(estimated.model())).containsExactly("x", "sum");
        Model benchmark = Autoregression.of(estimated, "X").model();
        assertThat(benchmark.events()).extracting(Event::name).containsExactly("own");
        assertThat(benchmark.endogenous()).containsExactlyInAnyOrder("x", "change");
    }
}
