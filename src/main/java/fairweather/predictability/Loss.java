package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a forecast error costs. It prints as {@link #parse} reads it.
 *
 * @param under for linear loss, the weight on forecasting too low, with the rest on forecasting too high
 */
public record Loss(boolean quadratic, double under) {
    public static final Loss QUADRATIC = new Loss(true, 0.5);
    private static final Loss ABSOLUTE = new Loss(false, 0.5);

    public static Loss parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (name.matches("asymmetric(:0?\\.\\d{0,3}[1-9]0*)?")) {
            return new Loss(
                    false, name.contains(":") ? Double.parseDouble(name.substring(name.indexOf(':') + 1)) : 0.75);
        }
        return Stream.of(QUADRATIC, ABSOLUTE)
                .filter(loss -> loss.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Wording.quote(text)
                        + " is not a loss; use quadratic, absolute, or asymmetric:0.75 with a weight between 0 and 1"));
    }

    /** The ratio of two least expected losses. For normal errors, any linear loss is in proportion to the standard deviation. */
    double ratio(double variance, double longVariance) {
        return quadratic ? variance / longVariance : Math.sqrt(variance / longVariance);
    }

    /** The mean loss of the best forecast of these outcomes: their mean, or a quantile. */
    double least(double[] outcomes) {
        double[] sorted =
                Arrays.stream(outcomes).filter(Double::isFinite).sorted().toArray();
        double best = quadratic ? Vectors.mean(sorted) : Vectors.quantileOfSorted(sorted, under);
        return Arrays.stream(sorted)
                .map(value -> value - best)
                .map(error -> error * (quadratic ? error : error > 0 ? under : under - 1))
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return quadratic
                ? "quadratic"
                : equals(ABSOLUTE)
                        ? "absolute"
                        : "asymmetric:" + Decimals.fixed(under, 4).replaceAll("0+$", "");
    }
}
