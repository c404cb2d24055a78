package fairweather.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** The agreement that the reference values call for. */
public final class Tolerance {
    private Tolerance() {}

    /** For anything deterministic: 1e-6 relative plus 1e-9. */
    public static void assertSame(Row actual, Row expected, String... columns) {
        for (String column : columns) {
            assertWithin(actual, expected, column, 1e-6 * Math.abs(expected.number(column)) + 1e-9);
        }
    }

    public static void assertWithin(Row actual, Row expected, String column, double tolerance) {
        assertThat(actual.number(column))
                .as("%s of %s", column, expected)
                .isCloseTo(expected.number(column), within(tolerance));
    }

    /** Four standard errors of the difference between two simulated probabilities. */
    public static void assertSameProbability(Row actual, Row expected, double expectedTrials) {
        double trials = actual.number("trials");
        double pooled = (actual.number("probability") * trials + expected.number("probability") * expectedTrials)
                / (trials + expectedTrials);
        assertWithin(
                actual,
                expected,
                "probability",
                4 * Math.sqrt(pooled * (1 - pooled) * (1 / trials + 1 / expectedTrials)));
    }

    /** Four standard errors of the difference between two means. */
    private static double meanError(double trials, Row expected, double expectedTrials) {
        return 4 * expected.number("std_error") * Math.sqrt(1 / trials + 1 / expectedTrials);
    }

    /** Four standard errors of the difference, by the formula for a normal distribution. */
    public static void assertSameStandardError(Row actual, double trials, Row expected, double expectedTrials) {
        assertWithin(actual, expected, "std_error", meanError(trials, expected, expectedTrials) / Math.sqrt(2));
    }

    public static void assertSameMean(Row actual, double trials, Row expected, double expectedTrials) {
        assertWithin(actual, expected, "mean", meanError(trials, expected, expectedTrials));
    }

    /** By the formulas for a normal distribution. */
    public static void assertSameQuantiles(Row actual, double trials, Row expected, double expectedTrials) {
        double error = meanError(trials, expected, expectedTrials);
        assertWithin(actual, expected, "q50", 1.2533 * error);
        assertWithin(actual, expected, "q05", 2.1132 * error);
        assertWithin(actual, expected, "q95", 2.1132 * error);
    }
}
