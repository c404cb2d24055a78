package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.diagnostics.BadInputException;
import fairweather.files.data.VintageFiles;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.series.Vintages;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VintagesTest {
    @TempDir
    Path folder;

    private static Vintages read(Path file, Map<String, Integer> published) {
        return VintageFiles.read(List.of(Location.of(file)), name -> true, published)
                .values()
                .iterator()
                .next();
    }

    private Vintages read(String text) {
        return read(Fixtures.write(folder, "y.csv", text), Map.of());
    }

    private static double[] asOf(Vintages vintages, String day) {
        return vintages.asOf(LocalDate.parse(day)).orElseThrow().values();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DATE,Y99Q4,Y00M2\n1999:Q1,1,1\n1999:Q2,2,2\n1999:Q3,3,3.5\n1999:Q4,#N/A,4",
                "observation_date,Y_19991115,Y_20000215\n1999-01-01,1,1\n1999-04-01,2,2\n1999-07-01,3,3.5\n1999-10-01,,4",
                "realtime_start,realtime_end,date,value\n1999-11-15,9999-12-31,1999-01-01,1\n1999-11-15,9999-12-31,1999-04-01,2\n1999-11-15,2000-02-14,1999-07-01,3\n2000-02-15,9999-12-31,1999-07-01,3.5\n2000-02-15,9999-12-31,1999-10-01,4",
                ",realtime_start,date,value\n0,1999-11-15,1999-01-01,1\n1,1999-11-15,1999-04-01,2\n2,1999-11-15,1999-07-01,3\n3,2000-02-15,1999-07-01,3.5\n4,2000-02-15,1999-10-01,4",
                "series,period,vintage,value\ny,1999Q1,1999Q4,1\ny,1999Q2,1999Q4,2\ny,1999Q3,1999Q4,3\ny,1999Q1,2000-02,1\ny,1999Q2,2000-02,2\ny,1999Q3,2000-02,3.5\ny,1999Q4,2000-02,4"
            })
    void everyLayoutSaysTheSame(String text) {
        Vintages vintages = read(text);
        assertThat(vintages.latest().span()).isEqualTo(Span.parse("1999Q1..1999Q4"));
        assertThat(vintages.asOf(LocalDate.parse("1999-11-14"))).isEmpty();
        assertThat(asOf(vintages, "2000-02-14")).containsExactly(1, 2, 3);
        assertThat(asOf(vintages, "2000-02-15")).containsExactly(1, 2, 3.5, 4);
    }

    @Test
    void aShortVintageIsExtendedOnItsOwnBaseAndCountsFromItsDay() {
        Vintages vintages = read(
                Fixtures.write(folder, "y.csv", "DATE,Y00M1,Y00M2\n1999:10,1,\n1999:11,2,\n1999:12,4,40\n2000:01,,50"),
                Map.of("y", 31));
        assertThat(asOf(vintages, "2000-02-28")).containsExactly(1, 2, 4);
        assertThat(asOf(vintages, "2000-02-29")).containsExactly(10, 20, 40, 50);
    }

    @Test
    void aFoldersFileIsKnownAtTheEndOfItsMonth() {
        Fixtures.write(folder, "2000-02.csv", "sasdate,Y\nTransform:,5\n11/1/1999,1\n12/1/1999,2\n1/1/2000,3");
        Fixtures.write(
                folder,
                "FRED-MD_2000m03.csv",
                "sasdate,Y\nTransform:,5\n11/1/1999,1\n12/1/1999,2\n1/1/2000,4\n2/1/2000,5");
        assertThat(asOf(read(folder, Map.of()), "2000-03-30")).containsExactly(1, 2, 3);
        assertThat(asOf(read(folder, Map.of()), "2000-03-31")).containsExactly(1, 2, 4, 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        DATE,Y99Q4,Z;1999:Q1,1,1;1999:Q2,2,2 | `z` names no vintage
        DATE,Y99Q1;1999:Q1,1;1999:Q2,2 | 1999Q2, which had not begun
        DATE,Y99Q3,Y99Q4;1999:Q1,1,1;1999:Q2,2,about 2 | `about 2` in row 3, column 3
        period,vintage,value;1999Q1,soon,1 | row 2, column 2
        period,vintage,value;1999Q1,1999Q4,1;1999Q1,1999Q4,2 | row 3, column 1
        period,vintage,value;1999Q1,1999Q4,one | is not a number
        period,vintage;1999Q1,1999Q4 | needs a column `value`
        """)
    void aBrokenVintageIsNamed(String rows, String message) {
        assertThatThrownBy(() -> read(rows.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSeriesWithoutVintagesIsKnownOnceItsPeriodHasEnded() {
        assertThat(Run.of("simulate", "sample:us-today", "--as-of=2008-11-30", "--trials=100")
                        .succeeded()
                        .err())
                .contains("there are no vintages of", "`gs10_m1`")
                .doesNotContain("`gs10_m2`", "2025");
        assertThat(Run.of("simulate", "sample:us-today", "--as-of=2008-12-01", "--trials=100")
                        .succeeded()
                        .err())
                .contains("`gs10_m2`");
        Run.of("simulate", "sample:us-today", "--as-of=1900-01-01")
                .refused(2, "nothing that was published by 1900-01-01");
        Run.of("simulate", "sample:us-today", "--as-of=2008Q4").refused(2, "is not a day");
    }

    @ParameterizedTest
    @ValueSource(strings = {"us-var", "us-latest", "us-1990", "trend-cycle"})
    void samplesAndWindowsGiveWayToAnEarlierDay(String sample) {
        assertThat(Run.of("simulate", "sample:" + sample, "--as-of=1985-11-15", "--trials=50")
                        .succeeded()
                        .out())
                .contains("over 1985Q4–");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source: our own\n\nseries;period;vintage;value\n;;;persons\ny;01.09.2008;03.10.2008;1.000,5\ny;01.09.2008;17.11.2008;999,5\ny;01.10.2008;17.11.2008;998",
                "period_start_date,Y,realtime_start_date,realtime_end_date\n2008-09-01,1000.5,2008-10-03,2008-11-16\n2008-09-01,999.5,2008-11-17,\n2008-10-01,998,2008-11-17,",
                "Series,Period,Vintage,Value\ny,Sep 2008,10/3/2008,1000.5\ny,Sep 2008,11/17/2008,999.5\ny,Oct 2008,11/17/2008,998\nTotal,,,2998"
            })
    void aTableOfRowsIsReadAsPeopleSaveIt(String text, @TempDir Path own) {
        Vintages read = VintageFiles.read(
                        List.of(Location.of(Fixtures.write(own, "v.csv", text))), name -> true, Map.of())
                .get("y");
        assertThat(read.byDay().keySet()).containsExactly(LocalDate.parse("2008-10-03"), LocalDate.parse("2008-11-17"));
        assertThat(read.byDay().firstEntry().getValue().values()).containsExactly(1000.5);
        assertThat(read.latest()).isEqualTo(Series.of(Period.parse("2008M9"), 999.5, 998));
    }
}
