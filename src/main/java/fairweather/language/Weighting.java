package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How much each period and each pair of equations count in the estimates.
 *
 * @param discount the weight of a period of a sample, relative to the next
 * @param outliers a period with a value over so many interquartile ranges from its median is left out
 * @param independent the variables whose errors are uncorrelated with every other
 */
@API(status = INTERNAL)
public record Weighting(double discount, OptionalDouble outliers, Set<String> independent, Estimator estimator) {
    public static final Weighting EVEN = new Weighting(1, OptionalDouble.empty(), Set.of(), Estimator.TWO_STAGE);

    /** The weights of a sample of this size, of which the last is 1. */
    public double[] weights(int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.pow(discount, size - 1 - i))
                .toArray();
    }

    /** What stands for T in the formulas. */
    public double mass(int size) {
        return discount == 1 ? size : Arrays.stream(weights(size)).sum();
    }

    /** A sample's values, each times the root of its weight. */
    public double[] weigh(double[] values) {
        return timesPower(values, 0.5);
    }

    public double[] unweigh(double[] weighed) {
        return timesPower(weighed, -0.5);
    }

    private double[] timesPower(double[] values, double power) {
        return discount == 1
                ? values
                : IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] * Math.pow(discount, power * (values.length - 1 - i)))
                        .toArray();
    }
}
