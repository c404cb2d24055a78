package fairweather.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets its place, its cause and the right exit status, and never a stack trace. */
class BadInputTest {
    private static final String DATA = """
            year,y,x,z,gap,signed
            2000,1,2,5,1,1
            2001,3,3,1,2,2
            2002,2,5,4,,-3
            2003,5,4,2,4,4
            2004,4,8,7,5,5
            2005,7,6,3,6,6
            2006,6,9,9,8,7
            """;

    @TempDir
    Path folder;

    private Run run(String command, String model, String... options) {
        return Run.of(
                command,
                Fixtures.write(folder, "m.model", model),
                "--data",
                Fixtures.write(folder, "d.csv", DATA),
                List.of(options));
    }

    private Run estimate(String equation, String... clauses) {
        return run("estimate", "sample 2001..2006\nequation " + equation + "\n    " + String.join("\n    ", clauses));
    }

    @Test
    void misspeltSeries() {
        estimate("y = a + b*gpa", "coefficients a, b")
                .refused(2, "m.model:2:20", "no series `gpa`; did you mean `gap`?");
    }

    @Test
    void missingValueInTheSample() {
        estimate("y = a + b*gap", "coefficients a, b")
                .refused(2, "m.model:2:20", "equation `y`", "`gap` has no value in 2002");
    }

    @Test
    void logOfANegativeNumber() {
        estimate("y = a + b*log(signed)", "coefficients a, b")
                .refused(2, "m.model:2:20", "`log(signed)`", "negative number, -3", "2002");
    }

    @Test
    void collinearRegressors() {
        estimate("y = a*x + b*z + c*(x - z)", "coefficients a, b, c")
                .refused(2, "m.model:2:", "collinear", "`x - z`", "`x` and `z`");
    }

    @Test
    void tooFewInstruments() {
        estimate("y = a + b*x + c*z", "coefficients a, b, c", "instruments 1, z")
                .refused(2, "m.model:2:", "too few instruments", "2 for 3");
    }

    @Test
    void variableDeterminedTwice() {
        run("check", "identity y = x\nidentity y = z").refused(2, "m.model:2:10", "`y` is determined twice", "line 1");
    }

    @Test
    void modelWithNoSolution() {
        run("solve", "identity y = y^2 + x", "--from", "2003", "--horizon", "1")
                .refused(1, "m.model:1:", "does not solve in 2003", "`y`");
    }

    @Test
    void missingOrEmptyFile() {
        Run.of("check", folder.resolve("nothing.model")).refused(2, "nothing.model", "no such file");
        run("check", " \n").refused(2, "m.model", "empty");
        Run.of("estimate", "sample:klein", "--data", Fixtures.write(folder, "e.csv", ""))
                .refused(2, "e.csv", "empty");
    }

    @Test
    void onePassReportsEveryFault() {
        run("check", "identity y = x +\nidentity q = zz*2\nevent A = y > 1\nidentity r = x(1)")
                .refused(2, "m.model:1:", "m.model:2:14", "m.model:3:", "window function", "m.model:4:14", "lead");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --trials=0             | from 1 to
            --trials=1e99          | whole number
            --horizon=99999        | horizon is from 1
            --sources=ux           | not a set of sources
            --errors=student:2     | more than 2 degrees
            --from=1937Q1          | the data are annual
            --from=1800            | has no value in
            --event=A=any(xx > 1)  | did you mean `x`
            --table=nope           | no table `nope`
            --nope                 | --nope
            """)
    void badOption(String option, String cause) {
        Run.of("simulate", "sample:klein", option.startsWith("--trials") ? List.of() : "--trials=10", option)
                .refused(2, cause);
    }

    @Test
    void limitsAreRefused() {
        run("check", "identity q = " + "(".repeat(201) + "x" + ")".repeat(201)).refused(2, "nested more than 200");
        run("check", "identity q = x(-401)").refused(2, "at most 400");
        run(
                        "check",
                        IntStream.range(0, 20_001)
                                .mapToObj(i -> "identity q" + i + " = x")
                                .collect(joining("\n")))
                .refused(2, "20,000");
        run("check", "#".repeat(10_000_001)).refused(2, "10 MB");
    }

    @Test
    void aLongFlatSumIsNotNesting() {
        String model = "identity q = x" + " + x".repeat(4999);
        Run solved = run("solve", model, "--from=2006", "--horizon=1", "--table=paths")
                .succeeded();
        assertThat(Row.parse(solved.out()).get(0).number("value")).isEqualTo(45_000);
    }
}
