package fairweather.testing;

import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Random expressions in the series x, y and z, using every operator and function that an equation may. */
public final class RandomExpressions {
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "+", "*", "<", "<=", ">", ">=", "==", "!=", "and", "or");
    private static final List<String> FORMS = List.of(
            "-%s",
            "(not %s)",
            "log(%s)",
            "exp(%s)",
            "sqrt(%s)",
            "abs(%s)",
            "min(%s, %s)",
            "max(%s, %s)",
            "if(%s, %s, %s)",
            "lag(%s, 2)",
            "diff(%s)",
            "diff(%s, 3)",
            "dlog(%s)",
            "growth(%s)",
            "yoy(%s)",
            "movavg(%s, 3)",
            "movsum(%s, 2)",
            "(%s)^2",
            "(%s)^-3",
            "(%s)^0.5",
            "(%s)^1.3",
            "%s + %s - %s",
            "%s*%s/%s");
    private static final List<String> LEAVES = List.of(
            "x",
            "y",
            "z",
            "x(-1)",
            "y(-3)",
            "2",
            "0.25",
            "1.5e-1",
            "(time - 2000)",
            "during(2006Q2..2006Q3)",
            "season(3)");

    private RandomExpressions() {}

    public static String text(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return pick(random, LEAVES);
        }
        if (random.nextInt(3) == 0) {
            return "((%s) %s (%s))"
                    .formatted(text(random, depth - 1), pick(random, OPERATORS), text(random, depth - 1));
        }
        return pick(random, FORMS).formatted(text(random, depth - 1), text(random, depth - 1), text(random, depth - 1));
    }

    /** Positive quarterly series from 2000 to 2007. */
    public static Dataset data(Random random) {
        Map<String, Series> series = new TreeMap<>();
        List.of("x", "y", "z")
                .forEach(name ->
                        series.put(name, Series.of(Span.parse("2000Q1..2007Q4"), period -> 1 + random.nextDouble())));
        return Dataset.of(series);
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
