package fairweather;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Foreign;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, as a process with a small heap and no display. */
class JarIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private Run jar(List<String> flags, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx256m", "-Duser.home=" + folder));
        command.addAll(flags);
        command.addAll(List.of(
                "-jar", Path.of("target/fairweather.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(errors));
    }

    @Test
    void aSampleRunsInAnyLocaleAndWritesItsCharts() throws Exception {
        Run run = jar(
                        List.of("-Duser.language=tr", "-Duser.country=TR"),
                        "simulate",
                        "sample:us-1990",
                        "--trials=5000",
                        "--table=probabilities",
                        "--out=out")
                .succeeded();
        assertThat(folder.resolve("out/convergence.png")).isNotEmptyFile();
        assertThat(run.out())
                .isEqualTo(Run.of("simulate", "sample:us-1990", "--trials=5000", "--table=probabilities")
                        .out());
        assertThat(run.err().lines()).allMatch(line -> line.startsWith("note: "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "scenario baseline\n assume growth(y) = -2 in 1990Q2\n assume rs = 7 in 1990Q1 using rule\n"
            })
    void oneSeedGivesTheSameDigitsOnEveryPath(String more) throws Exception {
        Path model =
                Fixtures.write(folder, "us.model", Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model")) + more);
        String[] job = {
            "simulate",
            model.toString(),
            "--data=" + Fixtures.SAMPLES.resolve("us-quarterly.csv").toAbsolutePath(),
            "--trials=700",
            "--table=forecast",
            "--threads=2"
        };
        String expected = Run.of(Arrays.asList(job).subList(0, job.length - 1), "--threads=1")
                .succeeded()
                .out();
        String vector = "-Dfairweather.vector=always";
        for (List<String> flags : List.of(
                List.of(vector),
                List.of(vector, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"),
                List.of("--limit-modules=java.se,jdk.management"))) {
            assertThat(jar(flags, job).succeeded().out()).as("%s", flags).isEqualTo(expected);
        }
    }

    @Test
    void aCommandKeepsTheOptimisingCompilerForTheInnerLoops() throws Exception {
        assertThat(jar(List.of("-XX:+PrintCompilation"), "simulate", "sample:klein")
                        .succeeded()
                        .out())
                .containsPattern("Excluding compile|made not compilable");
    }

    /** The jar leaves out most of fastutil and ICU, which only Tablesaw uses. */
    @Test
    void everyClassThatTablesawCanReachIsInASmallJar() throws IOException {
        Pattern named = Pattern.compile("(it/unimi|com/ibm/icu)/[\\w/$]+");
        try (ZipFile jar = new ZipFile("target/fairweather.jar")) {
            Deque<String> pending = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith("tech/tablesaw/") && name.endsWith(".class"))
                    .collect(Collectors.toCollection(ArrayDeque::new));
            Set<String> reached = new HashSet<>();
            while (!pending.isEmpty()) {
                String name = pending.pop();
                assertThat(jar.getEntry(name)).as(name).isNotNull();
                String bytes =
                        new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.ISO_8859_1);
                named.matcher(bytes)
                        .results()
                        .map(found -> found.group() + ".class")
                        .filter(reached::add)
                        .forEach(pending::add);
            }
            assertThat(reached)
                    .contains(
                            "com/ibm/icu/text/CharsetDetector.class",
                            "it/unimi/dsi/fastutil/doubles/DoubleArrayList.class");
        }
        assertThat(Files.size(Path.of("target/fairweather.jar"))).isLessThan(65_000_000);
    }

    @Test
    void theManualsTablesawExampleRunsFromTheJar() throws Exception {
        String manual = Fixtures.text(Path.of("docs/architecture.md"));
        String example = manual.substring(manual.lastIndexOf("```java\n") + 8).split("```")[0];
        Path program = Fixtures.write(folder, "Frames.java", example.replaceFirst("}\\s*$", """
                public static void main(String[] none) {
                    var file = fairweather.files.project.Project.of(fairweather.files.BundledSample.US_1990);
                    var estimated = fairweather.application.Loader.load(file).estimated().orElseThrow();
                    System.out.print(unemploymentAfterRecession(estimated));
                }
            }
            """));
        Process process = new ProcessBuilder(JAVA, "-cp", "target/fairweather.jar", program.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .matches("[5-8]\\.\\d+");
    }

    @Test
    void badInputGivesStatusTwo() throws Exception {
        jar(List.of(), "check", "nothing.model").refused(2, "no such file");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayTheWindowPointsToTheCommands() throws Exception {
        jar(List.of()).refused(2, "needs a display", "--help");
    }

    @Test
    void aWorkbookThatInflatesHugelyIsRefused() throws Exception {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.xlsx")))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] block = new byte[1_000_000];
            for (int i = 0; i < 1100; i++) {
                zip.write(block);
            }
        }
        jar(List.of(), "data", "bomb.xlsx").refused(2, "bomb.xlsx", "limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{},", " ", "[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"})
    void aHostileWorkfileIsRefusedInASmallHeap(String piece) throws IOException, InterruptedException {
        jar(List.of(), "check", Foreign.bomb(folder, piece).toString()).refused(2, "this workfile");
    }
}
