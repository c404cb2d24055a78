package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.cli.Commands;
import fairweather.cli.Terminal;
import fairweather.diagnostics.BadInputException;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSetTest {
    @TempDir
    Path folder;

    private Map<String, String> contents() throws IOException {
        try (Stream<Path> files = Files.walk(folder).skip(1)) {
            return files.collect(Collectors.toMap(
                    file -> folder.relativize(file).toString(),
                    file -> Files.isDirectory(file) ? "" : Fixtures.text(file)));
        }
    }

    @Test
    void allTheFilesArriveAndNothingElse() throws IOException {
        Fixtures.write(folder, "a", "old");
        FileSet.write(set ->
                List.of("a", "b").forEach(name -> set.addText(folder.resolve(name), out -> out.write("new"))));
        assertThat(contents()).isEqualTo(Map.of("a", "new", "b", "new"));
    }

    @Test
    void aFullDiskLeavesTheOldOnesAndNoNewFolder() throws IOException {
        Fixtures.write(folder, "a", "old");
        assertThatThrownBy(() -> FileSet.write(set -> {
                    set.addText(folder.resolve("a"), out -> out.write("new"));
                    set.add(folder.resolve("deep/er/b"), out -> {
                        throw new IOException("No space left on device");
                    });
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be written: No space left on device");
        assertThat(contents()).isEqualTo(Map.of("a", "old"));
    }

    @Test
    void aRefusedMoveTakesTheEarlierOnesBack() throws IOException {
        Fixtures.write(folder, "a", "old");
        assertThatThrownBy(() -> FileSet.write(set -> {
                    List.of("a", "b", "c").forEach(name -> set.addText(folder.resolve(name), out -> out.write("new")));
                    assertThat(folder.resolve("c").toFile().mkdir()).isTrue();
                }))
                .hasMessageContaining("cannot be written");
        assertThat(contents()).isEqualTo(Map.of("a", "old", "c", ""));
    }

    @Test
    void aReportThatCannotBeWrittenLeavesNoNewTableBesideIt() throws IOException {
        Files.createDirectory(folder.resolve("report.docx"));
        Fixtures.write(folder, "paths.csv", "old");
        Run.of("solve", "sample:klein", "--out", folder, "--charts=svg", "--report=docx")
                .refused(2, "report.docx", "cannot be written");
        assertThat(contents()).isEqualTo(Map.of("paths.csv", "old", "report.docx", ""));
    }

    @Test
    void standardOutputThatCannotBeWrittenIsAFailure() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        int status = Commands.run(
                new Terminal(new PrintWriter(closed), new PrintWriter(err), false),
                "estimate",
                "sample:klein",
                "--table=coefficients");
        new Run(status, "", err.toString()).refused(2, "standard output cannot be written");
    }

    /** U+0378 is unassigned, so no typeface has it. */
    @ParameterizedTest
    @CsvSource({"Récession, pdf, false", "A\u0378B, pdf, true", "A\u0378B, pptx, false"})
    void charactersThatCannotBeDrawnGetAWarning(String label, String format, boolean warned) {
        Path model = Fixtures.write(
                folder,
                "m.model",
                "window 2030..2031\nseries y = 0\nequation y = y(-1)\n std 1\nevent A \"" + label + "\" = any(y < 0)");
        Run run = Run.of("simulate", model, "--trials=500", "--out", folder, "--charts=svg", "--report", format)
                .succeeded();
        assertThat(run.err().contains("characters cannot be drawn"))
                .as(run.err())
                .isEqualTo(warned);
    }
}
