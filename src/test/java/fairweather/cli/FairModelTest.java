package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Loader;
import fairweather.files.Location;
import fairweather.files.project.Project;
import fairweather.language.SeriesWords;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ray Fair's US model, against his published output and that of his program. */
class FairModelTest {
    private static final List<String> FROM_1990 = List.of("--from=1990Q1", "--horizon=5");

    private static Path file(String name) {
        return Fixtures.outside("fair-us/" + name);
    }

    private static List<String> showing(List<Row> rows) {
        return rows.stream()
                .map(row -> "--show=" + row.text("series"))
                .distinct()
                .toList();
    }

    private static List<Row> assertEstimates(String deck, List<Row> expected, double standardErrors) {
        List<Row> ours = Run.table("coefficients", "estimate", file(deck));
        assertThat(ours).hasSameSizeAs(expected);
        for (Row row : expected) {
            for (String column : List.of("estimate", "std_error")) {
                Tolerance.assertWithin(
                        row.matchIn(ours, "equation", "name"), row, column, standardErrors * row.number("std_error"));
            }
        }
        return ours;
    }

    private static void assertPaths(String deck, String paths, List<String> window, double relative, double forGrowth) {
        List<Row> expected = Row.read(file(paths));
        List<Row> ours = Run.table("paths", "solve", file(deck), window, showing(expected));
        for (Row row : expected) {
            double tolerance =
                    row.text("series").startsWith("pc") ? forGrowth : relative * Math.abs(row.number("value"));
            Tolerance.assertWithin(row.matchIn(ours, "series", "period"), row, "value", tolerance);
        }
    }

    @Test
    void thePublishedEstimatesAndForecast() {
        assertThat(assertEstimates("fminput.txt", Row.read(file("published-coefficients.csv")), 0.01))
                .hasSize(323);
        assertPaths("fminput.txt", "published-paths.csv", List.of("--horizon=16"), 1e-4, 0.002);
    }

    /** The expected values are the Fair-Parke program's, in 2029Q4. */
    @Test
    void aPolicyExperimentHoldsTheRateAtItsForecast(@TempDir Path folder) {
        List.of("fmdata.txt", "fmage.txt", "fmexog.txt")
                .forEach(name -> Fixtures.write(folder, name, Fixtures.text(file(name))));
        Path deck = Fixtures.write(
                folder,
                "policy.txt",
                Fixtures.text(file("fminput.txt"))
                        .replace("SETYYTOY;", "SETYYTOY;\nEXOGENOUS VARIABLE=RS;\nCHANGEVAR;\nCOG ADDSAMEABS\n20.\n;"));
        List<Row> paths = Run.table("paths", "solve", deck, "--horizon=16", "--show=gdpr", "--show=rs");
        assertThat(paths.get(15).number("value")).isCloseTo(6645.0969, within(0.05));
        assertThat(paths.get(31).number("value")).isCloseTo(4.55696, within(1e-4));
    }

    @Test
    void theEstimatesAndSolutionOf1989() {
        List<Row> expected = Row.read(file("1989-coefficients.csv"));
        List<Row> ours = assertEstimates("fm1989.txt", expected, 0.001);
        expected.forEach(row -> Tolerance.assertWithin(
                row.matchIn(ours, "equation", "name"),
                row,
                "joint_std_error",
                0.01 * row.number("joint_std_error") + 1e-6));
        assertPaths("fm1989.txt", "1989-paths.csv", FROM_1990, 1e-5, 1e-4);
    }

    @Test
    void theTrialsOf1989(@TempDir Path folder) {
        List<Row> spreads = Row.read(file("1989-forecast.csv"));
        int trials = 50_000;
        Run.of(
                        "simulate",
                        file("fm1989.txt"),
                        FROM_1990,
                        showing(spreads),
                        "--sources=u,uc",
                        "--trials",
                        trials,
                        "--out",
                        folder)
                .succeeded();
        List<Row> probabilities = Row.read(folder.resolve("probabilities.csv"));
        Row.read(file("1989-probabilities.csv"))
                .forEach(row -> Tolerance.assertSameProbability(
                        row.matchIn(probabilities, "sources", "event"), row, row.number("trials")));
        List<Row> forecast = Row.read(folder.resolve("forecast.csv"));
        for (Row row : spreads) {
            Row ours = row.matchIn(forecast, "sources", "series", "period");
            Tolerance.assertSameMean(ours, trials, row, trials);
            Tolerance.assertSameStandardError(ours, trials, row, trials);
        }
    }

    @ParameterizedTest
    @CsvSource({"fminput.txt,actual", "fminput.txt,predicted", "fm1989.txt,actual", "fm1989.txt,predicted"})
    void fewTrialsFailWithEverySourceDrawn(String deck, String basePath) {
        assertThat(Run.table(
                        "probabilities",
                        "simulate",
                        file(deck),
                        "--sources=uce",
                        "--exogenous",
                        basePath,
                        "--trials=3000"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("failed")).isLessThan(30));
    }

    @Test
    void theImportedModelGivesTheSameDigits(@TempDir Path folder) {
        Run.of("import", file("fminput.txt"), "--out", folder).succeeded();
        List<String> options = List.of("--sources=uce", "--trials=300");
        assertThat(Run.table("forecast", "simulate", folder.resolve("fminput.model"), options))
                .isEqualTo(Run.table("forecast", "simulate", file("fminput.txt"), options));
    }

    @Test
    void hisMainVariablesHaveLabels() {
        SeriesWords words = Loader.load(Project.of(Location.of(file("fminput.txt"))))
                .requireEstimates()
                .seriesWords();
        assertThat(words.label("ihh")).isEqualTo("Real housing investment of households");
        assertThat(words.label("cog")).isEqualTo("Real federal purchases of goods");
    }
}
