package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.files.project.ModelFile;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.KleinDeck;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small decks of our own, around Klein's Model I. */
class DeckTest {

    @TempDir
    Path folder;

    private Path deck(String more) {
        return KleinDeck.write(folder, more);
    }

    private Dataset data(String more) {
        return ModelFile.read(Location.of(deck(more))).deck().orElseThrow().data();
    }

    private static double[] column(List<Row> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    @Test
    void itGivesTheReferenceEstimatesUnderTheRegressorsNames() {
        List<Row> ours = Run.table("coefficients", "estimate", deck(""));
        List<Row> expected = Row.read(Fixtures.REFERENCE.resolve("klein/coefficients.csv"));
        assertThat(ours).hasSameSizeAs(expected);
        IntStream.range(0, ours.size())
                .forEach(i -> Tolerance.assertSame(ours.get(i), expected.get(i), "estimate", "std_error"));
        assertThat(ours.get(2).text("name")).isEqualTo("p(-1)");
        assertThat(Run.of("check", deck("")).succeeded().err()).contains("skipped: SOLVE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G ;/1/2 | 1 | 2
            G SAMEVALUE/7. | 7 | 7
            G CHGSAMEABS/1 | 14.8 | 15.8
            G CHGSAMEPCT/.5 | 20.7 | 31.05
            G CHGDIFABS/1/-2 | 14.8 | 12.8
            G CHGDIFPCT/1/-.5 | 27.6 | 13.8
            G ADDSAMEABS/1 | 14.8 | 14.8
            G ADDSAMEPCT/.5 | 20.7 | 20.7
            G ADDDIFABS/1/2 | 14.8 | 15.8
            G ADDDIFPCT/1/2 | 27.6 | 41.4
            T CHGSAMEPCT/0/G/.5 | 20.7 | 31.05
            """)
    void changesPastTheDataBecomeData(String lines, double first, double second) {
        Dataset data = data("SMPL 1942 1943; EXTRAPOLATE; CHANGEVAR;\n" + lines.replace('/', '\n') + "\n;\n");
        assertThat(data.get("g").values(Span.parse("1941..1943")))
                .containsExactly(new double[] {13.8, first, second}, within(1e-12));
        assertThat(data.get("x").observed()).contains(Span.parse("1920..1941"));
    }

    @Test
    void createTakesCoefficientsLeadsAndItsOwnPast() {
        Dataset data = data("CREATE B=COEF(2,1); CREATE F=G(1); CREATE S=0; SMPL 1922 1924; CREATE S=S(-1)+2**2;");
        Period year = Period.parse("1924");
        assertThat(data.get("b").get(year)).isCloseTo(0.017302, within(1e-6));
        assertThat(data.get("f").get(year)).isEqualTo(data.get("g").get(year.plus(1)));
        assertThat(data.get("s").get(year)).isEqualTo(12);
    }

    @Test
    void textPastedFromAPageOrATerminalIsTheSameDeck() {
        Path deck = deck("");
        String pasted = Fixtures.text(deck)
                .replace(' ', '\u00a0')
                .replace('-', '−')
                .replace("IDENT", "\u001b[32mIDENT\u001b[0m");
        assertThat(Run.table("paths", "solve", Fixtures.write(folder, "pasted.inp", pasted), "--from=1937"))
                .isEqualTo(Run.table("paths", "solve", deck, "--from=1937"));
    }

    @ParameterizedTest
    @CsvSource({"0.25820000001E+03", "-0.12345678901E-09", ".1", "123456789012345", "0.1234567890123456789", "7.E+12"})
    void aValueIsReadToItsLastBit(String number) {
        Dataset data = data("LOADDATA FILE=KEYBOARD;\nSMPL 1930 1930;\nLOAD Z;\n" + number + " 'END'\nEND;");
        assertThat(data.get("z").get(Period.parse("1930"))).isEqualTo(Double.parseDouble(number));
    }

    @Test
    void dataMayBeInlineInFreeFormat() {
        Dataset data = data("LOADDATA FILE=KEYBOARD;\nSMPL 1930 1932;\nLOAD G Z;\n1,2,,2*5\n-99 'END'\nEND;");
        assertThat(data.get("z").values(Span.parse("1930..1932"))).containsExactly(2, 5, Double.NaN);
    }

    @Test
    void forecastSettingsLeaveHistoryAlone() {
        String forecast =
                "SMPL 1942 1945; EXOGENOUS VARIABLE=I; EXTRAPOLATE; GENR T=.1*X(-1);\nCHANGEVAR;\nI SAMEVALUE\n3\n;\n";
        List<Row> history = Run.table("paths", "solve", deck(""), "--from=1937");
        assertThat(Run.table("paths", "solve", deck(forecast), "--from=1937")).isEqualTo(history);
        assertThat(column(
                        Run.table("paths", "solve", deck(forecast), "--horizon=2", "--show=i", "--show=t/x(-1)"),
                        "value"))
                .containsExactly(new double[] {3, 3, 0.1, 0.1}, within(1e-12));
    }

    @Test
    void aChangeToHistoryAfterEstimationIsAScenario() {
        String experiment = "SMPL 1937 1937; CHANGEVAR;\nG ADDSAMEABS\n1\n;\n";
        List<Row> estimates = Run.table("coefficients", "estimate", deck(""));
        assertThat(Run.table("coefficients", "estimate", deck(experiment))).isEqualTo(estimates);
        Row path = Run.table("paths", "solve", deck(experiment), "--from=1937", "--show=g")
                .get(0);
        assertThat(path.number("value")).isCloseTo(path.number("actual") + 1, within(1e-12));
    }

    @Test
    void anLhsOnItsOwnVariableIsAFloor() {
        assertThat(column(
                        Run.table(
                                "paths",
                                "solve",
                                deck("LHS I=(ABS(I-9)+I-9)/2+9;"),
                                "--from=1932",
                                "--horizon=1",
                                "--show=i"),
                        "value"))
                .containsExactly(new double[] {9}, within(1e-9));
    }

    @Test
    void importGivesTheSameResultsAndOverwritesNothing() {
        Path deck = deck("SMPL 1940 1941; ADDFACT VARIABLE=C;\n1\n-2\n");
        Run.of("import", deck, "--out", folder).succeeded();
        List<String> options = List.of("--from=1937", "--trials=200");
        assertThat(Run.table("forecast", "simulate", folder.resolve("job.model"), options))
                .isEqualTo(Run.table("forecast", "simulate", deck, options));
        assertThat(folder.resolve("job.model"))
                .content()
                .contains("adjust c by 1, -2 in 1940..1941", "exogenous a, one: fixed");
        Fixtures.write(folder, "job.model", "edited");
        Run.of("import", deck, "--out", folder).refused(2, "--overwrite");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NLEQ C=COEF(1,1); | would change the model
            GENER Z=1; | did you mean `GENR`
            GENR Z=LOG(WPP); | did you mean `wp`
            IDENT Z=NOPE+1; | no series `nope`
            CREATE Z=(1+; | expected a number
            CREATE Z=COEF(9,1); | has 4 coefficients
            INPUT FILE=JOB.INP; | cannot include itself
            LOADDATA FILE=GONE.DAT; | no such file
            SMPL 1900 1941; | reaches outside
            SMPL 1921.1 1941.4; | is not a year
            EXOGENOUS VARIABLE=G; | not on the left
            SOLVE DYNAMIC BOGUS;            | has no option `BOGUS`
            SOLVE DYNAMIC SMPL 1930 1931;   | is a `;` missing
            SETUPEST ALT2SLX;               | did you mean `ALT2SLS`
            SETUPSOLVE TESTEQS;             | `TESTEQS` would change
            STOSIM RETURNY;                 | `RETURNY` would change
            SETLA 407 1;                    | would change the model
            CREATE Z=1; the constant;       | `@` in column 1
            CREATE Z=SQRT(G);               | has no `SQRT`
            CREATE Z=G*1E-3;                | no exponent
            CREATE Z=G*-T;                  | in parentheses
            EQ 1 C ONE NOPE;                | no series `nope`
            EQ 1 C ONE P (-1);              | expected a term
            EQ 1 FSR ONE G RHO=1;           | reads `RHO` only
            LHS X=2*I; GENR I=X;            | undo each other
            SMPL 1942 1943; SOLVE NORESET; ZEROU; | add `OUTSIDE`
            2SLS; EST 7; END; | equation 7
            CREATE Z=1 | no `;`
            """)
    void aFaultNamesItsLine(String command, String message) {
        Run.of("estimate", deck(command)).refused(2, "job.inp:24:", message);
    }
}
