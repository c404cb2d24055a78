package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFormsTest {
    @TempDir
    Path folder;

    private static Run read(Object... arguments) {
        return Run.of("data", List.of(arguments), "--table=series");
    }

    private static void assertGives(Run run, String rows) {
        assertThat(String.join(" ", run.succeeded().out().lines().toList())).isEqualToIgnoringCase(rows);
    }

    static Stream<Arguments> forms() {
        return Arrays.stream(Fixtures.text(Path.of("src/test/resources/data-forms.txt"))
                        .split("(?m)^--- "))
                .skip(1)
                .map(form -> form.replace('⇥', '\t').lines().toList())
                .map(lines -> Arguments.of(
                        lines.get(0),
                        String.join("\n", lines.subList(1, lines.size() - 1)),
                        lines.get(lines.size() - 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void aFileGivesItsSeriesOrItsRefusal(String title, String content, String expected) {
        List<String> options = title.contains("|")
                ? List.of(title.substring(title.indexOf('|') + 2).split(" "))
                : List.of();
        Run run = read(Fixtures.write(folder, "form.csv", content), options);
        if (expected.startsWith("=>")) {
            assertGives(run, expected.substring(3));
        } else {
            run.refused(2, expected.substring(3).split(" \\| "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-16", "windows-1252"})
    void labelsSurviveAnyEncoding(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "year;Dépenses (€)\r1990;1\r1991;2\r", Charset.forName(charset));
        assertThat(Fixtures.data(file).label("dépenses")).isEqualTo("Dépenses (€)");
    }

    @Test
    void filesMergeByPeriodAndVersionsThatDisagreeAreKeptApart() {
        Path first = Fixtures.write(folder, "a.csv", "q,a\n1990Q1,1\n1990Q2,2\n");
        assertGives(
                read(first, Fixtures.write(folder, "b.csv", "q,a,b\n1990Q2,2,5\n1990Q3,3,6\n")),
                "period,a,b 1990Q1,1, 1990Q2,2,5 1990Q3,3,6");
        Run apart = read(first, Fixtures.write(folder, "c.csv", "q,a\n1990Q2,2.5\n"));
        assertGives(apart, "period,a_1,a_2 1990Q1,1, 1990Q2,2,2.5");
        assertThat(apart.err()).contains("warning", "a.csv", "c.csv", "1990Q2", "row 2");
    }

    @Test
    void workingDaysMakeWholeMonths() {
        String days = LocalDate.of(1990, 2, 1)
                .datesUntil(LocalDate.of(1990, 3, 10))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(day -> day + ",2\n")
                .collect(Collectors.joining());
        assertGives(
                read(Fixtures.write(folder, "d.csv", "day,a\n" + days), "--frequency=monthly", "--aggregate=sum"),
                "period,a 1990M2,40 1990M3,");
    }

    @Test
    void anXlsxGivesTheChosenSheetWithDateCellsAndCachedFormulas() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Nothing here");
            for (String name : List.of("a", "b")) {
                var sheet = book.newWorksheet(name);
                sheet.value(0, 1, name);
                for (int row = 1; row <= 2; row++) {
                    sheet.value(row, 0, LocalDate.of(1990, 3 * row, 30));
                    sheet.style(row, 0).format("mmm-yy").set();
                    sheet.value(row, 1, row + 0.125);
                }
            }
        }
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet3.xml");
            Files.writeString(sheet, Files.readString(sheet).replace("<v>2.125</v>", "<f>B2*8</f><v>9</v>"));
        }
        assertGives(read(file), "period,a 1990Q1,1.125 1990Q2,2.125");
        assertGives(read(file, "--sheet=b"), "period,b 1990Q1,1.125 1990Q2,9");
        read(file, "--sheet=c").refused(2, "no sheet `c`", "`Notes`");
    }

    @Test
    void anXlsGivesDateCellsAndCachedFormulas() throws IOException {
        Path file = folder.resolve("book.xls");
        try (var book = new org.apache.poi.hssf.usermodel.HSSFWorkbook()) {
            var sheet = book.createSheet();
            var date = book.createCellStyle();
            date.setDataFormat((short) 14);
            sheet.createRow(0).createCell(1).setCellValue("a");
            for (int row = 1; row <= 2; row++) {
                var cell = sheet.createRow(row).createCell(0);
                cell.setCellValue(LocalDate.of(1990, 3 * row - 2, 1));
                cell.setCellStyle(date);
                sheet.getRow(row).createCell(1).setCellFormula("1.5*" + row);
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(file.toFile());
        }
        assertGives(read(file), "period,a 1990Q1,1.5 1990Q2,3");
    }

    @Test
    void realDownloadsGiveTheirStatedValues() {
        Dataset fred = Fixtures.data(Fixtures.outside("downloads/fred-qd.csv"));
        assertThat(fred.names()).hasSize(245);
        assertThat(fred.span()).hasToString("1959Q1..2024Q4");
        assertThat(fred.get("gdpc1").values()).startsWith(3352.129).endsWith(23530.909);

        Series ons = Fixtures.data(Fixtures.outside("downloads/ons-abmi.csv")).get("abmi");
        assertThat(ons.span()).hasToString("2015Q1..2017Q1");
        assertThat(ons.values()).startsWith(468326).endsWith(487333);

        Dataset vintages = Fixtures.data(Fixtures.outside("downloads/philadelphia-fed-vintages.xlsx"));
        assertThat(vintages.names()).hasSize(235);
        assertThat(vintages.span()).hasToString("1947Q1..2024Q1");
        assertThat(vintages.get("routput24q2").values()).endsWith(22768.9);
    }

    @Test
    void aModelPastedFromAPaperGivesTheSameEstimates() throws IOException {
        Path plain = Fixtures.REFERENCE.resolve("klein/klein.model");
        String pasted = Fixtures.text(plain)
                .replaceAll("\"([^\"]*)\"", "“$1”")
                .replace('-', '−')
                .replace("  ", "\t")
                .replace("\n", "\r");
        Path file = Files.writeString(folder.resolve("pasted.model"), pasted, StandardCharsets.UTF_16);
        assertThat(Run.table("coefficients", "estimate", file, "--data=sample-data/klein.csv"))
                .isEqualTo(Run.table("coefficients", "estimate", plain, "--data=sample-data/klein.csv"));
    }

    @Test
    void aCommaThatCouldSetOffThousandsOrDecimalsGetsAWarningWithTheOption() {
        Path file = Fixtures.write(folder, "a.csv", "year;a\n1990;1,234\n1991;2,345\n");
        assertThat(read(file).err()).contains("warning", "row 2, column 2", "read as 1.234", "--decimal");
        assertGives(read(file, "--decimal=point"), "period,a 1990,1234 1991,2345");
    }

    @Test
    void oneNumberThatNeedsADecimalPointSettlesWhatACommaMarks() {
        Path file = Fixtures.write(folder, "a.csv", "year;a\n1990;1,234\n1991;12.5\n");
        assertGives(read(file), "period,a 1990,1234 1991,12.5");
    }
}
