package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.evaluation.Reestimation;
import fairweather.numerics.Lu;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemEstimatorTest {

    private static final Path REFERENCE = Fixtures.REFERENCE.resolve("system");
    private static final String KLEIN = Fixtures.text(Fixtures.SAMPLES.resolve("klein.model"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sur", "3sls", "liml", "fiml"})
    void kleinAgreesWithGretlAndSystemfit(String method) {
        List<Row> ours = Run.table("coefficients", "estimate", "sample:klein", "--method", method);
        List<Row> expected = Row.read(REFERENCE.resolve("coefficients.csv")).stream()
                .filter(row -> row.text("method").equals(method))
                .toList();
        assertThat(expected).hasSize(12).allSatisfy(row -> {
            Row own = row.matchIn(ours, "equation", "name");
            assertThat(own.number("estimate"))
                    .isCloseTo(row.number("estimate"), within(1e-6 * row.number("std_error")));
            assertThat(List.of(own.number("std_error"), own.number("joint_std_error")))
                    .allSatisfy(error -> assertThat(error).isCloseTo(row.number("std_error"), within(1e-6 * error)));
        });
        List<Row> sigma = Run.table("error-covariance", "estimate", "sample:klein", "--method", method);
        assertThat(Row.read(REFERENCE.resolve("error-covariance.csv")))
                .filteredOn(row -> row.text("method").equals(method))
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat(row.matchIn(sigma, "row", "column").number("value"))
                                .isCloseTo(row.number("value"), within(1e-5)));
    }

    @Test
    void itGivesKappaAndTheLikelihood() {
        assertThat(Run.table("equations", "estimate", "sample:klein", "--method=liml")
                        .get(0)
                        .number("kappa"))
                .isCloseTo(1.498745506, within(1e-8));
        assertThat(Run.table("equations", "estimate", "sample:klein", "--method=fiml")
                        .get(0)
                        .number("log_likelihood"))
                .isCloseTo(-83.32380967, within(1e-7));
    }

    @Test
    void aNonlinearModelWithAutoregressiveErrorsAgreesWithFair() {
        List<Row> ours =
                Run.table("coefficients", "estimate", Fixtures.outside("fair-examples/is.model"), "--method=fiml");
        assertThat(Row.read(Fixtures.outside("fair-examples/expected.csv")))
                .filteredOn(row -> row.text("method").equals("fiml"))
                .hasSize(9)
                .allSatisfy(
                        row -> assertThat(row.matchIn(ours, "equation", "name").number("estimate"))
                                .isCloseTo(row.number("value"), within(0.05 * row.number("std_error"))));
    }

    /** A restriction is a way to write the equation with one coefficient fewer, and a square root another way to write a coefficient. */
    @ParameterizedTest
    @ValueSource(strings = {"sur", "3sls", "liml", "fiml"})
    void theFormOfAnEquationDoesNotMatter(String method) {
        String start = "sample 1921..1941\nmethod " + method + "\ninstruments 1, g, t, wg, time, p(-1), k(-1), x(-1)\n"
                + "equation i\n    regressors 1, p, p(-1), k(-1)\nequation wp\n    regressors 1, x, x(-1), time\n"
                + "identity x = c + i + g\nidentity p = x - t - wp\nidentity k = k(-1) + i\n";
        EstimatedModel restricted = Fixtures.estimate(
                start + "equation c = a + b*p + d*(wp + wg)\n    coefficients a, b, d\n    restrict b + d = 1\n",
                Fixtures.klein());
        EstimatedModel solved = Fixtures.estimate(
                start + "equation c = a + (1 - e^2)*p + e^2*(wp + wg)\n    coefficients a, e = 0.9\n",
                Fixtures.klein());
        Estimate d = restricted.equations().get(2).estimates().get(2);
        Estimate e = solved.equations().get(2).estimates().get(1);
        assertThat(d.value()).isCloseTo(e.value() * e.value(), within(1e-6));
        assertThat(d.standardError()).isCloseTo(2 * Math.abs(e.value()) * e.standardError(), within(1e-6));
        assertThat(restricted.equations().get(2).estimates().get(1).standardError())
                .isCloseTo(d.standardError(), within(1e-12));
    }

    @Test
    void aBacktestEstimatesAgainByTheSameMethod() {
        EstimatedModel earlier = Reestimation.EXPANDING.before(
                Period.parse("1940"), Fixtures.estimate(KLEIN + "\nmethod 3sls", Fixtures.klein()), CancelSignal.NEVER);
        EstimatedModel direct =
                Fixtures.estimate(KLEIN.replace("1921..1941", "1921..1939") + "\nmethod 3sls", Fixtures.klein());
        assertThat(earlier.equations().get(0).estimates())
                .isEqualTo(direct.equations().get(0).estimates());
        assertThat(earlier.equations().get(0).method()).isEqualTo("3SLS");
    }

    @Test
    void aLikelihoodWithNoPeakGivesNoProbabilities() {
        Path model = Fixtures.write(folder, "short.model", KLEIN.replace("1921..1941", "1921..1930"));
        Run.of("simulate", model, "--data", Fixtures.SAMPLES.resolve("klein.csv"), "--method=fiml")
                .refused(1, "FIML", "did not converge");
    }

    @Test
    void whatNoSystemCanEstimateIsRefused() {
        Run.of("estimate", "sample:us-var", "--method=sur").refused(2, "SUR cannot", "`var`");
        Run.of("estimate", "sample:gnp-ar", "--method=3sls").refused(2, "no equation has `instruments`");
        Run.of("estimate", "sample:klein", "--method=gmm").refused(2, "there is no method `gmm`");
    }

    @Test
    void theLuFactorsSolveAndGiveTheDeterminant() {
        Lu lu = new Lu(new double[][] {{0, 2, 0}, {1, 0, 3}, {4, 0, 5}});
        assertThat(lu.logDeterminant()).isCloseTo(Math.log(14), within(1e-14));
        assertThat(lu.solve(new double[] {4, 10, 19})).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    }

    @Test
    void aDecksEstimatorsAreTranslated() {
        String deck = """
                KLEIN
                SPACE MAXVAR=30 MAXS=2 YEAR FIRSTPER=1920 LASTPER=1941;
                SMPL 1920 1941;
                LOADDATA FILE=KEYBOARD;
                %s
                CREATE ONE=1;
                EQ 1 C ONE X C(-1);
                EQ 2 I ONE X(-1);
                IDENT X=C+I+G;
                EQ 1 FSR ONE C(-1) X(-1) G;
                SMPL 1921 1941;
                2SLS FILECOEF=A.BIN; EST 1 2; END;
                """.formatted("SMPL 1920 1941;\n"
                + Stream.of("c", "i", "x", "g")
                        .map(name -> "LOAD " + name.toUpperCase(Locale.ROOT) + ";\n"
                                + Arrays.stream(Fixtures.klein().get(name).values())
                                        .mapToObj(Double::toString)
                                        .collect(Collectors.joining("\n"))
                                + "\n'END'\n")
                        .collect(Collectors.joining())
                + "END;");
        Function<String, List<Row>> ofDeck = more ->
                Run.table("coefficients", "estimate", Fixtures.write(folder, "deck.inp", deck + more + "\nQUIT;\n"));
        String model =
                "sample 1921..1941\ninstruments 1, c(-1), x(-1), g\nequation c\n    regressors 1, x, c(-1)\nequation i\n    regressors 1, x(-1)\nidentity x = c + i + g\nmethod ";
        Map.of(
                        "fiml",
                        "JACOB DERIV(1,1)=1;\nFIML COV;",
                        "3sls",
                        "3SLS FILEFSR=KEYBOARD;\nONE\nC -1\nX -1\nG\n;",
                        "2sls",
                        "2SLAD; EST 1; END;\nREADCOEF FILE=A.BIN;")
                .forEach((method, commands) -> assertThat(
                                ofDeck.apply(commands).get(1).number("estimate"))
                        .isCloseTo(
                                Fixtures.estimate(model + method, Fixtures.klein())
                                        .equations()
                                        .get(0)
                                        .estimates()
                                        .get(1)
                                        .value(),
                                within(1e-7)));
        Run.of("estimate", Fixtures.write(folder, "lad.inp", deck + "2SLAD; EST 1; END;\nQUIT;\n"))
                .refused(2, "`2SLAD` is not supported");
        Run.of("estimate", Fixtures.write(folder, "part.inp", deck + "FIML;\nOLS; EST 1; END;\nQUIT;\n"))
                .refused(2, "only some equations");
    }
}
