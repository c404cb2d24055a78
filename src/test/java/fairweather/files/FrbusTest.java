package fairweather.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Loader;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.language.StatementPrinter;
import fairweather.testing.Fixtures;
import fairweather.testing.Foreign;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrbusTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Fixtures.outside("frb-us/" + name);
    }

    /** The user's questions are in a file of their own, as the manual suggests. */
    @Test
    void itFollowsTheBoardsSolverAndItsTranslationDoesToo() {
        Path questions = Fixtures.write(
                folder,
                "q.model",
                "include "
                        + StatementPrinter.quoted(
                                file("model.xml").toAbsolutePath().toString())
                        + "\nscenario monetary\n adjust rffintay by 1 in 2026Q1\n");
        Run.of("import", file("model.xml"), "--out", folder).succeeded();
        List<Row> expected = Row.read(file("expected-paths.csv"));
        List<String> options = Stream.concat(
                        Stream.of("--horizon=20"),
                        expected.stream()
                                .map(row -> "--show=" + row.text("series"))
                                .distinct())
                .toList();
        Map<String, List<Row>> solved = Map.of(
                "monetary",
                Run.table("paths", "solve", questions, "--scenario=monetary", options),
                "spending",
                Run.table("paths", "solve", folder.resolve("model.model"), "--scenario=federal_purchases", options));
        expected.forEach(row ->
                Tolerance.assertSame(row.matchIn(solved.get(row.text("scenario")), "series", "period"), row, "value"));
        assertThat(solved.get("monetary"))
                .as("a projection is no outcome")
                .allMatch(row -> row.text("actual").isEmpty());
        assertThat(Fixtures.data(folder.resolve("model.csv")).label("rff")).isEqualTo("Federal funds rate");
    }

    @Test
    void aModelThatEstimatesNothingGetsNoAdviceOnEstimation() {
        List<Row> findings = Run.table("health", "check", file("model.xml"));
        assertThat(findings).extracting(row -> row.text("check")).doesNotContain("simultaneity", "implausible");
        assertThat(findings)
                .filteredOn(row -> row.text("check").equals("outlier"))
                .isNotEmpty()
                .allMatch(row -> row.text("severity").equals("note"));
    }

    @Test
    void aDatabaseWithNoProjectionIsRefused() {
        Path history = Fixtures.write(
                folder,
                "HISTDATA.TXT",
                Fixtures.text(file("LONGBASE.TXT"))
                        .lines()
                        .takeWhile(line -> !line.contains("2025Q1"))
                        .collect(joining("\n")));
        Run.of("simulate", file("model.xml"), "--data", history, "--from=2025Q1", "--trials=100")
                .refused(2, "2024Q4", "LONGBASE.TXT");
    }

    @Test
    void itsTrialsAgreeWithAnotherSolvers() {
        Loaded loaded = Loader.load(Project.of(Location.of(file("model.xml"))));
        assertThat(loaded.estimated().orElseThrow().errors()).hasSize(52);
        assertThat(loaded.estimated().orElseThrow().errorSample()).hasToString("1975Q1..2018Q4");
        Function<String, List<Row>> table = name -> Run.table(
                name,
                "simulate",
                file("model.xml"),
                "--sources=u",
                "--trials=20000",
                "--show=lur",
                "--show=rff",
                "--show=picxfe",
                "--show=xgdp");
        List<Row> probabilities = table.apply("probabilities");
        assertThat(probabilities).allMatch(row -> row.number("failed") < 20);
        Row.read(file("expected-probabilities.csv"))
                .forEach(row -> Tolerance.assertSameProbability(row.matchIn(probabilities, "event"), row, 20_000));
        List<Row> forecast = table.apply("forecast");
        Row.read(file("expected-forecast.csv")).forEach(row -> {
            Tolerance.assertSameMean(row.matchIn(forecast, "series", "period"), 20_000, row, 20_000);
            Tolerance.assertSameStandardError(row.matchIn(forecast, "series", "period"), 20_000, row, 20_000);
        });
    }

    @Test
    void itAsksForWhatItCannotFind() {
        Path model = Fixtures.write(folder, "model.xml", Foreign.FRBUS);
        Run.of("solve", model).refused(2, "needs its database, LONGBASE.TXT");
        Foreign.writeBaseline(folder);
        assertThat(Run.of("solve", model).succeeded().err()).contains("where does history end?");
        Run.of("solve", Fixtures.write(folder, "model.xml", Foreign.FRBUS.replace("dlog(g)", "dlog(g(+1))")))
                .succeeded();
    }

    @Test
    void noEntityIsResolved() {
        Path secret = Fixtures.write(folder, "secret.txt", "private words");
        Foreign.writeBaseline(folder);
        String entity = Foreign.FRBUS.replace(">Output<", ">&s;<");
        Run run = Run.of(
                "import",
                Fixtures.write(
                        folder,
                        "model.xml",
                        entity.replace(
                                "<model>", "<!DOCTYPE model [<!ENTITY s SYSTEM \"" + secret.toUri() + "\">]><model>")),
                "--out",
                folder);
        run.refused(2, "DOCTYPE");
        assertThat(run.err()).doesNotContain("private words");
        Run.of("check", Fixtures.write(folder, "model.xml", entity)).refused(2, "malformed");
    }
}
