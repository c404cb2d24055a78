package fairweather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.MockServices;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.ui.common.Widgets;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows: each {@code model} block, each command, and the Java examples. */
class DocsTest {
    /** Made-up figures, in DBnomics' form. */
    private static final String SPANISH_UNEMPLOYMENT = """
        {"series": {"num_found": 1, "docs": [{"provider_code": "Eurostat", "dataset_code": "une_rt_m",
         "series_code": "M.SA.TOTAL.PC_ACT.T.ES", "series_name": "Unemployment", "@frequency": "monthly",
         "period": ["2025-01", "2025-02", "2025-03"], "period_start_day": ["2025-01-01", "2025-02-01", "2025-03-01"],
         "value": [11, 11, 11]}]}}
        """;

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    files.filter(Files::isRegularFile).sorted().toList().stream(),
                    Stream.of(Path.of("README.md"), Path.of("sample-data/README.md")));
        }
    }

    private static List<String> blocks(Path page, String kind) {
        return Pattern.compile("```" + kind + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Fixtures.text(page))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void modelsAndCommandsRun(Path page) throws IOException {
        for (String data : List.of(
                "klein.csv", "us-quarterly.csv", "nelson-plosser.csv", "us-monthly-2026.csv", "us-gdp-2026.csv")) {
            Files.copy(Fixtures.SAMPLES.resolve(data), folder.resolve(data));
        }
        for (String model : blocks(page, "model")) {
            Run.of("simulate", Fixtures.write(folder, "shown.model", model), "--trials=100")
                    .succeeded();
        }
        // Lines that are statements alone are tried on the sample that the manual uses.
        for (String statements : blocks(page, "statements")) {
            String sample = Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model"))
                    .replaceAll("(?m)^(event|scenario) .*(\n +.*)*", "");
            Run.of("simulate", Fixtures.write(folder, "shown.model", sample + "\n" + statements), "--trials=100")
                    .succeeded();
        }
        blocks(page, "console").stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("$ "))
                .forEach(line -> Run.of(arguments(line.substring(2))).succeeded());
    }

    /** Downloads go to a mock. A line that builds or installs is not run, but must name what the build has. */
    @ParameterizedTest
    @MethodSource("pages")
    void shellCommandsRun(Path page) throws IOException {
        List<String> lines = blocks(page, "sh").stream()
                .flatMap(String::lines)
                .map(line -> line.replaceFirst("\\s*#.*", ""))
                .filter(line -> !line.isEmpty())
                .toList();
        String build = Fixtures.text(Path.of("pom.xml"));
        for (String line : lines) {
            if (line.startsWith("fairweather download ")) {
                try (MockServices mock = new MockServices()) {
                    mock.serve2026();
                    mock.on("/v22/series/Eurostat/", MockServices.reply(200, SPANISH_UNEMPLOYMENT));
                    Run.of(arguments(line)).succeeded();
                }
            } else if (line.startsWith("fairweather ")) {
                Run.of(arguments(line)).succeeded();
            } else {
                assertThat(build).as(line).contains(namedInBuild(line));
            }
        }
    }

    private static List<String> namedInBuild(String line) {
        Map<String, String> tags = Map.of(
                "^(mvn) ", "<artifactId>maven",
                " -P(\\w+)", "<id>%s</id>",
                " -D(\\w+)=", "<%s>",
                "fairweather_([\\d.]+)-", "<version>%s</version>",
                "target/(\\w+)\\.jar", "<finalName>%s</finalName>");
        List<String> named = new ArrayList<>();
        tags.forEach((pattern, tag) -> Pattern.compile(pattern)
                .matcher(line)
                .results()
                .forEach(found -> named.add(tag.formatted(found.group(1)))));
        assertThat(named).as("what to check of: %s", line).isNotEmpty();
        return named;
    }

    @Test
    void theReadmesModelGivesItsAnswer() throws IOException {
        Path readme = Path.of("README.md");
        Files.copy(Fixtures.SAMPLES.resolve("us-quarterly.csv"), folder.resolve("us-quarterly.csv"));
        assertThat(Run.of(
                                "simulate",
                                Fixtures.write(
                                        folder,
                                        "recession.model",
                                        blocks(readme, "model").get(0)))
                        .succeeded()
                        .out())
                .contains(blocks(readme, "text").get(0));
    }

    /** Later options win, so a long job is cut down to a token one. */
    private List<Object> arguments(String line) {
        List<Object> words = new ArrayList<>(Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(line)
                .results()
                .skip(1)
                .map(found -> found.group(1) != null ? found.group(1) : found.group())
                .map(word -> word.endsWith(".round") ? folder.resolve(word) : file(word))
                .toList());
        if (words.contains("backtest")) {
            words.addAll(List.of("--trials=20", "--from=1989Q1", "--to=1989Q2"));
        } else if (words.contains("--coverage")) {
            words.addAll(List.of("--experiments=2", "--replications=20"));
        } else if (words.contains("simulate")) {
            words.add("--trials=200");
        }
        return words;
    }

    private Object file(String word) {
        return switch (word) {
            case "fminput.txt", "fm1989.txt" -> Fixtures.outside("fair-us/" + word);
            case "study.fairweather" -> Fixtures.FORMAT_1;
            case "model.xml" -> Fixtures.outside("frb-us/model.xml");
            case "MDAsoln.wf2" -> Fixtures.outside("eviews/MDAsoln_modelflow.wf2");
            case "MARTINMOD_AF.txt", "MARTINDATA_XLSX.xlsx" -> Fixtures.outside("martin/" + word);
            case "results",
                    "translated",
                    "mine.model",
                    "klein.csv",
                    "klein-var.model",
                    "us-quarterly.csv",
                    "us.csv",
                    "spain.csv",
                    "today.csv" -> folder.resolve(word);
            default -> word;
        };
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)")
                .matcher(Fixtures.text(page))
                .results()
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (!link.group(2).isEmpty()) {
                        assertThat(Fixtures.text(target)
                                        .lines()
                                        .filter(line -> line.startsWith("## "))
                                        .map(line -> Widgets.idOf(line.substring(3))))
                                .contains(link.group(2));
                    }
                });
    }

    private Object call(int example, String type, String method, Object... arguments) throws Exception {
        Path source = Fixtures.write(
                folder,
                type + ".java",
                blocks(Path.of("docs/architecture.md"), "java").get(example));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return loader.loadClass(type)
                    .getMethod(
                            method, Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new))
                    .invoke(null, arguments);
        }
    }

    @Test
    void theJavaExampleCompilesAndAgreesWithTheCommandLine() throws Exception {
        assertThat(call(0, "Example", "chanceOfRecession"))
                .isEqualTo(Run.table("probabilities", "simulate", "sample:us-1990", "--sources=uc", "--trials=10000")
                        .get(0)
                        .number("probability"));
    }

    /** E(u | A) = E(u·1_A)/P(A), and the engine can show that product as a series. */
    @Test
    void theTablesawExampleAgreesWithTheEngine() throws Exception {
        String fell = "(growth(y) < 0)";
        String recession = IntStream.range(0, 4)
                .mapToObj(lag -> "lag(%s, %s)*lag(%1$s, %s)".formatted(fell, lag, lag + 1))
                .collect(Collectors.joining(" + ", "(", " > 0)"));
        List<Row> means = Run.table(
                "forecast",
                "simulate",
                "sample:us-1990",
                "--sources=uc",
                "--trials=10000",
                "--show=u*" + recession,
                "--show=" + recession);

        assertThat((double) call(1, "Frames", "unemploymentAfterRecession", Fixtures.us1990()))
                .isCloseTo(means.get(4).number("mean") / means.get(9).number("mean"), within(1e-9));
    }
}
