package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final List<String> LABELS = List.of("=1+1", "<b>&", "50% & $_", "Récession – ύφεση");

    @TempDir
    static Path out;

    @BeforeAll
    static void exportEverything() {
        String events = IntStream.range(0, LABELS.size())
                .mapToObj(i -> "event E%d \"%s\" = last(x) > %d\n".formatted(i, LABELS.get(i), 60 + 5 * i))
                .collect(Collectors.joining());
        String model =
                Fixtures.text(Fixtures.REFERENCE.resolve("klein/klein.model")).replaceAll("(?m)^(event|show) .*", "");
        Run.of(
                        "simulate",
                        Fixtures.write(out, "k.model", model + "show x \"=1+1\"\n" + events),
                        "--data",
                        Fixtures.SAMPLES.resolve("klein.csv"),
                        "--trials=500",
                        "--out",
                        out,
                        "--charts=png,svg,pdf",
                        "--tables=csv,xlsx,latex",
                        "--chart-width=25.4",
                        "--dpi=100")
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"probabilities.pdf", "report.pdf"})
    void pdfTextCanBeSearched(String file) throws IOException {
        try (PDDocument document =
                org.apache.pdfbox.Loader.loadPDF(out.resolve(file).toFile())) {
            assertThat(new PDFTextStripper().getText(document)).contains(LABELS).contains("seed 1993");
        }
    }

    @Test
    void svgIsWellFormedAndKeepsTheText() throws Exception {
        String text = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("probabilities.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(text).contains(LABELS);
    }

    @Test
    void pngHasTheSizeAskedFor() throws IOException {
        assertThat(ImageIO.read(out.resolve("probabilities.png").toFile()).getWidth())
                .isEqualTo(1000);
    }

    @Test
    void aWorkbookHoldsTextAndNumbersButNoFormula() throws IOException {
        try (var book = new org.dhatim.fastexcel.reader.ReadableWorkbook(
                out.resolve("sources-variances.xlsx").toFile())) {
            var row = book.getFirstSheet().read().get(1);
            assertThat(row.getCell(0).getFormula()).isNull();
            assertThat(row.getCell(0).asString()).isEqualTo("=1+1");
            assertThat(row.getCell(1).asNumber().doubleValue()).isBetween(0.0, 100.0);
        }
    }

    @Test
    void csvAndLatexKeepTextAsText() {
        assertThat(Fixtures.text(out.resolve("events.csv"))).contains(LABELS);
        assertThat(Fixtures.text(out.resolve("sources-variances.csv"))).contains("\n'=1+1,");
        assertThat(Fixtures.text(out.resolve("events.tex")))
                .contains("\\textless{}b\\textgreater{}\\&", "50\\% \\& \\$\\_", LABELS.get(3));
    }
}
