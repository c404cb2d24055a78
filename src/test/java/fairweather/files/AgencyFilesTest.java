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
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files in the forms that agencies and other programs write. */
class AgencyFilesTest {
    private static final Path FILES = Path.of("src/test/resources/agencies");
    private static final String GDP = "period,gdp 2000Q1,100 2000Q2,101 2000Q3,102 2000Q4,103";

    @TempDir
    Path folder;

    private static Run read(Path file, String... options) {
        return Run.of("data", file, List.of(options), "--table=series");
    }

    private static void assertGives(Run run, String rows) {
        assertThat(String.join(" ", run.succeeded().out().lines().toList())).isEqualToIgnoringCase(rows);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            blank-carried-label.csv | | joins the labels | period,jobs_adjusted,jobs_trend,hours_adjusted,pay_adjusted,staff_adjusted 2020M1,1200.5,1201.1,35.1,20.1,9.1 2020M2,1210,1203.4,35.3,20.2,9.2 2020M3,1190.2,1204,34.8,20.4,9.4
            dash-means-zero.csv | | --dash zero | period,price_index,monthly_change 2019M1,101,0.4 2019M2,101, 2019M3,101.3,0.3 2019M4,101.3, 2019M5,101.1,-0.2 2019M6,,
            dash-means-zero.csv | --dash=zero | | period,price_index,monthly_change 2019M1,101,0.4 2019M2,101,0 2019M3,101.3,0.3 2019M4,101.3,0 2019M5,101.1,-0.2 2019M6,,
            era-year-and-month-columns.xlsx | | | period,workers,employees 2020M1,6100,1810 2020M2,6107,1813 2020M3,6114,1816 2020M4,6121,1819 2020M5,6128,1822 2020M6,6135,1825
            five-dots-missing.xlsx | | | period,total,cars 2001Q1,500, 2001Q2,505, 2001Q3,509,41 2001Q4,512,43
            five-dots-missing.xlsx | --header=3 | | period,aaa1,bbb1 2001Q1,500, 2001Q2,505, 2001Q3,509,41 2001Q4,512,43
            hidden.xlsx | --sheet=Old | | period,gdp 2000Q1,1 2000Q2,2 2000Q3,3 2000Q4,4
            index-sheet-first.xlsx | | reads `Data1` | period,n1,s1,e1,w1 2018Q3,10,20,, 2018Q4,11,21,31, 2019Q1,12,22,32,42 2019Q2,13,23,33,43
            long-form-not-sdmx.csv | | | period,pan_nivel,pan_tasa,ropa_nivel 2022M1,101.7,0.2,99.3 2022M2,102.1,0.4,97.9 2022M3,103.5,1.4,98.2
            oecd-one-series.csv | | | period,gap 2001,0.5 2002,-0.4 2003,-1.1
            other-programs-files.dta | | | period,y 2001,1.5 2002,2.5 2003,3.5
            shift-jis.csv | | read as Shift_JIS | period,物価,賃金 2020M1,100.2,301.5 2020M2,100.4,302 2020M3,100.1,303.7
            shift-jis.csv | --encoding=Shift_JIS | | period,物価,賃金 2020M1,100.2,301.5 2020M2,100.4,302 2020M3,100.1,303.7
            space-aligned-text.txt | | | period,value 2010M1,51.25 2010M2,51.4 2010M3,51.725
            stacked-headings.xlsx | | joins the labels | period,p,real_price,total_return_price 1990M9,5.1,50.1,70.1 1990M10,5.2,50.2,70.4 1990M11,5.3,50.3,70.9 1990M12,5.4,50.4,71.3 1991M1,5.5,50.5,71.8
            panel.dta | | | period,north_y,north_z,south_y,south_z 1990M12,1,5,3,7 1991M1,2,6,4,8
            """)
    void aFileGivesItsSeriesAndSaysWhatItAssumed(String name, String option, String said, String rows) {
        Run run = option == null ? read(FILES.resolve(name)) : read(FILES.resolve(name), option);
        assertGives(run, rows);
        if (said == null) {
            assertThat(run.err()).isEmpty();
        } else {
            assertThat(run.err()).contains(said);
        }
    }

    @Test
    void fiscalYearsBeneathTheQuartersAreLeftOutWithAWarning() {
        Path file = FILES.resolve("fiscal-year-rows.csv");
        Series output = Fixtures.data(file).get("output");
        assertThat(output.span()).hasToString("2010Q1..2013Q4");
        assertThat(output.values())
                .containsExactly(IntStream.rangeClosed(50, 65).asDoubleStream().toArray());
        assertThat(read(file).err()).contains("warning", "3 fiscal years", "4 years");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hidden.xls", "hidden.xlsx", "veryhidden.xlsx"})
    void aHiddenSheetIsPassedOver(String name) {
        Run run = read(FILES.resolve(name));
        assertGives(run, GDP);
        assertThat(run.err()).contains("`Old` is hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nostyles.xlsx", "op_iso.xlsx", "strict.xlsx"})
    void everyValidWorkbookOpens(String name) {
        assertGives(read(FILES.resolve(name)), GDP);
    }

    private Path edited(String name, String part, UnaryOperator<String> edit) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            Files.copy(FILES.resolve(name), file);
        }
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(part), edit.apply(Files.readString(zip.getPath(part))));
        }
        return file;
    }

    @Test
    void aFaultInTheDataSheetIsNotHiddenByReadingAnother() throws IOException {
        assertThat(read(edited(
                                "index-sheet-first.xlsx",
                                "xl/worksheets/sheet2.xml",
                                xml -> xml.replace("<v>11</v>", "<v>1l</v>")))
                        .succeeded()
                        .err())
                .contains("a series is left out, since `1l` in row 3", "this reads `Data1`");
    }

    @Test
    void aFormulaWithNoSavedValueIsRefused() throws IOException {
        read(FILES.resolve("op_formula.xlsx")).refused(2, "row 4, column 2", "a formula with no saved value");
        Path zeros = edited(
                "op_iso.xlsx", "xl/worksheets/sheet1.xml", xml -> xml.replaceAll("<v>10\\d</v>", "<f>1+1</f><v>0</v>"));
        read(zeros).refused(2, "row 2, column 2", "a formula with no saved value");
        edited("op_iso.xlsx", "xl/workbook.xml", xml -> xml.replace("fullCalcOnLoad=\"1\"", ""));
        assertThat(Fixtures.data(zeros).get("gdp").values()).containsExactly(0, 0, 0, 0);
    }

    @Test
    void anXlsWhoseFormulasWereNeverWorkedOutIsRefused() throws IOException {
        Path file = folder.resolve("book.xls");
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet();
            sheet.createRow(0).createCell(1).setCellValue("a");
            for (int row = 1; row <= 2; row++) {
                sheet.createRow(row).createCell(0).setCellValue(1990 + row);
                sheet.getRow(row).createCell(1).setCellFormula("2*" + row);
            }
            book.write(file.toFile());
        }
        read(file).refused(2, "row 2, column 2", "a formula with no saved value");
    }

    @Test
    void aJapaneseNameLosesItsReadingAid() throws IOException {
        Path file = edited(
                "nostyles.xlsx",
                "xl/worksheets/sheet1.xml",
                xml -> xml.replace("<t>gdp</t>", "<r><t>物</t></r><r><t>価</t></r><rPh><t>ブッカ</t></rPh>"));
        assertThat(Fixtures.data(file).names()).containsExactly("物価");
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, 消費者物価指数",
        "EUC-JP, 生鮮食品を除く総合",
        "GBK, 国内生产总值",
        "Big5, 消費者物價指數",
        "EUC-KR, 소비자물가지수",
        "windows-1251, Валовой внутренний продукт",
        "windows-1251, Инфляция",
        "KOI8-R, Валовой внутренний продукт",
        "IBM866, Валовой внутренний продукт",
        "windows-1253, Ακαθάριστο εγχώριο προϊόν",
        "windows-1256, الناتج المحلي الإجمالي",
        "windows-1255, תוצר מקומי גולמי",
        "windows-1250, Wskaźnik cen towarów i usług",
        "windows-1250, Hrubý domácí produkt v běžných cenách",
        "windows-1254, Gayrisafi yurt içi hasıla",
        "x-MacRoman, Dépenses des ménages",
        "IBM850, Verbraucherpreise für Güter"
    })
    void aCodePageIsToldByItsLanguageAndNamed(String charset, String label) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "year;" + label + "\n1990;1\n1991;2\n", Charset.forName(charset));
        Dataset data = Fixtures.data(file);
        assertThat(data.names()).extracting(data::label).containsExactly(label);
        assertThat(read(file).err()).contains("warning", "--encoding");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Produção e Inflação",
                "Größe in m³ – Änderung¹",
                "Côte d’Ivoire à Genève y Bogotá",
                "Løn på Ærø",
                "Attività più (£)"
            })
    void westernTextNeedsNoWarning(String label) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "year;" + label + "\n1990;1\n1991;2\n", Charset.forName("windows-1252"));
        Dataset data = Fixtures.data(file);
        assertThat(data.names()).extracting(data::label).containsExactly(label);
        assertThat(read(file).err()).isEmpty();
    }

    @Test
    void anUnknownEncodingIsRefused() {
        read(FILES.resolve("shift-jis.csv"), "--encoding=runes").refused(2, "no encoding `runes`");
    }

    @Test
    void aRunOfANumberThatCodesMissingValuesGetsAWarning() {
        assertThat(read(Fixtures.write(folder, "a.csv", "year,a\n1990,-99.99\n1991,-99.99\n1992,1\n"))
                        .succeeded()
                        .err())
                .contains("`-99.99` in row 2", "missing value");
    }

    @Test
    void aKeyThatIsSpeltInTwoWaysGetsAWarning() {
        assertThat(read(Fixtures.write(
                                folder,
                                "a.csv",
                                "item,year,n\nPan,1990,1\npan,1991,2\nPan,1992,3\nb,1990,4\nb,1991,5\nb,1992,6\n"))
                        .succeeded()
                        .err())
                .contains("`pan_2`", "spell them alike");
    }

    /** These were written by pandas, the first with the high byte first. */
    @ParameterizedTest
    @ValueSource(ints = {114, 117, 118, 119})
    void stataFilesGiveTheirQuartersLabelsAndMissingValues(int format) {
        Path file = FILES.resolve("format-" + format + ".dta");
        assertGives(
                read(file), "period,gdp,rate,small,count 1959Q4,1.125,0.1,-3,70000 1960Q1,,2.7,100,-1 1960Q2,3,,0,5");
        assertThat(Fixtures.data(file).label("gdp")).isEqualTo("Produit intérieur");
    }

    @Test
    void aPackedGretlFileGivesItsLabelsAndWorkingDays() throws IOException {
        Path file = folder.resolve("a.gdt");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(
                    ("<gretldata frequency='5' startobs='1990-02-01' endobs='1990-02-28' type='time-series'><variables><variable name='r' label='Rate'/></variables><observations count='20'>"
                                    + "<obs>2</obs>".repeat(20) + "</observations></gretldata>")
                            .getBytes(StandardCharsets.UTF_8));
        }
        assertGives(read(file, "--aggregate=sum"), "period,r 1990M2,40");
        assertThat(Fixtures.data(file).label("r")).isEqualTo("Rate");
    }

    @ParameterizedTest
    @CsvSource({
        "%PDF-1.7, PDF",
        "$FL2@(#) SPSS DATA FILE, SPSS",
        "MATLAB 5.0 MAT-file, MATLAB",
        "'CHARSET=\"ANSI\";', PC-Axis"
    })
    void anotherFormatIsNamed(String start, String name) {
        read(Fixtures.write(folder, "a.csv", start)).refused(2, name, "CSV");
    }

    @ParameterizedTest
    @CsvSource({"content.xml, OpenDocument", "data.json, unpack it"})
    void anArchiveIsNamedByItsParts(String part, String said) throws IOException {
        Path file = folder.resolve("a.zip");
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
            Files.writeString(zip.getPath(part), "x");
        }
        read(file).refused(2, said);
    }
}
