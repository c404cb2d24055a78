package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Cell;
import fairweather.report.present.DriverReport;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssumptionTest {
    private static final Path KLEIN = Fixtures.REFERENCE.resolve("klein");
    private static final String SEVERAL =
            "scenario s\n assume growth(y) = 1, -2.5 in 1990Q1..1990Q2\n assume rs = 7 in 1990Q2\n assume u - u(-1) = 0.4 in 1990Q3\nshow u - u(-1)\n";

    @TempDir
    Path folder;

    private static EstimatedModel us(String more) {
        return Fixtures.estimate(Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model")) + more, Fixtures.us());
    }

    private static Forecast solve(EstimatedModel model, String scenario) {
        return Forecast.forSimulation(model, ForecastSettings.DEFAULT.withScenario(scenario));
    }

    private List<Object> klein(String more) {
        return List.of(
                Fixtures.write(
                        folder,
                        "m" + more.hashCode() + ".model",
                        Fixtures.text(KLEIN.resolve("klein.model")) + "window 1937..1941\n" + more.replace(";", "\n ")),
                "--data",
                Fixtures.SAMPLES.resolve("klein.csv"));
    }

    @Test
    void everyTrialOfANonlinearModelMeetsItsAssumptionsAndNoneIsLost() {
        TrialSettings trials = TrialSettings.DEFAULT.withSources("uce").withTrials(20_000);
        SimulationResult result = new Simulation(solve(us(SEVERAL), "s"), trials)
                .keepingTrials()
                .run(ProgressListener.none(), CancelSignal.NEVER);
        KeptTrials kept = result.kept().orElseThrow();
        assertThat(result.fullest().failed()).isZero();
        assertThat(kept.size()).isEqualTo(20_000);
        for (int trial = 0; trial < kept.size(); trial++) {
            assertThat(new double[] {
                        kept.path(0, trial)[0], kept.path(0, trial)[1], kept.path(3, trial)[1], kept.path(4, trial)[2]
                    })
                    .containsExactly(new double[] {1, -2.5, 7, 0.4}, within(1e-8));
        }
        assertThat(result.fullest().distributions().get(0).get(3).standardError())
                .isGreaterThan(3);
    }

    @Test
    void thePathsOwnValuesLeaveItAsItIs() {
        Forecast plain = solve(us(""), "baseline");
        String own = plain.series().stream()
                .map(one -> " assume " + one.shown().text() + " = "
                        + Arrays.stream(one.solution().values())
                                .mapToObj(Decimals::exact)
                                .collect(Collectors.joining(", "))
                        + " in " + plain.window() + "\n")
                .limit(2)
                .collect(Collectors.joining());
        Forecast assumed = solve(us("scenario s\n" + own), "s");
        IntStream.range(0, plain.series().size())
                .forEach(i -> assertThat(assumed.series().get(i).solution().values())
                        .containsExactly(plain.series().get(i).solution().values(), within(1e-8)));
    }

    @Test
    void threadsChangeNoDigitAndATrialReplaysAlone() {
        Forecast forecast = solve(us(SEVERAL), "s");
        TrialSettings trials = TrialSettings.DEFAULT.withSources("uce").withTrials(5000);
        SimulationResult one = new Simulation(forecast, trials.withThreads(1))
                .keepingTrials()
                .run(ProgressListener.none(), CancelSignal.NEVER);
        SimulationResult three =
                new Simulation(forecast, trials.withThreads(3)).run(ProgressListener.none(), CancelSignal.NEVER);
        assertThat(three.bySources()).isEqualTo(one.bySources());
        assertThat(DriverReport.rows(Drivers.of(three, trials.fullest(), CancelSignal.NEVER)).stream()
                        .map(row -> ((Cell.Figure) row.get(5)).value()))
                .isEqualTo(DriverReport.rows(Drivers.of(one, trials.fullest(), CancelSignal.NEVER)).stream()
                        .map(row -> ((Cell.Figure) row.get(5)).value())
                        .toList());
        assertThat(new Simulation(forecast, trials)
                        .replay(trials.fullest(), 4321)
                        .get(2)
                        .solution()
                        .values())
                .containsExactly(one.kept().orElseThrow().path(2, 4320));
    }

    @Test
    void instrumentsAndMultipliersAreThoseOfBimets() {
        List<Row> paths = Run.table(
                "paths",
                "solve",
                klein(
                        "show g\nshow t\nscenario s;assume x = 66, 68, 70, 75, 80 using g, t;assume c = 58, 60, 61, 64, 68 using g, t"
                                .replace(" using", " in 1937..1941 using")),
                "--scenario=s");
        assertThat(Row.read(KLEIN.resolve("instruments.csv")))
                .hasSize(10)
                .allSatisfy(row -> Tolerance.assertSame(row.matchIn(paths, "series", "period"), row, "value"));
        List<Row> responses = Run.table(
                "responses",
                "simulate",
                klein("show x\nshow c\nscenario s;set g = baseline + 1 in 1937"),
                "--scenario=s",
                "--sources=u",
                "--trials=200");
        assertThat(Row.read(KLEIN.resolve("multipliers.csv")))
                .hasSize(10)
                .allSatisfy(row -> List.of("change", "q05", "q95")
                        .forEach(column -> assertThat(row.matchIn(responses, "series", "period")
                                        .number(column))
                                .isCloseTo(row.number("value"), within(1e-5))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"set i = baseline + 1", "assume i = baseline + 1", "assume i = baseline + 1 using i"})
    void aPointAboveTheBaselineIsThatInEveryTrialAndRaisesOutput(String clause) {
        List<Row> rows = Run.table(
                "responses",
                "simulate",
                klein("show i\nshow x\nscenario s;" + clause),
                "--scenario=s",
                "--trials=500",
                "--sources=uc");
        assertThat(rows.subList(0, 5))
                .allSatisfy(row -> assertThat(new double[] {row.number("q05"), row.number("q95")})
                        .containsOnly(new double[] {1}, within(1e-6)));
        assertThat(rows.get(5).number("change")).isPositive();
    }

    @Test
    void aScenarioSetsAParameter() {
        assertThat(Run.table(
                        "responses",
                        "solve",
                        klein(
                                "parameter rate = 0.25\nidentity duty = rate*x\nshow duty\nscenario s;set rate = 0.5 in 1938"),
                        "--scenario=s"))
                .extracting(row -> Math.round(row.number("percent")))
                .containsExactly(0L, 100L, 0L, 0L, 0L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "assume c = 55 in 1937;assume i = 2 in 1937;assume x = 70 in 1937|`x = 70` in 1937 contradicts `c = 55` in 1937 and `i = 2` in 1937",
                "assume k(-1) = 100 in 1937|nothing can reach the assumption `k(-1) = 100` in 1937",
                "set c = 50;assume c = 55 in 1937|nothing can reach",
                "assume x = 60 in 1937 using g;assume c = 40 in 1937 using g|name more after `using`",
                "assume g = 3|use `set`",
                "assume x = 60 using p|no error term to move"
            })
    void whatCannotHoldIsNamed(String clauses, String message) {
        Run.of("solve", klein("scenario s;" + clauses), "--scenario=s").refused(2, message);
    }

    @Test
    void whatAnIdentityRepeatsIsFineAndTheImplausibleIsWarnedOf() {
        assertThat(Run.of(
                                "solve",
                                klein(
                                        "scenario s;assume c = 58 in 1937;assume i = 2 in 1937;assume x = 60 + g in 1937"),
                                "--scenario=s")
                        .succeeded()
                        .err())
                .doesNotContain("implausibly");
        assertThat(Run.of("solve", klein("scenario s;assume x = 100 in 1937"), "--scenario=s")
                        .succeeded()
                        .err())
                .contains("implausibly large errors");
    }

    @Test
    void theCurveAndTheComparisonAgreeWithSeparateRuns() {
        List<Object> command =
                List.of("simulate", klein("scenario s;set g = 1.2*g\nscenario half;set g = 1.1*g"), "--trials=3000");
        Function<String, Double> boom = name -> Run.table("probabilities", command, "--sources=uce", "--scenario", name)
                .get(1)
                .number("probability");
        List<Row> curve =
                Run.table("curve", command, "--scenario=s", "--curve=0..50").subList(11, 22);
        assertThat(List.of(curve.get(0), curve.get(2), curve.get(4)))
                .extracting(row -> row.number("probability"))
                .containsExactly(boom.apply("baseline"), boom.apply("half"), boom.apply("s"))
                .doesNotHaveDuplicates();
        assertThat(Run.table("changes", command, "--compare=half,s"))
                .filteredOn(row -> row.text("event").equals("boom"))
                .extracting(row -> row.number("scenario"))
                .containsExactly(boom.apply("half"), boom.apply("s"));
    }
}
