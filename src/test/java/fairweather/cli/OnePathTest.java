package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command and a project that ask for one thing get one answer, and no option is ignored in silence. */
class OnePathTest {
    private static final String MODEL = """
            data "klein.csv"
            sample 1921..1941
            window 1937..1941
            equation c: c = a + b*x(-1)
                coefficients a, b
            identity x = c + i + g
            show c
            event high = any(x > 80)
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        Files.copy(Fixtures.SAMPLES.resolve("klein.csv"), folder.resolve("klein.csv"));
        return Fixtures.write(folder, "own.model", text);
    }

    private Path project(String model, String rest) {
        return Fixtures.write(
                folder,
                "own.fairweather",
                "{'format': 2, 'model': '%s', %s}".formatted(model, rest).replace('\'', '"'));
    }

    private Map<String, String> written(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.filter(file -> !file.toString().endsWith(".pdf"))
                    .collect(Collectors.toMap(file -> file.getFileName().toString(), Fixtures::text));
        }
    }

    private List<Object> out(String name) {
        return List.of("--out", folder.resolve(name), "--charts=svg");
    }

    @Test
    void simulateWritesWhatRunWrites() throws IOException {
        Run.of("simulate", model(MODEL), "--trials=300", out("command")).succeeded();
        Run.of(
                        "run",
                        project("own.model", "'analyses': {'probabilities': {'trials': {'trials': 300}}}"),
                        out("project"))
                .succeeded();

        assertThat(written("command")).containsKey("fan-x.svg").isEqualTo(written("project/probabilities"));
    }

    @Test
    void showLimitsTheRowsOfTheForecastTableButNotTheCharts() throws IOException {
        List<Row> rows = Run.table("forecast", "simulate", model(MODEL), "--trials=300", "--show=i", out("command"));

        assertThat(rows).hasSize(15).allMatch(row -> row.text("series").equals("i"));
        assertThat(written("command")).containsKeys("fan-i.svg", "fan-x.svg");
        assertThat(Run.table("forecast", "simulate", folder.resolve("own.model"), "--trials=300"))
                .hasSize(15)
                .allMatch(row -> row.text("series").equals("c"));
    }

    @Test
    void setsThatDoNotBuildOnEachOtherGetNoShares() throws IOException {
        List<Object> command = List.of("simulate", model(MODEL), "--trials=2000", "--sources=u,c");
        Row variances = Run.table("sources-variances", command).get(0);

        assertThat(variances.cells()).containsOnlyKeys("Series", "u", "c");
        assertThat(Run.table("forecast", command))
                .filteredOn(row ->
                        row.text("series").equals("c") && row.text("period").equals("1941"))
                .hasSize(2)
                .allSatisfy(row -> assertThat(variances.number(row.text("sources")))
                        .isCloseTo(Math.pow(row.number("std_error"), 2), within(1e-9)));
        assertThat(Run.of(command).out()).doesNotContain("Percent of the variance", "adds to");
    }

    @Test
    void sharesDoNotDependOnTheOrderOfTheSets() throws IOException {
        List<Object> command = List.of("simulate", model(MODEL), "--trials=2000");

        assertThat(Run.table("sources-variances", command, "--sources=uce,u,uc"))
                .isEqualTo(Run.table("sources-variances", command, "--sources=u,uc,uce"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forecast-test sample:klein --holdout=1939..1941                | --event=z=any(x>1)
            forecast-test sample:klein --holdout=1939..1941                | --exogenous=actual
            forecast-test sample:klein --whole-model --holdout=1939..1941  | --seed=3
            forecast-test sample:klein --history --trials=50               | --event=z=any(x>1)
            predictability --series=unrate --replications=0                | --trials=50
            predictability sample:gnp-ar --trials=50                       | --max-lags=3
            """)
    void anOptionWithNoEffectIsWarnedOfAndStillAccepted(String command, String option) {
        List<String> words = List.of(command.split(" "));
        Run with = Run.of(words, option).succeeded();
        Run without = Run.of(words);

        assertThat(with.err()).contains("warning: " + option.substring(0, option.indexOf('=')) + " has no effect");
        assertThat(without.err()).doesNotContain("no effect");
        assertThat(with.out()).isEqualTo(without.out());
    }

    @Test
    void aFailedAnalysisCostsTheOthersNothing() throws IOException {
        model(MODEL);
        Path project =
                project("own.model", "'analyses': {'probabilities': {'trials': {'trials': 100}}, 'state-space': {}}");
        Run run = Run.of("run", project, out("all"));

        run.refused(2, "`State space` could not be run: this is not a state-space model");
        assertThat(run.out()).contains("Event probabilities");
        assertThat(folder.resolve("all/estimates/coefficients.csv")).isNotEmptyFile();
        try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(
                folder.resolve("all/report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("could not be run", "Event probabilities", "Estimates");
        }
        assertThat(Run.table("probabilities/probabilities", "run", project)).hasSize(3);
        assertThat(Run.of("run", project, "--only=estimates").succeeded().out())
                .contains("Equation c")
                .doesNotContain("Event probabilities");
        Run.of("run", project, "--only=propagation").refused(2, "no analysis `propagation`", "`state-space`");
    }

    @Test
    void aFailedAnalysisTableIsNotTakenFromAnother() throws IOException {
        model(MODEL);
        Path project = project(
                "own.model",
                "'analyses': {'probabilities': {'forecast': {'scenario': 'gone'}}, 'track-record': {'backtest': {'trials': {'trials': 20}}}}");
        Run run = Run.of("run", project, "--table=probabilities");

        run.refused(2, "no scenario `gone`");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void runLeavesOutWhatTheProjectLeavesOut() throws IOException {
        model(MODEL);

        assertThat(Run.of("run", project("own.model", "'analyses': {'state-space': {}}, 'leftOut': ['state-space']"))
                        .succeeded()
                        .out())
                .contains("Equation c");
        Run.of("run", project("own.model", "'leftOut': ['estimates']")).refused(2, "leaves every analysis out");
    }

    @Test
    void aModelAtFaultIsReportedOnceForAllThatNeedIt() throws IOException {
        model(MODEL.replace("i + g", "i + gg"));
        Run run = Run.of("run", project("own.model", "'analyses': {'probabilities': {}}"));

        run.refused(2, "own.model:6:", "`Probabilities` and `Estimates` could not be run");
        assertThat(run.err()).containsOnlyOnce("error:");
    }
}
