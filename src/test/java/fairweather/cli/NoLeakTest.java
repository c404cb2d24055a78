package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A forecast that says that it uses only what was known must not change when all that came later does. */
class NoLeakTest {
    private static final Period START = Period.parse("2008Q1");
    private static final String MODEL = """
        sample 1962Q1..2019Q4
        series spread = gs10 - tb3ms
        series late = during(2000Q1..2030Q4)
        exogenous held: fixed
        exogenous gcec1: level
        equation growth(gdpc1)
            regressors 1, growth(gdpc1(-1)), %s
        show growth(gdpc1)
        event A = consecutive(growth(gdpc1) < 0) >= 2
        """;

    @TempDir
    Path folder;

    /** Its future is either the real one, or one in which every series does something else. */
    private Path data(boolean altered) {
        Dataset us = Fixtures.us();
        Map<String, ToDoubleFunction<Period>> columns = new LinkedHashMap<>();
        List.of("gdpc1", "gs10", "tb3ms", "gcec1", "payems").forEach(name -> columns.put(name, us.get(name)::get));
        columns.put("dummy", period -> period.year() % 9 == 1 ? 1 : 0);
        columns.put("impulse", period -> period.index() % 37 == 0 ? 1 : 0);
        columns.put("step", period -> period.year() >= 1984 ? 1 : 0);
        columns.put("winter", period -> period.withinYear() == 1 ? 1 : 0);
        columns.put("trend", period -> period.index() - 7800);
        columns.put("held", us.get("unrate")::get);
        StringBuilder text = new StringBuilder("period," + String.join(",", columns.keySet()));
        for (Period period : Span.parse("1960Q1..2019Q4").periods()) {
            text.append('\n').append(period);
            columns.values().stream()
                    .map(column -> column.applyAsDouble(period))
                    .map(value -> !altered || period.isBefore(START)
                            ? value
                            : value == 0 || value == 1 ? 1 - value : 1.5 * value)
                    .forEach(value -> text.append(',').append(value));
        }
        return Fixtures.write(folder, altered + ".csv", text.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dummy",
                "impulse",
                "step",
                "winter",
                "trend",
                "held",
                "spread",
                "late",
                "gcec1",
                "dlog(payems)",
                "season(2)"
            })
    void noCommandSeesTheFuture(String regressor) {
        Path model = Fixtures.write(folder, "m.model", MODEL.formatted(regressor));
        List<String> known = List.of("--reestimate=expanding", "--exogenous=predicted", "--from=" + START);
        List<Path> files = List.of(data(false), data(true));
        assertAlike(files, "paths", "value", "solve", model, known);
        assertAlike(files, "forecast", "mean", "simulate", model, known, "--trials=200");
        assertAlike(files, "probabilities", "probability", "backtest", model, known, "--to=" + START, "--trials=500");
        assertAlike(
                files,
                "probabilities",
                "probability",
                "backtest",
                model,
                "--reestimate=rolling:120",
                "--sources=uce",
                "--from=" + START,
                "--to=" + START,
                "--trials=500");
    }

    /** One start gives one error at each horizon, so the RMSFE is the distance from the forecast to the outcome. */
    @ParameterizedTest
    @ValueSource(
            strings = {"dummy", "impulse", "step", "winter", "trend", "held", "spread", "late", "gcec1", "dlog(payems)"
            })
    void theWholeModelTestScoresThatSameForecast(String regressor) {
        List<Object> model =
                List.of(Fixtures.write(folder, "m.model", MODEL.formatted(regressor)), "--data", data(true));
        List<Row> paths = Run.table(
                "paths", "solve", model, "--reestimate=expanding", "--exogenous=predicted", "--from=" + START);
        List<Row> errors =
                Run.table("rmsfe", "forecast-test", model, "--whole-model", "--holdout=" + START + ".." + START);
        assertThat(errors).hasSameSizeAs(paths);
        for (int i = 0; i < paths.size(); i++) {
            assertThat(errors.get(i).number("rmsfe"))
                    .isCloseTo(
                            Math.abs(
                                    paths.get(i).number("actual") - paths.get(i).number("value")),
                            within(1e-8));
        }
    }

    private static void assertAlike(List<Path> files, String table, String column, Object... command) {
        List<List<String>> results = files.stream()
                .map(file -> Run.table(table, List.of(command), "--data", file).stream()
                        .map(row -> row.text(column))
                        .toList())
                .toList();
        assertThat(results.get(1)).as("%s", command[0]).isNotEmpty().isEqualTo(results.get(0));
    }
}
