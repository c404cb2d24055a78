package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastersFilesTest {
    @TempDir
    Path folder;

    private static DataFiles read(Optional<Frequency> wanted, DataSource... sources) {
        return DataFiles.read(Optional.empty(), List.of(sources), wanted);
    }

    private DataSource file(String name, String text) {
        return DataSource.of(Location.of(Fixtures.write(folder, name, text)));
    }

    @Test
    void aQuarterlyColumnIsQuarterlyAndAMissingMonthIsBridged() {
        StringBuilder text = new StringBuilder("month,gdp,rate\n");
        for (int month = 1; month <= 14; month++) {
            text.append("%s,%s,%s\n"
                    .formatted(
                            Period.parse("2019M12").plus(month),
                            month % 3 == 0 ? 100 + month : "",
                            month == 5 ? "" : month * month));
        }
        DataSource source = file("m.csv", text.toString());
        DataFiles quarterly = read(Optional.of(Frequency.QUARTERLY), source);
        Dataset data = quarterly.required().orElseThrow();
        assertThat(data.get("gdp").values(Span.parse("2020Q1..2020Q4"))).containsExactly(103, 106, 109, 112);
        assertThat(data.get("rate").get(Period.parse("2020Q2"))).isEqualTo((16 + 36) / 2.0);
        assertThat(data.get("rate").has(Period.parse("2021Q1"))).isFalse();
        assertThat(quarterly.notes()).anyMatch(note -> note.message().contains("`rate` lacks a month in 2020Q2"));
        assertThat(read(Optional.empty(), source).required().orElseThrow().frequency())
                .isEqualTo(Frequency.MONTHLY);
    }

    @Test
    void filesMayDisagreeOnASeriesThatTheModelDoesNotName() {
        file("a.csv", "year,y,pop\n2000,1,5\n2001,3,6\n2002,2,7\n");
        file("b.csv", "year,x,pop\n2000,1,5\n2001,2,6.1\n2002,4,7\n");
        String model = "data \"a.csv\", \"b.csv\"\nequation y\n regressors x\n";
        assertThat(Run.of("estimate", Fixtures.write(folder, "m.model", model))
                        .succeeded()
                        .err())
                .contains("`pop` in 2001 is 6.1", "`pop_1` and `pop_2`");
        Run.of("estimate", Fixtures.write(folder, "m.model", model + "show y/pop\n"))
                .refused(2, "`pop` in 2001 is 6.1");
    }

    private static void fill(Worksheet sheet, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    @Test
    void aWorkbookGivesAllItsSheets() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            fill(book.newWorksheet("Notes"), "About these data");
            fill(book.newWorksheet("Accounts"), "quarter,gdp,index", "2020Q1,10,1", "2020Q2,11,2");
            fill(
                    book.newWorksheet("Monthly"),
                    "month,rate,index",
                    "2020M1,1,7",
                    "2020M2,2,7",
                    "2020M3,6,7",
                    "2020M4,1,7");
            fill(book.newWorksheet("Annual"), "year,pop", "2019,5", "2020,6");
        }
        DataFiles files = read(
                Optional.empty(), new DataSource(Location.of(file), ReadOptions.DEFAULT.withSheet(Optional.of("*"))));
        Dataset data = files.required().orElseThrow();
        assertThat(data.names()).containsExactly("gdp", "accounts_index", "rate", "monthly_index");
        assertThat(data.get("rate").get(Period.parse("2020Q1"))).isEqualTo(3);
        assertThat(files.notes().toString()).contains("`Notes`", "`Annual`");
    }

    @Test
    void fredsCodesGetLabelsOnlyAmongTheirLike() {
        assertThat(DataFiles.read(file("f.csv", "sasdate,GDPC1,PCEPILFE,UNRATE\n2020Q1,1,2,3\n2020Q2,1,2,3\n")
                                .location())
                        .label("pcepilfe"))
                .startsWith("Core ");
        assertThat(DataFiles.read(file("uk.csv", "date,RPI,ABMI,MGSX\n2020Q1,1,2,3\n2020Q2,1,2,3\n")
                                .location())
                        .label("rpi"))
                .isEqualTo("RPI");
    }

    @ParameterizedTest
    @ValueSource(strings = {"us-2026/2026-02-QD.csv", "us-2026/2026-02-MD.csv"})
    void everySeriesOfFredsDatabasesHasALabel(String name) {
        Dataset data = Fixtures.data(Fixtures.outside(name));
        assertThat(data.names()).noneMatch(series -> data.label(series).equalsIgnoreCase(series));
    }

    @Test
    void aLongCodeThatRunsSomewhereIsMissingEverywhere() {
        Dataset coded = read(Optional.empty(), file("a.csv", "year,a,b\n1999,99999,1\n2e3,99999,2\n2001,3,99999\n"))
                .required()
                .orElseThrow();
        Span years = Span.parse("1999..2001");
        assertThat(coded.get("a").observed()).contains(Span.parse("2001..2001"));
        assertThat(coded.get("b").observed()).contains(Span.parse("1999..2000"));
        Dataset real = read(Optional.empty(), file("b.csv", "year,a\n1999,99998\n2000,99999\n2001,100002\n"))
                .required()
                .orElseThrow();
        assertThat(real.get("a").values(years)).containsExactly(99998, 99999, 100002);
    }
}
