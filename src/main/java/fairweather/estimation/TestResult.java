package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Tails;
import fairweather.series.Period;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One test of an equation.
 *
 * @param when the likeliest break, or the start of the sample's end
 */
@API(status = INTERNAL)
public record TestResult(Kind kind, double statistic, int degreesOfFreedom, double pValue, Optional<Period> when) {

    /** In the order of a report card. */
    public enum Kind {
        LAGS,
        RHO,
        TREND,
        STABILITY,
        END_OF_SAMPLE,
        BREUSCH_GODFREY,
        JARQUE_BERA,
        SARGAN,
        WHITE,
        ARCH,
        ENGLE_GRANGER,
        WALD;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Empty if the statistic could not be computed, or tests nothing. */
    static Optional<TestResult> chiSquared(Kind kind, double statistic, int degreesOfFreedom) {
        return Double.isFinite(statistic) && degreesOfFreedom > 0
                ? Optional.of(new TestResult(
                        kind,
                        Math.max(0, statistic),
                        degreesOfFreedom,
                        Tails.chiSquared(Math.max(0, statistic), degreesOfFreedom),
                        Optional.empty()))
                : Optional.empty();
    }

    /** At the 5% level. */
    public boolean rejects() {
        return pValue < 0.05;
    }
}
