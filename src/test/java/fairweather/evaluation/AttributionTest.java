package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.files.Location;
import fairweather.files.project.RoundFile;
import fairweather.testing.Fixtures;
import fairweather.testing.Philadelphia;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What changed between two rounds, against closed forms and the worked case from NumPy. */
class AttributionTest {

    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Nothing is estimated, so each step has a closed form. */
    private static final String AR = """
            equation y = 0.5*y(-1)
                std 1
            horizon 3
            show y
            event dated = at(y, 2001Q2) < 0
            event moving = last(y) < 0
            """;

    private static final String OLD = "period,y\n2000Q2,0\n2000Q3,1\n2000Q4,2\n";

    private static final double NOISE = 0.012;

    @TempDir
    Path folder;

    private List<Object> simulate(String name, String model, String data) {
        return List.of(
                "simulate",
                Fixtures.write(folder, name + ".model", model),
                "--data",
                Fixtures.write(folder, name + ".csv", data),
                "--sources=u",
                "--trials=40000");
    }

    private List<Row> between(String oldModel, String oldData, String newModel, String newData) {
        Path round = folder.resolve("old.round");
        Run.of(simulate("old", oldModel, oldData), "--keep", round).succeeded();
        Fixtures.write(folder, "old.csv", "gone");
        Fixtures.write(folder, "old.model", "gone");
        return Run.table("attribution", simulate("new", newModel, newData), "--since", round);
    }

    private static double sum(List<Row> rows, String target, String period, String step, String series) {
        return rows.stream()
                .filter(row -> row.text("target").equals(target)
                        && row.text("period").equals(period)
                        && row.text("step").matches(step)
                        && row.text("series").matches(series))
                .mapToDouble(row -> row.number("change"))
                .sum();
    }

    private static double below(double mean, double variance) {
        return NORMAL.cumulativeProbability(-mean / Math.sqrt(variance));
    }

    @Test
    void eachStepHasItsClosedForm() {
        List<Row> rows = between(
                AR,
                OLD,
                AR.replace("0.5", "0.8") + "scenario baseline\n adjust y by 1 in 2001Q2\n",
                OLD.replace("Q4,2", "Q4,4") + "2001Q1,-1\n");
        Map.of(
                        "revisions",
                        0.25 * 2,
                        "news",
                        0.5 * (-1 - 2),
                        "window",
                        0.0,
                        "estimates",
                        0.0,
                        "model",
                        -0.3,
                        "assumptions",
                        1.0)
                .forEach((step, change) -> assertThat(sum(rows, "y", "2001Q2", step, ".*"))
                        .as(step)
                        .isCloseTo(change, within(step.equals("news") ? 0.03 : 1e-9)));
        assertThat(sum(rows, "dated", "", "revisions", "y"))
                .isCloseTo(below(1, 1.25) - below(0.5, 1.25), within(NOISE));
        assertThat(sum(rows, "dated", "", "news", "y")).isCloseTo(below(-0.5, 1) - below(1, 1.25), within(NOISE));
        assertThat(sum(rows, "dated", "", "window", ".*")).isZero();
        assertThat(sum(rows, "moving", "", "window", ""))
                .isCloseTo(below(-0.125, 1.3125) - below(-0.25, 1.25), within(NOISE));
        assertThat(rows)
                .filteredOn(row -> row.text("step").equals("news"))
                .allMatch(row -> row.number("actual") == -1 && row.number("expected") == 2);
    }

    @Test
    void thePartsSumToTheChangeThoughAStepCannotBeSolved() {
        String scenario = "scenario baseline\n adjust y by 1\n";
        String other = AR.replace("y(-1)", "z(-1)")
                .replace("equation y", "identity y = z\nequation z")
                .replace("show y", "show y\nseries z = y");
        List<Row> rows = between(
                AR + "show 2*y\nevent gone = any(y > 3)\n" + scenario,
                OLD,
                other + "event fresh = any(y > 2)\n",
                OLD + "2001Q1,-1\n");
        double now = Run.table("probabilities", simulate("new", other, OLD + "2001Q1,-1\n"))
                .get(1)
                .number("probability");
        double then = RoundFile.read(Location.of(folder.resolve("old.round")))
                .event("moving")
                .orElseThrow()
                .probability();
        assertThat(sum(rows, "moving", "", ".*", ".*")).isCloseTo(now - then, within(1e-12));
        assertThat(rows).extracting(row -> row.text("target")).containsOnly("dated", "moving", "y");
    }

    @Test
    void anIdentityFollowsItsPartsAndKeepsOnlyItsDiscrepancy() {
        String model =
                "equation c = 0.5*y(-1)\n std 1\nequation i = 0.1*y(-1)\n std 1\nidentity y = c + i\nhorizon 2\nshow y\n";
        String data = "period,c,i,y\n2000Q3,1,1,2\n2000Q4,";
        List<Row> rows = between(model, data + "2,1,3", model, data + "4,2,6.5");
        Map.of("c", 2.0, "i", 1.0, "y", 0.5)
                .forEach((series, moved) -> assertThat(sum(rows, "y", "2001Q1", "revisions", series))
                        .isCloseTo(0.6 * moved, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({
        "us-var, 2008-05-15, 2008-11-15",
        "us-latest, 2008-08-15, 2008-11-15",
        "trend-cycle, 1990-05-15, 1990-11-15"
    })
    void everyKindOfModelIsExplainedWithNothingLeftForTheModel(String sample, String then, String now) {
        List<Object> command = List.of("simulate", "sample:" + sample, "--trials=300", "--sources=uc");
        Run run = Run.of(command, "--as-of", now, "--since", then, "--table=attribution")
                .succeeded();
        assertThat(run.err()).doesNotContain("counted with the next", "not split", "does not give");
        List<Row> rows = Row.parse(run.out());
        Row target = rows.stream()
                .filter(row -> !row.text("period").isEmpty())
                .findFirst()
                .orElseThrow();
        ToDoubleFunction<String> mean = day -> Run.table("outlook", command, "--as-of", day).stream()
                .filter(row -> row.text("series").equals(target.text("target"))
                        && row.text("period").equals(target.text("period")))
                .findFirst()
                .orElseThrow()
                .number("mean");
        assertThat(sum(rows, target.text("target"), target.text("period"), "news|window|estimates", ".*"))
                .isCloseTo(mean.applyAsDouble(now) - mean.applyAsDouble(then), within(1e-9));
        assertThat(sum(rows, target.text("target"), target.text("period"), "news", ".+"))
                .isNotZero();
        assertThat(sum(rows, target.text("target"), target.text("period"), "window", ".*"))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void theNewsOfAutumn2008IsSplitAsBanburaAndModugnoSplitIt() {
        List<Row> rows = Run.table(
                "attribution",
                "simulate",
                Philadelphia.model(folder, "show 400*dlog(routput)\n"),
                "--as-of=2008-11-15",
                "--since=2008-08-15",
                "--sources=u",
                "--trials=200");
        List<Row> expected = Row.read(Fixtures.REFERENCE.resolve("nowcast/parts.csv"));
        // The reference takes the spread for a series, and so divides the two rates' news otherwise.
        for (String series : List.of("employ", "ruc", "ipt", "hstarts", "tb3ms|spread|gs10")) {
            Map.of("revision", "revisions", "news", "news")
                    .forEach((part, step) -> assertThat(sum(rows, "400*dlog(routput)", "2008Q4", step, series))
                            .as(step + " " + series)
                            .isCloseTo(
                                    expected.stream()
                                            .filter(row -> row.text("part").equals(part)
                                                    && row.text("series").matches(series))
                                            .mapToDouble(row -> row.number("impact"))
                                            .sum(),
                                    within(1e-4)));
        }
    }

    @Test
    void aYearOfGrowthIsTheGrowthOfTheYearlyMean() {
        String data = "period,y\n1999Q1,100\n1999Q2,100\n1999Q3,100\n1999Q4,100\n2000Q1,100\n2000Q2,110\n";
        List<Row> rows = Run.table(
                "outlook",
                simulate("m", "equation y = 1.1*y(-1)\n std 0.5\nshow growth(y)\nshow y\nhorizon 3\n", data));
        BiFunction<String, String, Row> find = (series, period) ->
                new Row(Map.of("series", series, "period", period)).matchIn(rows, "series", "period");
        double mean = (100 + 110 + 121 + 133.1) / 4;
        // The third quarter's error counts 2.1 times in the year's sum, and the fourth's once.
        double reach = NORMAL.inverseCumulativeProbability(0.95) * 0.5 * Math.hypot(2.1, 1) / 4;
        assertThat(find.apply("growth(y)", "2000").number("mean")).isCloseTo(mean - 100, within(0.01));
        assertThat(find.apply("growth(y)", "2000").number("q95")).isCloseTo(mean - 100 + reach, within(0.02));
        assertThat(find.apply("y", "2000").number("q05")).isCloseTo(mean - reach, within(0.02));
        assertThat(find.apply("y", "2000Q2").text("published")
                        + find.apply("y", "2000Q3").text("published")
                        + find.apply("y", "2000").text("published"))
                .isEqualTo("100");
        assertThat(rows).noneMatch(row -> row.text("period").equals("2001"));
    }
}
