package fairweather.testing;

import static java.util.stream.Collectors.joining;

import fairweather.estimation.EstimatedModel;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A generated model of output, a rate and inflation, with data from the same process. A seed decides everything.
 *
 * @param statements the model, a statement to an element, with no events and no scenario but the baseline
 * @param edge the first period in which output is not published
 */
public record Economy(Kind kind, boolean ragged, long seed, List<String> statements, Dataset data, Period edge) {
    public static final Period FIRST = Period.parse("1985Q1");

    public static final List<String> EVENTS = List.of(
            "event run = streak(y < 1) >= 2",
            "event high = any(rate > 4.5) and count(y < 2) >= 2",
            "event mean = average(y) < 2 given highest(infl) > 1");

    public enum Kind {
        /** Recursive equations, with an exogenous series and an identity. */
        STRUCTURAL,
        /** The same with feedback within the period, autoregressive errors and a floor. */
        NONLINEAR,
        VAR,
        STATE_SPACE
    }

    /** Every kind, with and without a ragged edge, from so many seeds each. */
    public static Stream<Economy> all(int seeds) {
        int count = Integer.getInteger("laws", seeds);
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Stream.of(false, true)
                        .flatMap(ragged -> LongStream.range(0, count)
                                .mapToObj(
                                        seed -> of(kind, ragged, 100 * seed + 2 * kind.ordinal() + (ragged ? 1 : 0)))));
    }

    public static Economy of(Kind kind, boolean ragged, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = 90 + random.nextInt(30);
        Period edge = FIRST.plus(length);
        List<String> statements = new ArrayList<>(equations(kind, random));
        statements.add("identity real = rate - infl");
        statements.add("scenario baseline\n assume known");
        Map<String, Series> series = process(random, length + 12);
        Map<String, Integer> ahead = Map.of(
                "y",
                0,
                "rate",
                ragged ? 1 + random.nextInt(2) : 0,
                "infl",
                ragged ? random.nextInt(2) : 0,
                "g",
                random.nextInt(3));
        series.replaceAll((name, values) -> Series.of(FIRST, values.values(Span.of(FIRST, length + ahead.get(name)))));
        return new Economy(kind, ragged, seed, statements, Dataset.of(series), edge);
    }

    private static List<String> equations(Kind kind, SplittableRandom random) {
        String second = random.nextBoolean() ? ", y(-2)" : "";
        return switch (kind) {
            case STRUCTURAL ->
                List.of(
                        "equation y\n regressors 1, y(-1), real(-1), g" + second,
                        "equation infl\n regressors 1, infl(-1), y(-1)",
                        "equation rate\n regressors 1, rate(-1), infl");
            case NONLINEAR ->
                List.of(
                        "equation y\n regressors 1, y(-1), real, g" + second,
                        "equation infl\n regressors 1, y, abs(y(-1))\n ar 1",
                        "equation rate\n regressors 1, rate(-1), infl, y\n then max(rate, -3)");
            case VAR ->
                List.of("var y, rate, infl\n lags " + (1 + random.nextInt(3))
                        + (random.nextBoolean() ? "\n prior none" : "")
                        + (random.nextBoolean() ? "\n regressors g" : ""));
            case STATE_SPACE ->
                List.of(
                        "coefficients phi = 0.6, my = 2, ly = 1, sy = 1",
                        "coefficients mr = 4, lr = 0.3, sr = 0.5, mi = 2, li = 0.3, si = 0.5",
                        "shocks common, slow, ey, er, ei",
                        "state drift = 0.8*drift(-1) + 0.1*slow",
                        "state cycle = phi*cycle(-1) + common",
                        "signal y = my + ly*cycle + sy*ey",
                        "signal rate = mr + lr*cycle + drift + sr*er",
                        "signal infl = mi + li*cycle + si*ei");
        };
    }

    /** The errors are correlated, so that news of one series bears on the others. */
    private static Map<String, Series> process(SplittableRandom random, int length) {
        double[][] values = new double[4][length];
        double persistence = random.nextDouble(0.2, 0.6);
        double cycle = 0;
        double spending = 0;
        for (int t = 0; t < length; t++) {
            cycle = persistence * cycle + random.nextGaussian();
            spending = 0.5 * spending + random.nextGaussian();
            values[0][t] = 2 + cycle + 0.3 * spending + 0.7 * random.nextGaussian();
            values[1][t] = 4 + 0.5 * cycle + 0.4 * random.nextGaussian();
            values[2][t] = 2 + 0.3 * cycle + 0.5 * random.nextGaussian();
            values[3][t] = spending;
        }
        Map<String, Series> series = new TreeMap<>();
        List<String> names = List.of("y", "rate", "infl", "g");
        names.forEach(name -> series.put(name, Series.of(FIRST, values[names.indexOf(name)])));
        return series;
    }

    public String text(String... more) {
        return Stream.of(statements, EVENTS, List.of("show y", "show rate", "show infl", "show real"), List.of(more))
                .flatMap(List::stream)
                .collect(joining("\n", "", "\n"));
    }

    /** Estimates that serve any scenario. */
    public EstimatedModel estimate(String... more) {
        return Fixtures.estimate(text(more), data);
    }

    /** Those estimates, with other events and scenarios. */
    public EstimatedModel asking(EstimatedModel estimated, String... more) {
        return estimated.withModel(ModelText.parse("test.model", text(more)).check(data));
    }

    public boolean isLinear() {
        return kind != Kind.NONLINEAR;
    }

    public Economy with(List<String> otherStatements, Dataset otherData) {
        return new Economy(kind, ragged, seed, otherStatements, otherData, edge);
    }

    public String csv() {
        StringBuilder text = new StringBuilder("period," + String.join(",", data.names()));
        for (Period period : data.span().periods()) {
            text.append('\n').append(period);
            data.asMap()
                    .values()
                    .forEach(series -> text.append(',').append(series.has(period) ? series.get(period) : ""));
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return kind + (ragged ? ", ragged" : "") + ", seed " + seed;
    }
}
