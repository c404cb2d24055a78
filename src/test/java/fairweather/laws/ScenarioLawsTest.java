package fairweather.laws;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Reestimation;
import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.simulation.Distribution;
import fairweather.simulation.EventDetail;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Economy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of scenarios and dated events in any model. {@code -Dlaws=50} tries more seeds. */
class ScenarioLawsTest {
    private static final List<String> SOURCES = List.of("u", "c", "e", "uc", "uce");

    static Stream<Economy> economies() {
        return Economy.all(2);
    }

    private static SimulationResult run(
            EstimatedModel estimated, ForecastSettings forecast, String sources, int trials) {
        return new ProbabilitySettings(
                        forecast,
                        TrialSettings.DEFAULT
                                .withSources(sources)
                                .withTrials(trials)
                                .withThreads(1),
                        Reestimation.NONE)
                .run(estimated, ProgressListener.none(), CancelSignal.NEVER);
    }

    private static SimulationResult scenario(EstimatedModel estimated, String sources) {
        return run(estimated, ForecastSettings.DEFAULT.withScenario("s"), sources, 200);
    }

    private static Distribution response(SimulationResult result, String series, int step) {
        int index = result.forecast().series().stream()
                .map(one -> one.shown().text())
                .toList()
                .indexOf(series);
        return result.comparison()
                .orElseThrow()
                .responses()
                .get(index)
                .get(step)
                .difference();
    }

    private static void assertEveryTrialMovesBy(double size, Distribution response, String what) {
        assertThat(response.count()).as(what).isGreaterThan(190);
        assertThat(response.mean()).as(what).isCloseTo(size, within(1e-6));
        assertThat(response.standardError()).as(what).isLessThan(1e-6);
    }

    /** The baseline's own assumption lies after the edge, so that both kinds of errors are inherited. */
    private static Economy withJudgement(Economy economy) {
        return economy.with(
                economy.statements().stream()
                        .map(line -> line.startsWith("scenario")
                                ? line + "\n assume infl = 2.5 in "
                                        + economy.edge().plus(2)
                                : line)
                        .toList(),
                economy.data());
    }

    @ParameterizedTest
    @MethodSource("economies")
    void aScenarioThatChangesNothingChangesNoDigit(Economy plain) {
        EstimatedModel estimated = plain.estimate();
        Period edge = plain.edge();
        int turn = 0;
        for (Economy economy : List.of(plain, withJudgement(plain))) {
            for (String clauses : List.of(
                    "adjust rate by 0",
                    "adjust rate by 0 in " + edge,
                    "set rate = baseline",
                    "set rate = baseline in " + edge + ".." + edge.plus(3),
                    "set g = g",
                    "assume y = baseline in " + edge.plus(1),
                    "adjust y by 0 in " + edge + "\n assume rate = baseline in " + edge.plus(3))) {
                SimulationResult result = scenario(
                        economy.asking(estimated, "scenario s\n " + clauses),
                        SOURCES.get((turn++ + (int) economy.seed()) % SOURCES.size()));
                String what = clauses + " with " + result.fullest().sources();
                assertThat(result.fullest().probabilities())
                        .as(what)
                        .isEqualTo(result.comparison().orElseThrow().result().probabilities());
                for (String series : List.of("y", "rate", "infl", "real")) {
                    IntStream.range(0, 5)
                            .forEach(step -> assertEveryTrialMovesBy(
                                    0, response(result, series, step), what + ": " + series + " at " + step));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("economies")
    void aShockMovesItsOwnVariableByItsSize(Economy plain) {
        Assumptions.assumeTrue(plain.isLinear(), "the rate feeds back within the period");
        EstimatedModel estimated = plain.estimate();
        for (Economy economy : List.of(plain, withJudgement(plain))) {
            for (String sources : SOURCES) {
                int step = (SOURCES.indexOf(sources) + (int) economy.seed()) % 3;
                String date = " in " + economy.edge().plus(step);
                for (String clause : List.of("adjust rate by 1.5" + date, "set rate = baseline + 1.5" + date)) {
                    SimulationResult result = scenario(economy.asking(estimated, "scenario s\n " + clause), sources);
                    assertEveryTrialMovesBy(1.5, response(result, "rate", step), clause + " with " + sources);
                    assertEveryTrialMovesBy(1.5, response(result, "real", step), clause + " with " + sources);
                    assertEveryTrialMovesBy(0, response(result, "y", step), clause + " with " + sources);
                }
            }
        }
    }

    /** Holding a published rate where it is must not discard its news when something else is assumed beside it. */
    @ParameterizedTest
    @MethodSource("economies")
    void aChangeOfNothingDoesNotAlterWhatAnAssumptionDoes(Economy economy) {
        Assumptions.assumeTrue(
                economy.ragged() && economy.isLinear(), "nothing is inherited, or it is so only to first order");
        EstimatedModel estimated = economy.estimate();
        String assumption = "scenario s\n assume y = -1 in " + economy.edge().plus(1);
        SimulationResult alone = scenario(economy.asking(estimated, assumption), "u");
        for (String clause : List.of("set rate = baseline in ", "adjust rate by 0 in ")) {
            SimulationResult both =
                    scenario(economy.asking(estimated, assumption + "\n " + clause + economy.edge()), "u");
            for (String series : List.of("y", "rate", "infl")) {
                for (int step = 0; step < 5; step++) {
                    assertThat(response(both, series, step).mean())
                            .as("%s: %s at %s", clause, series, step)
                            .isCloseTo(response(alone, series, step).mean(), within(1e-6));
                    assertThat(response(both, series, step).standardError())
                            .isCloseTo(response(alone, series, step).standardError(), within(1e-6));
                }
            }
        }
    }

    /** The draws of a period do not depend on the horizon, so the counts agree and not just the probabilities. */
    @ParameterizedTest
    @MethodSource("economies")
    void anEventWithDatesHasOneProbabilityWhateverTheHorizon(Economy economy) {
        Period edge = economy.edge();
        EstimatedModel estimated = economy.estimate(
                "event dated = at(y, " + edge.plus(1) + ") < 2",
                "event span = streak(y < 2) >= 3 over " + edge.plus(-2) + ".." + edge.plus(2),
                "event year = average(y) > 2 over " + edge.year(),
                "event first = at(y, " + edge + ") < 2",
                "scenario s\n assume rate = 5 in " + edge.plus(5) + "\n adjust infl by 1 in " + edge);
        for (String scenario : List.of("baseline", "s")) {
            String sources = SOURCES.get(((int) economy.seed() + scenario.length()) % SOURCES.size());
            List<List<Probability>> byHorizon = IntStream.of(1, 3, 9)
                    .mapToObj(horizon -> run(
                                    estimated,
                                    ForecastSettings.DEFAULT
                                            .withHorizon(horizon)
                                            .withScenario(scenario),
                                    sources,
                                    500)
                            .fullest()
                            .probabilities()
                            .subList(3, 7))
                    .toList();
            assertThat(byHorizon).as(scenario + " with " + sources).containsOnly(byHorizon.get(0));
        }
    }

    @ParameterizedTest
    @MethodSource("economies")
    void anEventWithDatesLeavesTheOthersAlone(Economy economy) {
        EstimatedModel estimated = economy.estimate();
        EstimatedModel longer = economy.asking(
                estimated, "event later = any(y < 0) over " + (economy.edge().year() + 3));
        assertThat(run(longer, ForecastSettings.DEFAULT, "uce", 500)
                        .fullest()
                        .probabilities()
                        .subList(0, 3))
                .isEqualTo(run(estimated, ForecastSettings.DEFAULT, "uce", 500)
                        .fullest()
                        .probabilities());
    }

    @ParameterizedTest
    @MethodSource("economies")
    void assumingTheMeanPathLeavesTheMeans(Economy economy) {
        Assumptions.assumeTrue(economy.isLinear(), "the mean of a nonlinear model is not its deterministic path");
        EstimatedModel estimated = economy.estimate();
        Forecast baseline = Forecast.forSimulation(estimated, ForecastSettings.DEFAULT);
        String path = Arrays.stream(baseline.series().get(1).solution().values())
                .mapToObj(Decimals::exact)
                .collect(joining(", "));
        int trials = 2000;
        SimulationResult result = run(
                economy.asking(estimated, "scenario s\n assume rate = " + path + " in " + baseline.window()),
                ForecastSettings.DEFAULT.withScenario("s"),
                "u",
                trials);
        for (int i = 0; i < baseline.series().size(); i++) {
            assertThat(result.forecast().series().get(i).solution().values())
                    .containsExactly(baseline.series().get(i).solution().values(), within(1e-7));
            for (int step = 0; step < 5; step++) {
                Distribution moved =
                        response(result, baseline.series().get(i).shown().text(), step);
                assertThat(moved.mean()).isCloseTo(0, within(1e-7 + 4.5 * moved.standardError() / Math.sqrt(trials)));
            }
        }
    }

    /** What a drag of the threshold shows comes from the kept paths by other code than the engine's. */
    @ParameterizedTest
    @MethodSource("economies")
    void theKeptTrialsGiveTheEnginesCounts(Economy economy) {
        Period edge = economy.edge();
        SimulationResult result = run(
                economy.estimate(
                        "event back = streak(y < 9) >= 12",
                        "event ahead = streak(y < 2.5) >= 3 over " + edge.plus(2) + ".." + edge.plus(6),
                        "event across = total(y) > 14 and lowest(y) > -1 and first(y) < 9 and consecutive(y > 1) >= 2 over "
                                + edge.plus(-3) + ".." + edge.plus(3)),
                ForecastSettings.DEFAULT,
                "uc",
                400);
        List<Event> events = result.forecast().events();
        assertThat(events.stream()
                        .map(event -> EventDetail.probability(result.kept().orElseThrow(), event)
                                .orElseThrow()))
                .containsExactlyElementsOf(result.fullest().probabilities());
    }
}
