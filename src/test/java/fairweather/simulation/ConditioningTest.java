package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.diagnostics.ProblemException;
import fairweather.language.Scenario;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors that meet assumptions, against the least-norm solutions of small problems. */
class ConditioningTest {
    private static final String TWO_ERRORS = """
        window 2030..2032
        series a = 0
        series b = 0
        equation a = 0.5*a(-1)
            std 1
        equation b = 0
            std 2
        identity sum = a + b
        show a
        show b
        """;

    private static Forecast solve(String model, String clauses) {
        return solve(model, clauses, Scenario.BASELINE);
    }

    /** The clauses are the baseline's. */
    private static Forecast solve(String model, String clauses, String scenario) {
        Dataset calendar = Dataset.of(Map.of("g", Series.of(Span.parse("2020..2040"), period -> 1)));
        return Forecast.solve(
                Fixtures.estimate(model + "history 2029\nscenario baseline\n " + clauses.replace(";", "\n "), calendar),
                ForecastSettings.DEFAULT.withScenario(scenario));
    }

    private static double[] paths(Forecast forecast) {
        return forecast.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.solution().values()))
                .toArray();
    }

    /** R has a row for each assumption, and a column for each of the errors of a and then of b. */
    @Test
    void theErrorsAreThoseOfWaggonerAndZha() {
        RealMatrix r = MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0, 1, 0, 0}, {0.25, 0.5, 1, 0, 0, 1}});
        RealMatrix w = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, 1, 4, 4, 4});
        double[] u = w.multiply(r.transpose())
                .multiply(MatrixUtils.inverse(r.multiply(w).multiply(r.transpose())))
                .operate(new double[] {2, -3});
        assertThat(paths(solve(TWO_ERRORS, "assume sum = 2 in 2030;assume sum = -3 in 2032")))
                .containsExactly(
                        new double[] {u[0], u[0] / 2 + u[1], u[0] / 4 + u[1] / 2 + u[2], u[3], u[4], u[5]},
                        within(1e-8));
    }

    @Test
    void usingMovesOnlyTheErrorsNamedInTheirOwnPeriods() {
        assertThat(paths(solve(TWO_ERRORS, "assume sum = 2 in 2031 using a")))
                .containsExactly(new double[] {0, 2, 1, 0, 0, 0}, within(1e-8));
    }

    /** The baseline's errors are 1 and 4. Holding b keeps the first, and drops the second with b's equation. */
    @Test
    void aScenarioKeepsTheErrorsThatMetTheBaseline() {
        assertThat(paths(solve(TWO_ERRORS + "scenario s\n set b = 0\n", "assume sum = 5 in 2030", "s")))
                .containsExactly(new double[] {1, 0.5, 0.25, 0, 0, 0}, within(1e-8));
    }

    /** The overridden assumption has told what a's first error was, so the later one must be met by its second. */
    @Test
    void andWhatAnOverriddenAssumptionRevealed() {
        assertThat(paths(solve(
                        TWO_ERRORS + "scenario s\n adjust a by 2 in 2030\n assume a = 0 in 2031\n",
                        "assume a = 2 in 2030",
                        "s")))
                .containsExactly(new double[] {4, 0, 0, 0, 0, 0}, within(1e-8));
    }

    /** On the curve (1 + a)(1 + b/2) = 4, the nearest point in standard deviations has a = 1 and b = 2. */
    @Test
    void aNonlinearAssumptionIsMetAtItsLikeliestPoint() {
        assertThat(paths(solve(TWO_ERRORS, "assume (1 + a)*(1 + b/2) = 4 in 2030")))
                .containsExactly(new double[] {1, 0.5, 0.25, 2, 0, 0}, within(1e-4));
    }

    @Test
    void aStepThatLeavesTheDomainIsShortened() {
        assertThat(paths(solve(TWO_ERRORS, "assume log(1 + a) = -3 in 2030"))[0])
                .isCloseTo(Math.exp(-3) - 1, within(1e-8));
    }

    @Test
    void anAssumptionThatFollowsFromOthersIsAllowed() {
        assertThat(paths(solve(TWO_ERRORS, "assume a = 1 in 2030;assume b = 2 in 2030;assume sum = 3 in 2030")))
                .containsExactly(new double[] {1, 0.5, 0.25, 2, 0, 0}, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        assume a = 1 in 2030;assume b = 2 in 2030;assume sum = 3.01 in 2030 | contradicts
        assume a = 1 in 2030 using b                                        | `b` cannot move it
        set a = 0;assume a(-1) = 1 in 2031                                  | no error moves it
        assume exp(a) = -1 in 2030                                          | no path was found
        assume log(a - 1) = 0 in 2030                                       | cannot be evaluated
        """)
    void whatCannotBeMetIsRefusedWithItsReason(String clauses, String reason) {
        assertThatThrownBy(() -> solve(TWO_ERRORS, clauses))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(reason);
    }

    /** A standard normal passes 3.29 once in a thousand draws. */
    @ParameterizedTest
    @CsvSource({"6.5, false", "6.7, true"})
    void errorsWithUnderOneChanceInAThousandGetAWarning(double value, boolean warned) {
        assertThat(solve(TWO_ERRORS, "assume b = " + value + " in 2030").notes().stream()
                        .anyMatch(note -> note.message().contains("equation for `b`, up to 3.")))
                .isEqualTo(warned);
    }
}
