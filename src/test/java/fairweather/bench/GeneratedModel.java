package fairweather.bench;

import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sparse nonlinear model of any size: a chain of economies of ten equations each, two of them stochastic. Each has a
 * simultaneous loop, and sells to the one before it with a lag.
 */
final class GeneratedModel {
    private static final String ECONOMY = """
            equation c#: log(c#) = a + b*log(0.6*y#)
                coefficients a, b
            equation i#: log(i#) = a + b*log(i#(-1)/20)
                coefficients a, b
            identity m# = 0.2*(c# + i#)^1.01
            identity t# = 0.01*c#^2/60
            identity x# = 17*sqrt(y@(-1)/100)
            identity g# = 19 + t#
            identity y# = c# + i# + g# + x# - m#
            identity p# = exp(0.1*log(y#/100))
            identity n# = p#*y#
            identity s# = n# + 0.5*n@
            """;

    private GeneratedModel() {}

    static Path write(Path folder, int equations) throws IOException {
        int count = equations / 10;
        StringBuilder model = new StringBuilder("data \"generated.csv\"\n");
        StringBuilder data = new StringBuilder("date");
        for (int i = 0; i < count; i++) {
            model.append(ECONOMY.replace("#", "" + i).replace("@", "" + (i + 1) % count));
            data.append(",c#,i#,y#".replace("#", "" + i));
        }
        String total = IntStream.range(0, count).mapToObj(i -> "s" + i).collect(Collectors.joining(" + "));
        model.append("identity world = ")
                .append(total)
                .append("\nevent slump = any(world < 150*")
                .append(count)
                .append(")\n");
        Random random = new Random(1);
        for (Period period : Span.parse("1970Q1..2019Q4").periods()) {
            data.append('\n').append(period);
            for (int i = 0; i < count; i++) {
                double output = 100 + 3 * random.nextGaussian();
                data.append(String.format(
                        Locale.ROOT,
                        ",%.3f,%.3f,%.3f",
                        30 + 0.3 * output + random.nextGaussian(),
                        20 + random.nextGaussian(),
                        output));
            }
        }
        Fixtures.write(Files.createDirectories(folder), "generated.csv", data.toString());
        return Fixtures.write(folder, "generated.model", model.toString());
    }

    /** A baseline scenario that gives the first relations each a different add factor in every period of the window. */
    static String addFactors(int relations, Span window) {
        Random random = new Random(2);
        return IntStream.range(0, relations)
                .mapToObj(i -> "    adjust %s%s by %s in %s\n"
                        .formatted(
                                "cimtxgypns".charAt(i % 10),
                                i / 10,
                                random.doubles(window.length(), -0.001, 0.001)
                                        .mapToObj(value -> String.format(Locale.ROOT, "%.6f", value))
                                        .collect(Collectors.joining(", ")),
                                window))
                .collect(Collectors.joining("", "scenario baseline\n", ""));
    }
}
