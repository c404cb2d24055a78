package fairweather;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import fairweather.ui.common.Widgets;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows: each {@code model} block, each {@code $ fairweather} line, and the Java example. */
class DocsTest {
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
        for (String data : List.of("klein.csv", "us-quarterly.csv", "nelson-plosser.csv")) {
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
                .forEach(line -> Run.of(arguments(line)).succeeded());
    }

    /** Later options win, so a long job is cut down to a token one. */
    private List<Object> arguments(String line) {
        List<Object> words = new ArrayList<>(Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(line)
                .results()
                .skip(2)
                .map(found -> file(found.group(1) != null ? found.group(1) : found.group()))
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
            case "results", "us-quarterly.csv" -> folder.resolve(word);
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

    @Test
    void theJavaExampleCompilesAndAgreesWithTheCommandLine() throws Exception {
        Path source = Fixtures.write(
                folder,
                "Example.java",
                blocks(Path.of("docs/architecture.md"), "java").get(0));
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
            assertThat(loader.loadClass("Example")
                            .getMethod("chanceOfRecession")
                            .invoke(null))
                    .isEqualTo(
                            Run.table("probabilities", "simulate", "sample:us-1990", "--sources=uc", "--trials=10000")
                                    .get(0)
                                    .number("probability"));
        }
    }
}
