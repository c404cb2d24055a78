package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Loader;
import fairweather.estimation.DecisionRule;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ForwardModel;
import fairweather.files.BundledSample;
import fairweather.files.project.Project;
import fairweather.language.LinearForm;
import fairweather.language.StatementPrinter;
import fairweather.predictability.HansenModel;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectationsTest {

    private static final Path REFERENCE = Fixtures.REFERENCE.resolve("new-keynesian");
    private static final String LINEAR = Fixtures.text(REFERENCE.resolve("nk.model"));

    @TempDir
    Path folder;

    private Path model(String text) {
        return Fixtures.write(folder, "m.model", text);
    }

    private static void pathsAgree(Path model, String expected) {
        Row.read(REFERENCE.resolve(expected)).stream()
                .filter(row -> Set.of("x", "p", "i").contains(row.text("series")))
                .collect(Collectors.groupingBy(row -> row.text("scenario")))
                .forEach((scenario, rows) -> {
                    List<Row> ours = Run.table("paths", "solve", model, "--scenario", scenario);
                    assertThat(rows)
                            .hasSize(24)
                            .allSatisfy(row -> assertThat(row.matchIn(ours, "series", "period")
                                            .number("value"))
                                    .isCloseTo(row.number("value"), within(1e-9)));
                });
    }

    @Test
    void theRuleAndThePathBothGiveTheClosedForm() {
        pathsAgree(model(LINEAR), "nk-paths.csv");
        pathsAgree(model(LINEAR + "expectations path 3\n"), "nk-paths.csv");
        pathsAgree(REFERENCE.resolve("nk-floor.model"), "nk-floor-paths.csv");
    }

    @Test
    void aFloorIsForeseenInEveryTrial() {
        List<Row> ours = Run.table(
                "probabilities", "simulate", REFERENCE.resolve("nk-floor.model"), "--sources=u", "--trials=4000");
        assertThat(Row.read(REFERENCE.resolve("nk-floor-probabilities.csv")))
                .hasSize(6)
                .allSatisfy(row -> {
                    double p = row.number("probability");
                    assertThat(row.matchIn(ours, "event").number("probability"))
                            .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / 4000)));
                });
    }

    @Test
    void noOneSolutionIsRefusedInWords() {
        Run.of("solve", model(LINEAR.replace("phip = 1.5", "phip = 0.9")))
                .refused(1, "many solutions", "1 root outside the unit circle for 2 expectations");
        Run.of("solve", model(LINEAR.replace("0.8*d", "1.1*d"))).refused(1, "no stable solution", "3 roots");
        Run.of("solve", model("identity x = exp(x(+1)) + e\nequation e = 0\n    std 1\n"))
                .refused(1, "no steady state");
    }

    @Test
    void whatDoesNotGoWithLeadsIsRefused() {
        Run.of("solve", model(LINEAR + "show x(+1)\n")).refused(2, "only a variable in an equation");
        Run.of("solve", model(LINEAR), "--static").refused(2, "no static solution");
        Run.of(
                        "estimate",
                        model("equation c\n    regressors 1, x(+1)\n"),
                        "--data",
                        Fixtures.SAMPLES.resolve("klein.csv"))
                .refused(2, "has a lead", "instruments");
        Run.of("solve", model("identity y = 1\nscenario s\n    adjust y by 1 in 2000Q2\n    announced 2000Q1\n"))
                .refused(2, "no leads");
    }

    /** With g known, p is the discounted sum of its future values, and of its last one for ever after. */
    @Test
    void anExogenousPathIsForeseen() {
        double[] g = Fixtures.klein().get("g").values(Span.parse("1939..1941"));
        Forecast forecast = Forecast.solve(
                Fixtures.estimate("identity q = 0.5*q(+2) + g", Fixtures.klein()), Fixtures.window("1939..1941"));
        assertThat(forecast.series().get(0).solution().values())
                .containsExactly(new double[] {g[0] + g[2], g[1] + g[2], 2 * g[2]}, within(1e-9));
    }

    @Test
    void hansensSampleHasHisExactRule() {
        DecisionRule rule = ForwardModel.of(
                        Loader.load(Project.of(BundledSample.HANSEN)).requireEstimates())
                .orElseThrow()
                .solved()
                .rule()
                .orElseThrow();
        HansenModel.DecisionRule capital = HansenModel.DEFAULT.rules().get(0);
        int k = rule.variables().indexOf("k");
        assertThat(rule.steady()[k]).isCloseTo(capital.steadyState(), within(1e-9));
        assertThat(rule.onStates()[k][rule.states().indexOf(new LinearForm.Term("k", 1))])
                .isCloseTo(capital.onCapital(), within(1e-9));
        assertThat(rule.onShifts()[k][rule.variables().indexOf("z")]).isCloseTo(capital.onTechnology(), within(1e-9));
    }

    /** q is d/0.6, and so an AR(1) whose likelihood and errors have closed forms. */
    @Test
    void theFilterGivesTheLikelihoodTheShocksAndTheStart() {
        Path model = model("""
                sample 1921..1941
                series q = i - 1
                identity q = 0.5*q(+1) + d
                equation d = 0.8*d(-1)
                    std 2
                observe q
                show q
                """);
        List<Object> both = List.of(model, "--data", Fixtures.SAMPLES.resolve("klein.csv"));
        double[] q = Fixtures.klein().get("i").map(i -> i - 1).values(Span.parse("1921..1941"));
        double sigma = 2 / 0.6;
        double likelihood = new NormalDistribution(0, sigma / 0.6).logDensity(q[0])
                + IntStream.range(1, q.length)
                        .mapToDouble(t -> new NormalDistribution(0.8 * q[t - 1], sigma).logDensity(q[t]))
                        .sum();
        assertThat(Run.table("fit", "impulses", both).get(0).number("value")).isCloseTo(likelihood, within(1e-8));
        assertThat(Run.table("smoothed-shocks", "impulses", both).get(5).number("value"))
                .isCloseTo(0.6 * (q[5] - 0.8 * q[4]), within(1e-9));
        assertThat(Run.table("paths", "solve", both).get(0).number("value")).isCloseTo(0.8 * q[20], within(1e-9));
        assertThat(Run.table("history", "impulses", both))
                .extracting(row -> row.text("shock"))
                .containsOnly("initial", "d");
    }

    @Test
    void aLeadIsEstimatedAsFairDoes() {
        String text = Fixtures.text(Fixtures.outside("fair-examples/is.model"))
                .replace("b2*log(y)", "b2*log(y(+1))")
                .replace("2013Q3\nwindow", "1998Q4\nwindow");
        EstimatedModel estimated = Fixtures.estimate(text, Fixtures.data(Fixtures.outside("fair-examples/is.csv")));
        assertThat(estimated.equations().get(1).estimates().get(2).value()).isCloseTo(0.059800815, within(1e-6));
        assertThat(estimated.notes()).anyMatch(note -> note.message().contains("errors of expectation"));
    }

    @Test
    void frbUsAgreesWithTheBoardsProgram() {
        List<Row> ours = Run.table(
                "responses",
                "solve",
                model("""
                include %s "mcap+wp"
                window 2040Q1..2049Q4
                expectations path 201
                track 2040Q1..
                show xgdp
                scenario baseline
                    set drstar = 0 in 2040Q1..2049Q3
                    set drstar = 1 in 2049Q4..2110Q4
                scenario hike
                    adjust rffintay by 1 in 2040Q1
                """.formatted(StatementPrinter.quoted(
                        Fixtures.outside("frb-us/model.xml").toAbsolutePath().toString()))),
                "--scenario=hike");
        assertThat(Row.read(Fixtures.REFERENCE.resolve("frb-us/mce-monetary.csv")))
                .filteredOn(row ->
                        row.text("quarters").equals("241") && row.text("series").equals("xgdp"))
                .hasSize(40)
                .allSatisfy(
                        row -> assertThat(row.matchIn(ours, "series", "period").number("change"))
                                .isCloseTo(row.number("change"), within(1e-6)));
    }

    @Test
    void propagationComparesAnyModelsShockAndSeries() {
        List<Row> curves = Run.table("predictability", "propagation", "sample:hansen");
        double exact = 1 - (1 - Math.pow(0.95, 2)) / (1 - Math.pow(0.95, 80));
        assertThat(new Row(Map.of("series", "z", "horizon", "1"))
                        .matchIn(curves, "series", "horizon")
                        .number("predictability"))
                .isCloseTo(exact, within(0.01));
        assertThat(Run.table("us-data", "propagation", "sample:gnp-ar", "--replications=50"))
                .isNotEmpty();
    }
}
