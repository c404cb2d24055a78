package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairweather.application.Loader;
import fairweather.estimation.Estimation;
import fairweather.files.project.ModelFile;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.language.Model;
import fairweather.language.Scenario;
import fairweather.language.StatementPrinter;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Foreign;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EviewsTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Fixtures.outside("eviews/" + name);
    }

    /** The largest gap from EViews' own solution, as a share of each series' size. The window's endogenous data are blanked first, unless lags are to be read there. */
    private static double gapFromStored(String country, String span, boolean staticLags, UnaryOperator<String> edit) {
        ModelFile file = ModelFile.read(Location.of(file(country + "_modelflow.wf2")));
        Dataset data = file.ownData().orElseThrow();
        Span window = Span.parse(span);
        Model model = file.withText(edit.apply(file.text().text())).text().check(data);
        Dataset blank = data.with(model.endogenous().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Series.of(
                                data.span(),
                                period -> staticLags || period.isBefore(window.first())
                                        ? data.get(name).get(period)
                                        : Double.NaN))));
        ForecastSettings settings = new ForecastSettings(
                Optional.of(window.first()),
                OptionalInt.of(window.length()),
                BasePath.ACTUAL,
                8,
                staticLags,
                Scenario.BASELINE);
        return Forecast.solve(Estimation.run(model, blank), settings).series().stream()
                .mapToDouble(one -> {
                    double[] stored = data.get(one.shown().text() + "_0").values(window);
                    double size = Arrays.stream(stored).map(Math::abs).max().orElseThrow() + 1e-9;
                    return IntStream.range(0, stored.length)
                            .mapToDouble(
                                    i -> Math.abs(stored[i] - one.solution().get(window.get(i))) / size)
                            .max()
                            .orElseThrow();
                })
                .max()
                .orElseThrow();
    }

    /** Bolivia's stored solution is static, and its data for 2025 are not that solution, so a dynamic one parts from it in 2026. */
    @ParameterizedTest
    @CsvSource({
        "Simple, 2016..2030, false",
        "PAKSoln, 2015..2054, false",
        "MDAsoln, 2014..2025, false",
        "bolsoln, 2015..2025, false",
        "bolsoln, 2015..2030, true"
    })
    void itGivesEviewsOwnSolution(String country, String span, boolean staticLags) {
        assertThat(gapFromStored(country, span, staticLags, text -> text)).isLessThan(1e-5);
    }

    /** Its one {@code @mean} is written over 2000–2020, but the stored solution has the mean to 2019. */
    @Test
    void angolaAgreesOnceItsMeanIsTheOneThatEviewsUsed() {
        Dataset data = Fixtures.data(file("agosoln_modelflow.wf2"));
        double to2019 = Span.parse("2002..2019").periods().stream()
                .mapToDouble(year -> data.get("agobncabfundcd").get(year)
                        / data.get("agonygdpmktpcd").get(year))
                .average()
                .orElseThrow();
        assertThat(gapFromStored(
                        "agosoln",
                        "2016..2040",
                        false,
                        text -> text.replaceFirst("(parameter value\\d+_in_2020 = ).*", "$1" + to2019)))
                .isLessThan(1e-5);
    }

    /** Its errors are given far larger sizes than history bears out. */
    @Test
    void pakistansCertainRecessionIsCalledImplausible() {
        assertThat(Run.of(
                                "simulate",
                                file("PAKSoln_modelflow.wf2"),
                                "--sources=u",
                                "--trials=500",
                                "--event=A=any(growth(paknygdpmktpkn) < 0)")
                        .succeeded()
                        .err())
                .contains("though it happened in none of 33 past windows", "has a standard error of");
    }

    @Test
    void theShockAndTheProbabilityAreThoseOfAnotherSolver() {
        Path questions = Fixtures.write(
                folder,
                "q.model",
                "include "
                        + StatementPrinter.quoted(
                                file("PAKSoln_modelflow.wf2").toAbsolutePath().toString())
                        + "\nwindow 2023..2030\nscenario s\n adjust pakneconprvtkn by 0.02 in 2024\n");
        List<Row> paths = Run.table("paths", "solve", questions, "--scenario=s");
        Row.read(file("expected-pak.csv"))
                .forEach(row -> Tolerance.assertSame(row.matchIn(paths, "series", "period"), row, "value"));
        // The other solver drew the errors independently.
        Run.of("import", file("Simple_modelflow.wf2"), "--out", folder).succeeded();
        String independent = Fixtures.text(folder.resolve("Simple_modelflow.model"))
                .replaceAll(" *correlation of residuals.*\n", "");
        Tolerance.assertSameProbability(
                Run.table(
                                "probabilities",
                                "simulate",
                                Fixtures.write(folder, "independent.model", independent),
                                "--from=2023",
                                "--horizon=5",
                                "--sources=u",
                                "--event=slow=any(dlog(y) < 0.03)")
                        .get(0),
                Row.read(file("expected-simple.csv")).get(0),
                400_000);
    }

    @Test
    void moldovasLinkedModelDrawsItsCoefficientsBeforeAndAfterImport() {
        List<String> options = List.of("--sources=c", "--trials=200", "--horizon=1", "--show=mdanygdpmktpkn");
        List<Row> direct = Run.table("forecast", "simulate", file("MDAsoln_modelflow.wf2"), "--model=mda_ep", options);
        assertThat(direct.get(0).number("std_error")).isGreaterThan(100);
        Run.of("import", file("MDAsoln_modelflow.wf2"), "--model=MDA_EP", "--out", folder)
                .succeeded();
        assertThat(Run.table("forecast", "simulate", folder.resolve("MDAsoln_modelflow.model"), options))
                .isEqualTo(direct);
    }

    @ParameterizedTest
    @CsvSource({"Simple, 18", "PAKSoln, 956"})
    void aBinaryWorkfileHasTheSeriesOfItsJson(String name, int count) {
        Dataset json = Fixtures.data(file(name + "_modelflow.wf2"));
        assertThat(Fixtures.data(file(name + ".wf1")).asMap())
                .hasSize(count)
                .allSatisfy((series, values) -> assertThat(values).as(series).isEqualTo(json.get(series)));
        Run.of("solve", file(name + ".wf1")).refused(2, "save it as a .wf2");
    }

    @Test
    void theObrsTextListsWhatItLacks() {
        Path obr = file("obr_model_code_october_2025.txt");
        assertThat(Run.table("needed", "check", obr))
                .extracting(row -> row.text("series"))
                .contains("cons", "pbrent", "eesc_a")
                .doesNotContain("consps");
        Run.of("solve", obr, "--data", Fixtures.SAMPLES.resolve("us-quarterly.csv"))
                .refused(2, "the data lack 34", "adjw, aic");
    }

    @Test
    void aLinkedEquationBringsItsEstimatesAndAScenarioItsOverridesAndExclusions() {
        Path workfile = Fixtures.write(folder, "w.wf2", Foreign.WORKFILE);
        assertThat(Run.table("paths", "solve", workfile, "--show=z", "--scenario=more"))
                .extracting(row -> row.text("period") + " " + row.number("value"))
                .containsExactly("2000Q4 91.0", "2001Q1 9.0");
        List<Row> rows = Run.table("forecast", "simulate", workfile, "--show=y", "--horizon=1", "--sources=u,c");
        assertThat(rows.get(0).number("std_error")).isCloseTo(0.5, withinPercentage(1));
        assertThat(rows.get(1).number("std_error")).isCloseTo(Math.sqrt(0.07), withinPercentage(1));
        Run.of("solve", workfile, "--model=other").refused(2, "`M` and `SMALL`");
    }

    @Test
    void aProjectKeepsTheModelThatWasChosen() {
        Path project = folder.resolve("p.fairweather");
        ProjectFile.write(
                Project.of(Location.of(Fixtures.write(folder, "w.wf2", Foreign.WORKFILE)))
                        .withModelName(Optional.of("SMALL")),
                project);
        assertThat(Loader.load(ProjectFile.read(Location.of(project))).title()).startsWith("SMALL");
    }

    private List<Object> text(String lines) {
        return List.of(
                Fixtures.write(folder, "m.txt", lines.replace(";", "\n")),
                "--data",
                Fixtures.write(
                        folder,
                        "d.csv",
                        "period,x,y,a\n2000Q1,1,10,0\n2000Q2,2,10,0\n2000Q3,4,10,0\n2000Q4,5,10,0\n2001Q1,8,20,0\n2001Q2,10,,0.5\n"),
                "--from=2001Q2",
                "--horizon=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
  y = -x^2 + 2^3^2 - x^2 ' a comment | 64
  @pc(y) = @pc(x) | 25
  y = @pchy(x) + @pca(x)*0 + d(x, 2) + d(x, 0, 4) + @movav(x(-1), 2) | 17.5
  y = @trend + @trend("2001q1") + @year + @quarter + @seas(2) | 2010
  y = @recode(@date >= @dateval("2001:02") and x <> 3, 1, 0) + @during("2001") + @before("2001:2") | 2
  y = @elem(x, "2000q3") + @mean(x, "2000q1 2000q2") + sqr(16) + @logit(0) | 10
  d(y) = x;@add y a | 30.5
  y/y(-1) = 2;@add y a | 50
  @add(v) y a;dlog(y) = log(2) | 40.5
  y = 2*x _;+ [AR(1)=0.5, UNCOND] | 22
  """)
    void textMeansWhatItDoesInEviews(String lines, double value) {
        assertThat(Run.table("paths", "solve", text(lines)).get(0).number("value"))
                .isCloseTo(value, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
  y = c(1)*x | m.txt:1:5 | coefficient whose value is not in this file
  y = @cumsum(x) | m.txt:1:5 | `@cumsum` is not among
  y = x + [MA(1)=0.5] | m.txt:1:10 | only AR(n)
  y = x;:eq1 | m.txt:2:2 | open the .wf2
  y = 1;@innov x 2 | m.txt:2:8 | no equation determines `x`
  y = x;a = 1;@bounds y 0 | m.txt:3:1 | `@bounds` is not among
  y = @date/365 | m.txt:1:5 | can only be compared
  """)
    void whatCannotBeHonouredIsRefusedByLine(String lines, String place, String cause) {
        Run.of("solve", text(lines)).refused(2, place, cause);
    }
}
