package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Loader;
import fairweather.files.data.DataSource;
import fairweather.files.project.Project;
import fairweather.language.StatementPrinter;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BimetsTest {
    private static final Path REFERENCE = Fixtures.REFERENCE.resolve("bimets");
    private static final List<Object> KLEIN = List.of("--data", Fixtures.SAMPLES.resolve("klein.csv"));

    @TempDir
    Path folder;

    private static void assertSameEstimates(List<Row> ours, Path expected) {
        assertThat(ours).hasSameSizeAs(Row.read(expected));
        Row.read(expected).forEach(row -> Tolerance.assertSame(row.matchIn(ours, "equation", "name"), row, "estimate"));
    }

    @Test
    void kleinWithARestrictionALagAndAConditionBeforeAndAfterImport() {
        Run.of("import", REFERENCE.resolve("klein.mdl"), KLEIN, "--out", folder).succeeded();
        for (Object model : List.of(List.of(REFERENCE.resolve("klein.mdl"), KLEIN), folder.resolve("klein.model"))) {
            assertSameEstimates(Run.table("coefficients", "estimate", model), REFERENCE.resolve("coefficients.csv"));
            List<Row> paths = Run.table("paths", "solve", model, "--from=1937");
            Row.read(REFERENCE.resolve("paths.csv"))
                    .forEach(row -> Tolerance.assertSame(row.matchIn(paths, "series", "period"), row, "value"));
        }
    }

    @Test
    void textPastedFromAPageOrATerminalIsTheSameModel() {
        String pasted = Fixtures.text(REFERENCE.resolve("klein.mdl"))
                        .replace(' ', '\u00a0')
                        .replace('-', '−')
                        .replace("EQ>", "\u001b[32mEQ>\u001b[0m")
                + "\u001a";
        assertSameEstimates(
                Run.table("coefficients", "estimate", Fixtures.write(folder, "pasted.mdl", pasted), KLEIN),
                REFERENCE.resolve("coefficients.csv"));
    }

    /** The values are from bimets 4.1.2. It stops iterating once the ρ's move by under 0.005, so those estimates are only close. */
    @Test
    void instrumentsAndAutoregressiveErrors() {
        List<Row> ours = Run.table("coefficients", "estimate", REFERENCE.resolve("errors-and-instruments.mdl"), KLEIN);
        for (Row row : Row.read(REFERENCE.resolve("errors-and-instruments.csv"))) {
            Row own = row.matchIn(ours, "equation", "name");
            if (row.text("equation").equals("i")) {
                Tolerance.assertWithin(own, row, "estimate", 0.01 * own.number("std_error"));
            } else {
                Tolerance.assertSame(own, row, "estimate");
            }
        }
    }

    @Test
    void martinHasBimetsCoefficientsAndPaths() {
        Path model = Fixtures.outside("martin/MARTINMOD_AF.txt");
        Path data = Fixtures.outside("martin/MARTINDATA_XLSX.xlsx");
        assertSameEstimates(
                Run.table("coefficients", "estimate", model, "--data", data),
                Fixtures.outside("martin/expected-coefficients.csv"));
        Span window = Span.parse("2010Q1..2019Q3");
        String residuals = Loader.load(
                        Project.of(Location.of(model)).withData(List.of(DataSource.of(Location.of(data)))))
                .estimated()
                .orElseThrow()
                .equations()
                .stream()
                .flatMap(equation -> window.periods().stream()
                        .filter(equation.residuals()::has)
                        .map(period -> " adjust %s by %s in %s\n"
                                .formatted(
                                        equation.variable(),
                                        equation.residuals().get(period),
                                        period)))
                .collect(Collectors.joining());
        Path questions = Fixtures.write(
                folder,
                "q.model",
                "include %s\nwindow %s\nscenario baseline\n%sscenario cash\n adjust ncr by 1, 0.341413, 0.427, 0.5137297 in 2010Q1..2010Q4\n"
                        .formatted(
                                StatementPrinter.quoted(model.toAbsolutePath().toString()), window, residuals));
        Row.read(Fixtures.outside("martin/expected-paths.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.text("scenario")))
                .forEach((scenario, rows) -> {
                    List<Row> paths = Run.table("paths", "solve", questions, "--data", data, "--scenario", scenario);
                    rows.forEach(row -> Tolerance.assertSame(row.matchIn(paths, "series", "period"), row, "value"));
                });
    }

    private List<Object> text(String lines) {
        return List.of(Fixtures.write(folder, "m.mdl", ("MODEL;" + lines).replace(";", "\n")), KLEIN);
    }

    /** Here g is 4.3, 5.3 and 6.6, and c is 58.7 in 1937. */
    @Test
    void theLastConditionWinsAndWithNoneTheDataStay() {
        assertThat(Run.table(
                                "paths",
                                "solve",
                                text(
                                        "IDENTITY> c;EQ> c = TSLAG(g) - 2^2;IF> g > 5;IDENTITY> c;IF> g.GT.6;EQ> LOG(c) = 0;END"),
                                "--from=1937",
                                "--horizon=3")
                        .stream()
                        .mapToDouble(row -> row.number("value"))
                        .toArray())
                .containsExactly(new double[] {58.7, 0.3, 1}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  IDENTITY> c;EQ> c = g + G;END | m.mdl:3:13 | would be one name
  IDENTITY> c;EQ> c = g;IV> 1;END | m.mdl:4:1 | does not belong
  BEHAVIORAL> c;TSRANGE 1925 2 1941 1;EQ> c = a;COEFF> a;END | m.mdl:3:1 | not a span of annual data
  IDENTITY> c;EQ> c = g | m.mdl | does not finish with END
  """)
    void whatCannotBeHonouredIsRefusedByLine(String lines, String place, String cause) {
        Run.of("solve", text(lines)).refused(2, place, cause);
    }
}
