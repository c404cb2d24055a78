package fairweather.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fairweather.estimation.EstimatedModel;
import fairweather.files.Location;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.report.briefing.Logo;
import fairweather.report.design.Design;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.sl.extractor.SlideShowExtractor;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTableCell;

/** Opens each kind of briefing again, and checks its words and numbers against the run's own tables. */
class BriefingTest {
    private static final List<String> LABELS = List.of("=1+1", "<b>&", "Récession – ύφεση", "Path of 𝛽");

    @TempDir
    static Path folder;

    private static Path out;

    @BeforeAll
    static void runAProject() throws IOException {
        String events = IntStream.range(0, LABELS.size())
                .mapToObj(i -> "event E%d \"%s\" = any(x > %d)\n".formatted(i, LABELS.get(i), 60 + 5 * i))
                .collect(Collectors.joining());
        Fixtures.write(
                folder,
                "k.model",
                Fixtures.text(Fixtures.SAMPLES.resolve("klein.model")).replaceAll("(?m)^(event|show).*", "")
                        + "show x \"Output 𝛽\"\nshow c \"=2+2\"\n" + events);
        Files.copy(Fixtures.SAMPLES.resolve("klein.csv"), folder.resolve("klein.csv"));
        String logo = Logo.encode(Logo.png(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB)));
        Path project = Fixtures.write(folder, "k.fairweather", """
   {"format": 2, "model": "k.model", "leftOut": ["estimates"],
    "analyses": {"probabilities": {"trials": {"trials": 1000}}},
    "captions": {"fan-c": {"title": "A caption of release 1", "source": "Our own"}},
    "design": {"style": {"colours": ["#aa0011"]},
     "charts": {"fan-x": {"texts": {"NOTES": "A note of ours"}, "labels": {"Mean": "<i>Central"}}},
     "briefing": {"title": "Spring <forecast>", "author": "Research & statistics", "logo": "%s",
      "parts": [{"text": "Our own opening."}, {"item": "probabilities/chart/timing-e0", "included": false}]}}}
   """.formatted(logo));
        out = folder.resolve("out");
        Run.of("run", project, "--out", out, "--report=pdf,docx,pptx", "--charts=svg")
                .succeeded();
    }

    private static XMLSlideShow slides() throws IOException {
        return new XMLSlideShow(new ByteArrayInputStream(Files.readAllBytes(out.resolve("report.pptx"))));
    }

    private static XWPFDocument word() throws IOException {
        return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(out.resolve("report.docx"))));
    }

    private static String pdf(int lastPage) throws IOException {
        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(out.resolve("report.pdf").toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(lastPage);
            return stripper.getText(pdf).replaceAll("\\s+", " ");
        }
    }

    private static String text(String format) throws IOException {
        return switch (format) {
            case "docx" -> new XWPFWordExtractor(word()).getText();
            case "pptx" -> new SlideShowExtractor<>(slides()).getText();
            default -> pdf(Integer.MAX_VALUE);
        };
    }

    /** A column of a table for scripts, in the rows that start so. */
    private static double[] column(String table, String start, int index) {
        return Fixtures.text(out.resolve("probabilities/" + table + ".csv"))
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "docx", "pptx"})
    void holdsTheLabelsTheNumbersAndTheUsersChoices(String format) throws IOException {
        String text = text(format);
        assertThat(text)
                .contains(LABELS)
                .contains(
                        "Spring <forecast>",
                        "Research & statistics",
                        "Our own opening.",
                        "A note of ours",
                        "A caption of release 1",
                        "seed 1993")
                .doesNotContain("when it happens", "drawing uce");
        for (double probability : column("probabilities", "uce,", 2)) {
            assertThat(text).contains(Math.round(100 * probability) + "%");
        }
    }

    @Test
    void theFirstPageAnswersTheQuestion() throws IOException {
        assertThat(pdf(1))
                .contains(
                        Math.round(100 * column("probabilities", "uce,E2", 2)[0]) + "%",
                        "is above 70 in some year",
                        "earlier windows",
                        "Figure 1.",
                        "The chance of “=1+1” within",
                        "Assumptions")
                .doesNotContain("Contents", "uce");
    }

    @Test
    void wordHasRealHeadingsCaptionsAndTables() throws IOException {
        XWPFDocument word = word();
        assertThat(word.getParagraphs())
                .extracting(XWPFParagraph::getStyle, XWPFParagraph::getText)
                .contains(tuple("Heading1", "1. Event probabilities"), tuple("Caption", "Table 1. The outlook"))
                .noneMatch(paragraph -> paragraph.toList().contains("Code"));
        assertThat(word.getCharts()).hasSizeGreaterThan(2);
        assertThat(word.isEnforcedUpdateFields()).isFalse();
        assertThat(word.getTables().get(0).getRow(2).getCell(0).getText()).isEqualTo("=2+2");
        assertThat(word.getDocument().validate()).isTrue();
    }

    @Test
    void powerPointHasANativeFanWithItsNumbersInside() throws Exception {
        XMLSlideShow show = slides();
        assertThat(show.getCharts()).hasSizeGreaterThan(2);
        XSLFChart fan = show.getSlides().stream()
                .flatMap(slide -> slide.getRelations().stream())
                .filter(XSLFChart.class::isInstance)
                .map(XSLFChart.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(fan.getCTChart().getPlotArea().getAreaChartArray(0).sizeOfSerArray())
                .isEqualTo(6);
        assertThat(fan.getCTChart().toString()).containsIgnoringCase("aa0011");
        XSSFSheet sheet = fan.getWorkbook().getSheetAt(0);
        assertThat(last(sheet, "<i>Central")).isEqualTo(lastOf(column("forecast", "uce,x,", 4)));
        assertThat(last(sheet, "90% of trials, low")).isEqualTo(lastOf(column("forecast", "uce,x,", 6)));
    }

    private static double lastOf(double[] values) {
        return values[values.length - 1];
    }

    private static double last(XSSFSheet sheet, String heading) {
        int column = IntStream.range(0, sheet.getRow(0).getLastCellNum())
                .filter(i -> sheet.getRow(0).getCell(i).getStringCellValue().equals(heading))
                .findFirst()
                .orElseThrow();
        return sheet.getRow(sheet.getLastRowNum()).getCell(column).getNumericCellValue();
    }

    @Test
    void anSvgWithACharacterBeyondTheFirstPlaneIsWellFormed() throws Exception {
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(out.resolve("probabilities/fan-x.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("Output 𝛽", "<i>Central");
    }

    @Test
    void theDesignSurvivesASave() {
        Project project = ProjectFile.read(Location.of(folder.resolve("k.fairweather")));
        ProjectFile.write(project, folder.resolve("again.fairweather"));
        assertThat(ProjectFile.read(Location.of(folder.resolve("again.fairweather")))
                        .design())
                .isEqualTo(project.design())
                .isNotEqualTo(Design.USUAL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "consecutive(growth(gnp) < 0) >= 2 | is below 0% for at least 2 quarters running",
                "count(u > 7) < 3 | is above 7% in fewer than 3 quarters",
                "all(u <= 5) | is 5% or less in every quarter",
                "last(u) >= 6 | is 6% or more in the last quarter",
                "last(u) > first(u) | in the last quarter is above unemployment rate in the first quarter"
            })
    void anEventIsSaidInWords(String condition, String words) {
        EstimatedModel model = Fixtures.us1990();
        assertThat(model.eventWords().sentence(model.model().parseEvent("test", "z=" + condition.replace("gnp", "y"))))
                .endsWith(words);
    }

    @Test
    void tableCellsHaveTheElementThatPowerPointInsistsOn() throws IOException {
        assertThat(slides().getSlides().stream()
                        .flatMap(slide -> slide.getShapes().stream())
                        .filter(XSLFTable.class::isInstance)
                        .map(table -> ((XSLFTable) table).getCell(1, 0).getXmlObject()))
                .isNotEmpty()
                .allMatch(cell -> ((CTTableCell) cell).getTxBody().getBodyPr() != null);
    }

    @Test
    void whateverIsChosenTheBaselineLeadsAndTheBriefingIsShort(@TempDir Path own) throws IOException {
        List<Object> command = List.of("simulate", "sample:us-1990", "--trials=400");
        long baseline = Math.round(100
                * Run.table("probabilities", command, "--sources=uce").get(0).number("probability"));
        Run.of(command, "--scenario=energy", "--out", own, "--charts=svg", "--report=pdf,pptx", "--model-text")
                .succeeded();
        try (PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(own.resolve("report.pdf").toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            assertThat(stripper.getText(pdf)).contains("scenario energy");
            stripper.setEndPage(5);
            assertThat(stripper.getText(pdf)).contains("Appendix A");
            stripper.setEndPage(1);
            assertThat(stripper.getText(pdf))
                    .containsIgnoringWhitespaces(
                            "The chance of recession within 1990Q1–1991Q1 is " + baseline + "%.",
                            "under “Energy 40% dearer”")
                    .doesNotContainPattern("uce|\\w\\(");
        }
        try (XMLSlideShow show = new XMLSlideShow(Files.newInputStream(own.resolve("report.pptx")))) {
            assertThat(show.getSlides())
                    .hasSizeLessThanOrEqualTo(12)
                    .extracting(XSLFSlide::getTitle)
                    .doesNotHaveDuplicates()
                    .filteredOn(Objects::nonNull)
                    .allMatch(title -> title.split(" ", -1).length >= 6);
        }
    }
}
