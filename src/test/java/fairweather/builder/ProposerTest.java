package fairweather.builder;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProposerTest {
    @TempDir
    Path folder;

    private static Proposal propose(Dataset data, Choices choices) {
        return Proposer.propose(new Catalogue(data), choices, List.of());
    }

    private static Proposal propose(Dataset data) {
        return propose(data, Choices.of(new Catalogue(data).handful(Optional.empty()), Optional.empty()));
    }

    private static Dataset awkward() {
        Span span = Span.parse("1980Q1..2007Q4");
        Series gdp = Series.of(span, Fixtures.us().get("gdpc1")::get);
        return Dataset.of(Map.of(
                "gdp",
                gdp,
                "copy",
                gdp.map(value -> 2 * value),
                "flat",
                gdp.map(value -> 5),
                "trend",
                Series.of(span, Period::time),
                "balance",
                Series.of(span, period -> Fixtures.us().get("gs10").get(period) - 7),
                "patchy",
                Series.of(
                        span,
                        period -> period.withinYear() == 2
                                ? Fixtures.us().get("unrate").get(period)
                                : Double.NaN)));
    }

    @Test
    void amongHundredsOfSeriesItFindsAHandfulAndThePandemic() {
        Proposal proposal = propose(Fixtures.data(Fixtures.outside("downloads/fred-qd.csv")));
        assertThat(proposal.parts())
                .extracting(Proposal.Part::name)
                .containsExactly("gdpc1", "pcectpi", "unrate", "tb3ms", "gs10", "prfix", "pcecc96");
        assertThat(proposal.require().sample().contains(Period.parse("2020Q2"))).isFalse();
        assertThat(proposal.require().text())
                .contains("400*dlog(gdpc1)", "series spread = gs10 - tb3ms", "streak(growth(gdpc1) < 0) >= 2");
    }

    @Test
    void unadjustedDataGetSeasonsAndEventsOnTheYear() {
        assertThat(propose(Fixtures.data(Fixtures.HAZARDS.resolve("seasonal-dummies/d.csv")))
                        .require()
                        .text())
                .contains("season(12)", "yoy(g) < 0", "horizon 12")
                .doesNotContain("m2");
        assertThat(propose(Fixtures.us()).require().text()).doesNotContain("season(");
    }

    @Test
    void aSeriesThatCannotBeModelledIsLeftOutWithASentence() {
        Proposal proposal = propose(
                awkward(),
                Choices.of(List.of("copy", "flat", "trend", "balance"), Optional.of("gdp"))
                        .transforming("balance", Transformation.LOG));
        assertThat(proposal.parts())
                .extracting(Proposal.Part::reason)
                .containsExactly(
                        "It trends, and is always positive.",
                        "Left out, since it repeats `gdp`.",
                        "Left out, since it is constant.",
                        "Left out, since it follows the calendar exactly.",
                        "It is not always positive, so it has no log; its level is used.");
        assertThat(proposal.model()).isPresent();
    }

    static Stream<Choices> blocked() {
        Choices plain = Choices.of(List.of("gdp"), Optional.empty());
        return Stream.of(
                plain.withOutput("flat"),
                plain.withOutput("patchy"),
                plain.withLags(Optional.of(108)),
                plain.withFrom(Optional.of(Period.parse("2007Q1"))),
                plain.withFrom(Optional.of(Period.parse("1990"))),
                plain.including("gdp", false));
    }

    @ParameterizedTest
    @MethodSource("blocked")
    void everyObstacleHasAWayOn(Choices choices) {
        Proposal proposal = propose(awkward(), choices);
        for (int clicks = 0; clicks < 2 && (clicks == 0 || proposal.model().isEmpty()); clicks++) {
            proposal = propose(
                    awkward(),
                    proposal.obstacle()
                            .orElseThrow()
                            .waysOn()
                            .values()
                            .iterator()
                            .next());
        }
        assertThat(proposal.model()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"klein.csv", "nelson-plosser.csv", "us-quarterly.csv"})
    void theCommandWritesAModelThatRunsFromItsOwnFolder(String data) {
        Path model = folder.resolve("deep/new.model");
        Run.of("new", "--data", Fixtures.SAMPLES.resolve(data), "--out", model).succeeded();
        assertThat(Run.table("probabilities", "simulate", model, "--trials=500")
                        .get(0)
                        .number("probability"))
                .isStrictlyBetween(0.0, 1.0);
        assertThat(Run.table("scores", "backtest", model, "--trials=50", "--reestimate=expanding")
                        .get(0)
                        .number("n"))
                .isPositive();
    }

    @Test
    void theCommandObeysItsOptionsAndReplacesNothingUnasked() {
        Path model = folder.resolve("new.model");
        List<Object> command = List.of("new", "--data", Fixtures.SAMPLES.resolve("us-quarterly.csv"), "--out", model);
        Run.of(command, "--series=unrate,TB3MS", "--output=payems").succeeded();
        String written = Fixtures.text(model);
        assertThat(ModelText.parse("", written).checkWithoutData().endogenous())
                .containsExactly("payems", "unrate", "tb3ms");
        Run.of(command).refused(2, "exists and differs");
        Run.of(command, "--series=unrat").refused(2, "did you mean `unrate`");
        assertThat(Fixtures.text(model)).isEqualTo(written);
    }

    @Test
    void aSeriesWithNoTwoPeriodsRunningIsLeftOut() {
        Proposal proposal = propose(awkward(), Choices.of(List.of("gdp", "patchy"), Optional.empty()));
        assertThat(proposal.require().text()).doesNotContain("patchy");
        assertThat(proposal.parts()).anyMatch(part -> part.reason().contains("too many gaps"));
    }

    /** The end of a long fall is a large error upwards, though growth is only back at nothing. */
    @Test
    void aDeepRecessionThatEndsAbruptlyStaysIn() {
        Random random = new Random(9);
        double[] growth = new double[100];
        for (int t = 1; t < growth.length; t++) {
            growth[t] = 0.1 + 0.8 * growth[t - 1] + 0.12 * random.nextGaussian();
        }
        growth[50] = -1.6;
        growth[51] = -2.7;
        growth[52] = 0.1;
        Dataset data = Dataset.of(Map.of("gdp_qoq", Series.of(Period.parse("1990Q1"), growth)));
        assertThat(propose(data, Choices.of(List.of("gdp_qoq"), Optional.empty()))
                        .require()
                        .text())
                .containsPattern("sample \\d{4}Q\\d\\.\\.\\n");
    }
}
