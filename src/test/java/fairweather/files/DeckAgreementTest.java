package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small decks, against what the Fair-Parke program makes of them. */
class DeckAgreementTest {
    private static final Path DECKS = Path.of("src/test/resources/decks");
    private static final List<String> BLOCKS = List.of(Fixtures.text(DECKS.resolve("solutions.txt"))
            .replaceAll("(?m)^#.*\\n", "")
            .split("\n\n"));
    /** Half a unit in the sixth digit, at its largest. */
    private static final double SIX_DIGITS = 5e-6;

    @TempDir
    Path folder;

    private static Path deck(String name) {
        return DECKS.resolve(name + ".TXT");
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" "))
                .mapToDouble(word -> word.equals(".") ? Double.NaN : Double.parseDouble(word))
                .toArray();
    }

    private static void assertSame(double[] ours, double[] expected, double relative) {
        assertThat(ours).hasSameSizeAs(expected);
        for (int i = 0; i < ours.length; i++) {
            if (Double.isNaN(expected[i])) {
                assertThat(ours[i]).isNaN();
            } else {
                assertThat(ours[i]).isCloseTo(expected[i], within(relative * Math.abs(expected[i]) + 1e-9));
            }
        }
    }

    private static void assertSolves(Path deck, String from, String series, String values, double relative) {
        double[] expected = numbers(values);
        assertSame(
                Run.table("paths", "solve", deck, "--from", from, "--horizon", expected.length, "--show", series)
                        .stream()
                        .mapToDouble(row -> row.number("value"))
                        .toArray(),
                expected,
                relative);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ANNADD      | 2000Q1 | w | 100 100 102.411 102.411 100 100
            ANNYEAR     | 2000   | w | 100 102.411 104.881 100
            COL80B      | 2000Q1 | w | 3 5 4 6 8 7
            DOLLAR      | 2000Q1 | w | 3 5 4 6 8 7
            CHGINHERIT2 | 2000Q1 | w | 3 5 6 6 8 7
            SQRTVAR     | 2000Q2 | w | 3 5 4 6 8
            COMMENTINDE | 2000Q1 | w | 3 3 3 3 3 3
            KEEPOLD     | 2000Q2 | w | 3 5 5 6 8
            M99         | 2000Q1 | v | . . . . . .
            SETSPA60    | 2000Q1 | w | 2 3 0 5 6 7
            POW         | 2000Q1 | w | 1 729 64 64 15625 4096
            CAPDEF      | 2000Q1 | w | 1 2 3 4 5 6
            CHGVALCOMMA | 2000Q1 | w | 3 5 50 30 8 7
            CHGBLANK    | 2000Q1 | w | 3 5 0 0 8 7
            SELFNEW     | 2000Q1 | w | 3 5 4 6 8 7
            NEG         | 2000Q1 | w | -3 -5 -4 -6 -8 -7
            LONGNAME    | 2000Q1 | w | 3 5 4 6 8 7
            ODDNAME     | 2000Q1 | w | 6 10 8 12 16 14
            SPLITNAME   | 2000Q1 | w | 3000 5000 4000 6000 8000 7000
            COL80       | 2000Q1 | v | 4 6 5 7 9 8
            LOADEND     | 2000Q1 | w | 1 2 3 4 5 6
            LOADAFTER   | 2000Q1 | w | 1 2 3 4 5 6
            LOADEXP     | 2000Q1 | w | 150 0.25 10 4 4 6
            LOADNULL    | 2000Q1 | w | 1 9 3 9 9 6
            LOADFMT     | 2000Q1 | w | 11 12 13 14 15 16
            LOADDEFAULT | 2000Q1 | w | 1 2 3 4 5 6
            OBS1        | 1901   | w | 100 100 100 100 100 100
            MONTHOCT    | 2000M9 | w | 100 5 5 100
            AUTOREG     | 2000Q1 | w | 3 5 4 6 8 7
            EQPRINT     | 2000Q1 | w | 3 5 4 6 8 7
            SMPLBARE    | 2000Q1 | w | 3 5 4 6 8 7
            TABLE8      | 2000Q1 | w | 3 5 4 6 8 7
            """)
    void theImportedData(String name, String first, String series, String values) {
        double[] expected = numbers(values);
        Run.of("import", deck(name), "--out", folder).succeeded();
        assertSame(
                Fixtures.data(folder.resolve(name + ".csv"))
                        .get(series)
                        .values(Span.of(Period.parse(first), expected.length)),
                expected,
                SIX_DIGITS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IVRHODEF    | 5.34155 1.37304 -0.676637
            MISSING99   | 5.90909 1.31818
            MODEQABSENT | 5.8928 1.3191
            """)
    void theEstimates(String name, String values) {
        assertSame(
                Run.table("coefficients", "estimate", deck(name)).stream()
                        .mapToDouble(row -> row.number("estimate"))
                        .toArray(),
                numbers(values),
                SIX_DIGITS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADD2        | 2004Q1 | y | 31.1404 31.542 31.6834 31.7332
            CREATEU     | 2003Q1 | y | 25.8612 29.1645 32.2713 31.3089
            ENDO        | 2004Q1 | y | 30 30 31.1404 31.542
            GENRSUB     | 2004Q1 | y | 45.7811 51.3383 53.2953 53.9844
            EQIDENT     | 2004Q1 | y | 38 38 38 38
            LHSSAMEEXO  | 2004Q1 | y | 32 32 32 32
            GENRCOEF    | 2004Q1 | w | 16.3632 16.3632 16.3632 16.3632
            HISTEXO     | 2004Q1 | y | 70.3536 36.5867 33.2069 32.8686
            LATEDATA    | 2004Q2 | y | 38.1833 34.0221 32.5567
            IDENTCOEF   | 2004Q1 | w | 16.3632 16.3632 16.3632 16.3632
            NORESET     | 2004Q1 | y | 31.1404 31.542 31.6834 31.7332
            """)
    void theSolutionOfTheDeckAndOfItsImport(String name, String from, String series, String values) {
        assertSolves(deck(name), from, series, values, SIX_DIGITS);
        Run.of("import", deck(name), "--out", folder).succeeded();
        assertSolves(folder.resolve(name + ".model"), from, series, values, SIX_DIGITS);
    }

    static List<String> experiments() {
        return BLOCKS.subList(1, BLOCKS.size());
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void theSolutionOfAnExperiment(String block) {
        List<String> lines = block.lines().toList();
        String[] window = lines.get(1).split(" ");
        Path deck = Fixtures.write(
                folder,
                "job.inp",
                "%s\n%s\nSMPL %s %s;\nSOLVE DYNAMIC OUTSIDE NORESET;\n"
                        .formatted(BLOCKS.get(0), lines.get(0).replace('|', '\n'), window[1], window[2]));
        List<String[]> paths =
                lines.stream().skip(2).map(line -> line.split(": ")).toList();
        List<Row> ours = Run.table(
                "paths",
                "solve",
                deck,
                "--from",
                window[1].replace('.', 'Q'),
                "--horizon",
                numbers(paths.get(0)[1]).length,
                paths.stream().map(path -> "--show=" + path[0]).toList());
        paths.forEach(path -> assertSame(
                ours.stream()
                        .filter(row -> row.text("series").equals(path[0]))
                        .mapToDouble(row -> row.number("value"))
                        .toArray(),
                numbers(path[1]),
                1e-6));
    }

    @Test
    void aChangeToHistoryCountsOnceInAWindowThatIncludesIt() {
        List<Row> path = Run.table("paths", "solve", deck("HISTEXO"), "--from=2003Q4", "--horizon=2", "--show=y");
        double[] b = Run.table("coefficients", "estimate", deck("HISTEXO")).stream()
                .mapToDouble(row -> row.number("estimate"))
                .toArray();
        assertThat(path.get(1).number("value"))
                .isCloseTo(b[0] + b[1] * 50 + b[2] * path.get(0).number("value"), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOGLHS     | 14 | LOGLHS
            HAYSIMSRHO | 16 | HAYSIMSRHO
            WHITE      | 16 | WHITE
            NW         | 16 | MA
            """)
    void anOptionThatWouldChangeTheEstimatesIsRefused(String name, int line, String option) {
        Run.of("estimate", deck(name)).refused(2, name + ".TXT:" + line + ":", "`" + option + "`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SDIAG       | 18 | in spite of `SDIAG`
            IVRHODEF    | 16 | standard errors are not
            COL80B      | 14 | past column 80
            MODEQABSENT | 15 | cannot be dropped
            EQIDENT     | 19 | overrides the `EQ`
            SETSPA60    | 14 | never given
            """)
    void anOddityIsPointedOut(String name, int line, String message) {
        assertThat(Run.of("import", deck(name), "--out", folder)
                        .succeeded()
                        .err()
                        .lines())
                .anySatisfy(note -> assertThat(note).contains(name + ".TXT:" + line + ":", message));
    }
}
