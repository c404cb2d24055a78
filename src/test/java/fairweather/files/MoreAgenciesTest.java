package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoreAgenciesTest {
    private static final String COUNTRIES =
            ",,2001,2002;North,Output,1,2;North,Prices,3,4;North,Jobs,5,6;South,Output,7,8;South,Prices,9,10;South,Jobs,11,12";

    @TempDir
    Path folder;

    private Path file(String rows) {
        return Fixtures.write(folder, "d.csv", rows.replace(';', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Perioden,x;2020KW01,1;2020KW02,2 | x | 2020Q2
        Perioden,x;2020MM01,1;2020MM02,2 | x | 2020M2
        ,201910월,201911월;x,1,2 | x | 2019M11
        date,x;0001Q1,1;0001Q2,2 | x | 0001Q2
        date,x;2020Q1,#N/A N/A;2020Q2,2 | x | 2020Q2
        realtime_start,date,x;2018-04-28,2018-01-01,1;2018-07-28,2018-04-01,2;2018-10-28,2018-07-01,3 | x | 2018Q2
        ACTION,TIME_PERIOD,OBS_VALUE;R,2020-Q1,2;D,2020-Q2,;R,2020-Q3,3 | d | 2020Q1
        TIME_PERIOD,OBS_VALUE;2020-W01,0;2020-W02,1;2020-W03,2;2020-W04,3;2020-W05,4;2020-W06,9 | d | 2020M1
        Price index,;,;2020M01,1;2020M02,2 | price_index | 2020M2
        date,x,y;2020Q1,2,7/9;2020Q2,3,8 | x | 2020Q1
        """)
    void aTwoStandsInItsPeriod(String rows, String series, String period) {
        assertThat(Fixtures.data(file(rows)).get(series).get(Period.parse(period)))
                .isEqualTo(2);
    }

    @Test
    void aBadColumnIsLeftOutWithAWarning() {
        assertThat(Run.of("data", file("date,x,y;2020Q1,2,7/9;2020Q2,3,8"))
                        .succeeded()
                        .err())
                .contains("warning: a series is left out", "`7/9` in row 2, column 3");
    }

    @Test
    void thirdsOfAYearAreNotQuarters() {
        Run.of("data", file("t,x;2015-T1,1;2015-T2,2;2015-T3,3;2016-T1,4")).refused(2, "a third of a year");
        assertThat(Fixtures.data(file("t,x;2015-T2,1;2015-T3,2;2015-T4,3"))
                        .span()
                        .toString())
                .isEqualTo("2015Q2..2015Q4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Year,Quarter,x;2023-24,Q1,7;2022-23,Q4,6;,Q3,5 | april | 2023Q2
        t,x;2022-23 Q4,6;2023-24 Q1,7 | july | 2023Q3
        t,x;Q4 FY23,6;Q1 FY24,7 | october_before | 2023Q4
        Fiscal year,Quarter,x;2023,Q4,6;2024,Q1,7 | april | 2024Q2
        """)
    void fiscalQuartersAreAskedAbout(String rows, String start, String period) {
        Run.of("data", file(rows)).refused(2, "fiscal quarters", "--fiscal-year", "`" + start + "`");
        assertThat(Run.of("data", file(rows), "--fiscal-year", start, "--table=series")
                        .succeeded()
                        .out())
                .contains(period + ",7");
    }

    @Test
    void aNameKeepsWhatTellsItsSeriesApart() {
        assertThat(Fixtures.data(file(COUNTRIES)).get("south_output").values()).containsExactly(7, 8);
        String label = "Raw figures with no seasonal adjustment and no calendar adjustment at all";
        Dataset data =
                Fixtures.data(file("kind,geo,TIME_PERIOD,OBS_VALUE;#,North,2020,10;#,South,2020,20;Other,South,2020,30"
                        .replace("#", label)));
        assertThat(data.names())
                .hasSize(3)
                .anyMatch(name -> name.matches("raw_.*_south") && data.get(name).values()[0] == 20);
    }

    @Test
    void aModelMayStillUseTheNameThatASeriesOnceHad() {
        Path model = Fixtures.write(folder, "m.model", "identity y = output_2\n");
        assertThat(Run.table("paths", "solve", model, "--data", file(COUNTRIES), "--from=2002", "--horizon=1")
                        .get(0)
                        .number("value"))
                .isEqualTo(8);
    }

    @Test
    void downloadsAreUnpacked() throws IOException {
        byte[] text = "year,x\n2000,1\n2001,2\n".getBytes(StandardCharsets.UTF_8);
        Path gzip = folder.resolve("d.csv.gz");
        Path zip = folder.resolve("d.zip");
        try (OutputStream one = new GZIPOutputStream(Files.newOutputStream(gzip));
                ZipOutputStream other = new ZipOutputStream(Files.newOutputStream(zip))) {
            one.write(text);
            other.putNextEntry(new ZipEntry("Metadata.csv"));
            other.write("year,notes\n2000,100000\n2001,200000\n".getBytes(StandardCharsets.UTF_8));
            other.putNextEntry(new ZipEntry("../data.csv"));
            other.write(text);
        }
        for (Path packed : List.of(gzip, zip)) {
            assertThat(Fixtures.data(packed).get("x").values()).containsExactly(1, 2);
        }
        assertThat(Run.of("data", zip, "--sheet=Metadata.csv").succeeded().out())
                .contains("notes");
        Run.of("data", zip, "--sheet=other.csv").refused(2, "no file `other.csv`");
        Run.of("data", Files.write(gzip, Arrays.copyOf(Files.readAllBytes(gzip), 20)))
                .refused(2, "cut short");
    }
}
