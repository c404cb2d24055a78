package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import java.util.Locale;
import java.util.stream.Stream;

/** What the error terms are drawn from. Each kind prints as {@link #parse} reads it. */
public sealed interface ErrorDistribution {
    ErrorDistribution NORMAL = new Normal();
    ErrorDistribution HISTORICAL = new Historical();

    /** N(0, Σ). */
    record Normal() implements ErrorDistribution {
        @Override
        public String toString() {
            return "normal";
        }
    }

    /** One period's whole vector of demeaned residuals, with replacement. */
    record Historical() implements ErrorDistribution {
        @Override
        public String toString() {
            return "historical";
        }
    }

    /** Multivariate t, scaled so that its covariance is Σ. */
    record Student(double degreesOfFreedom) implements ErrorDistribution {
        public Student {
            if (!(degreesOfFreedom > 2) || Double.isInfinite(degreesOfFreedom)) {
                throw new BadInputException(
                        "Student errors need more than 2 degrees of freedom, or they have no variance");
            }
        }

        @Override
        public String toString() {
            return "student:" + Decimals.exact(degreesOfFreedom);
        }
    }

    static ErrorDistribution parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (name.matches("student:\\d+(\\.\\d+)?")) {
            return new Student(Double.parseDouble(name.substring(name.indexOf(':') + 1)));
        }
        return Stream.of(NORMAL, HISTORICAL)
                .filter(distribution -> distribution.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Wording.quote(text) + " is not an error distribution; use normal, historical or student:5"));
    }
}
