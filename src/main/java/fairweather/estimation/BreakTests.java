package fairweather.estimation;

import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether an equation's coefficients have changed, at a date that is not known or near the end of its sample. */
final class BreakTests {

    private static final double TRIMMED = 0.15;
    private static final int FEWEST_STRETCHES = 10;
    private static final int DRAWS = 10_000;

    private final Refits refits;
    private final List<Period> periods;

    BreakTests(Refits refits, Sample sample) {
        this.refits = refits;
        this.periods = sample.periods();
    }

    /** Andrews and Ploberger (1994). A break's date is the first period after it. One that leaves either side too short is left out. */
    Optional<TestResult> stability(Optional<Span> breaks) {
        int size = refits.size;
        int[] starts = IntStream.rangeClosed(refits.fewest(), size - refits.fewest())
                .filter(t -> breaks.map(span -> span.contains(periods.get(t)))
                        .orElse(t >= TRIMMED * size && t <= (1 - TRIMMED) * size))
                .toArray();
        List<TestResult> each = Arrays.stream(starts)
                .mapToObj(this::chow)
                .flatMap(Optional::stream)
                .toList();
        return each.stream()
                .max(Comparator.comparingDouble(TestResult::statistic))
                .map(worst -> {
                    double statistic = exponential(
                            each.stream().mapToDouble(TestResult::statistic).toArray());
                    return new TestResult(
                            TestResult.Kind.STABILITY,
                            statistic,
                            worst.degreesOfFreedom(),
                            tail(
                                    statistic,
                                    worst.degreesOfFreedom(),
                                    Arrays.stream(starts)
                                            .mapToDouble(t -> (t + 0.5) / size)
                                            .toArray()),
                            worst.when());
                });
    }

    /** With no break, each instrument still counts once on either side, so that the minimands can be compared. */
    private Optional<TestResult> chow(int start) {
        int[] early = Refits.rows(0, start);
        int[] late = Refits.rows(start, refits.size);
        UnaryOperator<double[]> first = refits.over(early);
        UnaryOperator<double[]> second = refits.over(late);
        Refits.Fit before = refits.fit(first, early);
        Refits.Fit after = refits.fit(second, late);
        Refits.Fit whole = refits.fit(
                values -> DoubleStream.concat(Arrays.stream(first.apply(values)), Arrays.stream(second.apply(values)))
                        .toArray(),
                early);
        int coefficients = before.slopes().rank() + after.slopes().rank();
        double variance = (before.squares() + after.squares()) / (refits.size - coefficients);
        double statistic = (whole.minimand() - before.minimand() - after.minimand()) / variance;
        return TestResult.chiSquared(
                        TestResult.Kind.STABILITY,
                        statistic,
                        coefficients - whole.slopes().rank())
                .map(test -> new TestResult(
                        test.kind(),
                        test.statistic(),
                        test.degreesOfFreedom(),
                        test.pValue(),
                        Optional.of(periods.get(start))));
    }

    private static double exponential(double[] chiSquares) {
        double largest = Arrays.stream(chiSquares).max().orElseThrow();
        double sum = 0;
        for (double value : chiSquares) {
            sum += Math.exp((value - largest) / 2);
        }
        return largest / 2 + Math.log(sum / chiSquares.length);
    }

    /**
     * The asymptotic chance of so large a statistic, from seeded draws of a standardised Brownian bridge at these shares
     * of the sample. Only its length matters, so one normal and one χ² make each step.
     */
    static double tail(double statistic, int dimensions, double[] shares) {
        double[] kept = IntStream.range(0, shares.length)
                .mapToDouble(t ->
                        t == 0 ? 0 : Math.sqrt(shares[t - 1] * (1 - shares[t]) / (shares[t] * (1 - shares[t - 1]))))
                .toArray();
        SplittableRandom random = new SplittableRandom(1994);
        double[] rest = DoubleStream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(dimensions - 1)
                        .map(z -> z * z)
                        .sum())
                .limit(1 << 15)
                .toArray();
        double[] path = new double[shares.length];
        int above = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            for (int t = 0; t < path.length; t++) {
                double fresh = 1 - kept[t] * kept[t];
                double along =
                        (t == 0 ? 0 : kept[t] * Math.sqrt(path[t - 1])) + Math.sqrt(fresh) * random.nextGaussian();
                path[t] = along * along + fresh * rest[random.nextInt(rest.length)];
            }
            above += exponential(path) >= statistic ? 1 : 0;
        }
        return (double) above / DRAWS;
    }

    /** Andrews (2003): the last periods' minimand, among those of every earlier stretch that is as long. */
    Optional<TestResult> endOfSample(Period from) {
        int earlier =
                (int) periods.stream().filter(period -> period.isBefore(from)).count();
        int length = refits.size - earlier;
        int half = (length + 1) / 2;
        // An autoregressive error would still read the periods that are left out.
        int order = refits.order;
        if (length == 0 || earlier - length < FEWEST_STRETCHES || earlier - half - order < refits.fewest()) {
            return Optional.empty();
        }
        double statistic = minimand(refits.fit(Refits.rows(0, refits.size)), earlier, length);
        double[] others = IntStream.rangeClosed(0, earlier - length)
                .mapToDouble(first -> minimand(
                        refits.fit(IntStream.range(0, earlier)
                                .filter(t -> t < first || t >= first + half + order)
                                .toArray()),
                        first,
                        length))
                .filter(Double::isFinite)
                .toArray();
        return Double.isFinite(statistic) && others.length > 0
                ? Optional.of(new TestResult(
                        TestResult.Kind.END_OF_SAMPLE,
                        statistic,
                        length,
                        (double) Arrays.stream(others)
                                        .filter(other -> other > statistic)
                                        .count()
                                / others.length,
                        Optional.of(periods.get(earlier))))
                : Optional.empty();
    }

    /** As in Fair's program, the errors keep their autocorrelation, which the test allows for. */
    private double minimand(Refits.Fit fit, int first, int length) {
        double[] structural = fit.alpha().clone();
        Arrays.fill(structural, refits.declared, structural.length, 0);
        return Double.isNaN(fit.minimand())
                ? Double.NaN
                : Vectors.sumOfSquares(
                        refits.over(Refits.rows(first, first + length)).apply(refits.errors.errors(structural)));
    }
}
