package fairweather.estimation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.language.Model;
import fairweather.numerics.Covariance;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model of the sample us-today, against values from NumPy: on the data of 2026, and as they stood on two days of 2008. */
class NowcastTest {
    private static final Path FOLDER = Fixtures.REFERENCE.resolve("nowcast");
    private static final String SAMPLE =
            Fixtures.text(Fixtures.SAMPLES.resolve("us-today.model")).replaceAll("(?m)^(data|event|show) .*", "")
                    + "show 400*dlog(gdpc1)\n"
                    + IntStream.rangeClosed(1, 5)
                            .mapToObj(h -> "event F%d = at(growth(gdpc1), %d) < 0\n".formatted(h, h))
                            .collect(joining());

    private static Dataset read(Path monthly, Path quarterly) {
        return DataFiles.read(
                        Optional.empty(),
                        Stream.of(monthly, quarterly)
                                .map(Location::of)
                                .map(DataSource::of)
                                .toList(),
                        Optional.empty())
                .required()
                .orElseThrow();
    }

    private static Dataset today() {
        return read(Fixtures.SAMPLES.resolve("us-monthly-2026.csv"), Fixtures.SAMPLES.resolve("us-gdp-2026.csv"));
    }

    private static EstimatedModel asOf(String day) {
        return Fixtures.estimate(
                SAMPLE.replace("1959Q3", "1955Q1")
                                .replace("payems", "employ")
                                .replace("unrate", "ruc")
                                .replace("indpro", "ipt")
                                .replace("houst", "hstarts")
                                .replace("gdpc1", "routput")
                        + "sample 1955Q1..",
                read(FOLDER.resolve("monthly-" + day + ".csv"), FOLDER.resolve("quarterly-" + day + ".csv")));
    }

    private static String ours(String name) {
        return name.replace("spread", "gs10").replace("bridge", "routput").replaceFirst("^1$", "constant");
    }

    @Test
    void theEstimatesAreDiscountedAndEachMonthFollowsTheLast() {
        EstimatedModel estimated = asOf("2008-08-15");
        Map<String, Double> values = estimated.equations().stream()
                .flatMap(equation -> equation.estimates().stream())
                .collect(Collectors.toMap(
                        one -> one.coefficient().equation() + " "
                                + one.coefficient().name(),
                        Estimate::value));
        assertThat(Row.read(FOLDER.resolve("coefficients.csv")))
                .hasSize(18 * 37)
                .allSatisfy(row -> assertThat(values.get(ours(row.text("row")) + " " + ours(row.text("column"))))
                        .isCloseTo(row.number("value"), within(1e-4)));
        assertThat(estimated.equations().get(18).estimates().stream()
                        .mapToDouble(Estimate::value)
                        .toArray())
                .containsExactly(
                        Row.read(FOLDER.resolve("bridge.csv")).stream()
                                .mapToDouble(row -> row.number("estimate"))
                                .toArray(),
                        within(1e-8));
        ToIntFunction<String> index = name -> estimated.errors().indexOf(ours(name));
        Covariance sigma = estimated.errorCovariance();
        assertThat(Row.read(FOLDER.resolve("sigma.csv")))
                .allSatisfy(row -> assertThat(
                                sigma.get(index.applyAsInt(row.text("row")), index.applyAsInt(row.text("column"))))
                        .isCloseTo(row.number("value"), within(1e-4)));
        assertThat(sigma.get(index.applyAsInt("bridge"), index.applyAsInt("ipt_m1")))
                .isZero();
        double[] scales =
                RecentVolatility.before(Period.parse("2008Q3"), estimated).scales();
        assertThat(Row.read(FOLDER.resolve("volatility.csv"))).hasSize(19).allSatisfy(row -> {
            int i = index.applyAsInt(row.text("equation"));
            assertThat(scales[i] * scales[i] * sigma.get(i, i)).isCloseTo(row.number("discounted"), within(1e-4));
        });
    }

    @ParameterizedTest
    @CsvSource({"2008-08-15, 2008Q3, forecasts.csv", "2008-11-15, 2008Q4, forecasts.csv", "today, 2026Q4, now.csv"})
    void theForecastTakesInThePublishedMonths(String day, String origin, String file) {
        int trials = 20_000;
        SimulationResult result = Simulation.run(
                day.equals("today") ? Fixtures.estimate(SAMPLE, today()) : asOf(day),
                ForecastSettings.DEFAULT,
                TrialSettings.DEFAULT.withSources("u").withTrials(trials));
        assertThat(Row.read(FOLDER.resolve(file)))
                .filteredOn(row -> row.text("origin").equals(origin))
                .hasSize(5)
                .allSatisfy(row -> {
                    double chance = row.number("probability");
                    assertThat(result.forecast().series().get(0).solution().get(Period.parse(row.text("period"))))
                            .isCloseTo(row.number("mean"), within(1e-4));
                    assertThat(result.fullest()
                                    .probabilities()
                                    .get((int) row.number("horizon") - 1)
                                    .value())
                            .isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / trials)));
                });
    }

    @Test
    void aQuarterThatLacksOnlyItsGdpIsTheBridgesFittedValue(@TempDir Path folder) {
        Path gdp = Fixtures.write(
                folder,
                "gdp.csv",
                Fixtures.text(Fixtures.SAMPLES.resolve("us-gdp-2026.csv")).replaceFirst("2026Q3,.*\\s*", ""));
        EstimatedModel estimated =
                Fixtures.estimate(SAMPLE, read(Fixtures.SAMPLES.resolve("us-monthly-2026.csv"), gdp));
        Period open = Period.parse("2026Q3");
        double fitted = estimated
                .history()
                .evaluator()
                .withCoefficients(ModelKind.of(estimated)::value)
                .value(estimated.model().relation("gdpc1").orElseThrow().right(), open);
        SimulationResult result = Simulation.run(
                estimated,
                ForecastSettings.DEFAULT,
                TrialSettings.DEFAULT.withSources("uc").withTrials(500));
        assertThat(result.forecast().series().get(0).solution().get(open)).isCloseTo(fitted, within(1e-6));
        assertThat(result.fullest().failed()).isZero();
    }

    @Test
    void aDiscountedConstantIsAWeightedMean() {
        Dataset data = Dataset.of(Map.of("y", Series.of(Period.parse("2000"), 8, 1, 2, 4)));
        EstimatedModel estimated = Fixtures.estimate("discount 0.5\nequation y\n    regressors 1", data);
        double mass = 1.875;
        double mean = (8 / 8.0 + 1 / 4.0 + 2 / 2.0 + 4) / mass;
        double squares = Math.pow(8 - mean, 2) / 8
                + Math.pow(1 - mean, 2) / 4
                + Math.pow(2 - mean, 2) / 2
                + Math.pow(4 - mean, 2);
        Estimate constant = estimated.equations().get(0).estimates().get(0);
        assertThat(constant.value()).isCloseTo(mean, within(1e-12));
        assertThat(constant.standardError()).isCloseTo(Math.sqrt(squares / (mass - 1) / mass), within(1e-12));
        assertThat(estimated.errorCovariance().get(0, 0)).isCloseTo(squares / mass, within(1e-12));
    }

    @Test
    void discountedInstrumentalVariablesAreARatioOfWeightedSums() {
        double[] y = {3, 1, 4, 1, 5, 9};
        double[] x = {2, 7, 1, 8, 2, 8};
        double[] z = {1, 4, 1, 4, 2, 1};
        Period first = Period.parse("2000");
        ToDoubleFunction<double[]> sum = values -> IntStream.range(0, 6)
                .mapToDouble(t -> Math.pow(0.8, 5 - t) * z[t] * values[t])
                .sum();
        assertThat(Fixtures.estimate(
                                "discount 0.8\nequation y\n    regressors x\n    instruments z",
                                Dataset.of(Map.of(
                                        "y", Series.of(first, y), "x", Series.of(first, x), "z", Series.of(first, z))))
                        .equations()
                        .get(0)
                        .estimates()
                        .get(0)
                        .value())
                .isCloseTo(sum.applyAsDouble(y) / sum.applyAsDouble(x), within(1e-12));
    }

    /** The 9 of 1905 stands out only once the calm years after it are known. */
    @Test
    void aWindowInHistoryFindsItsOwnOutliers() {
        Dataset data = Dataset.of(Map.of(
                "y",
                Series.of(
                        Span.parse("1900..1999"),
                        year -> year.year() == 1905 ? 9 : (year.year() < 1920 ? 3 : 0.1) * Math.sin(year.year()))));
        EstimatedModel estimated = Fixtures.estimate("outliers 25\nequation y\n    regressors 1", data);
        assertThat(estimated.equations().get(0).sample()).hasToString("1900..1904, 1906..1999");
        Period start = Period.parse("1920");
        Model early = ModelKind.of(estimated)
                .withSamplesCut(
                        estimated.model(),
                        (sample, grows) -> sample.filter(start::isAfter).orElseThrow());
        assertThat(Estimation.run(early, data.before(start)).equations().get(0).sample())
                .hasToString("1900..1919");
    }

    @Test
    void theBuilderWritesTheSamplesModelFromItsSeries(@TempDir Path folder) {
        Path model = folder.resolve("m.model");
        List<Object> command = List.of(
                "new",
                "--data",
                Fixtures.SAMPLES.resolve("us-monthly-2026.csv"),
                Fixtures.SAMPLES.resolve("us-gdp-2026.csv"),
                "--out",
                model,
                "--overwrite");
        assertThat(Run.of(command).succeeded().out()).contains("With --months");
        assertThat(Run.of("simulate", model, "--trials=64", "--as-of=2026-08-15")
                        .succeeded()
                        .err())
                .contains("only a whole quarter counts");
        assertThat(Run.of(command, "--months", "--series=gdpc1,payems,unrate,indpro,houst,tb3ms,gs10")
                        .succeeded()
                        .out())
                .contains("not for policy scenarios");
        double sample = Run.table("forecast", "simulate", "sample:us-today", "--trials=64")
                .get(0)
                .number("deterministic");
        // The samples start a quarter apart.
        assertThat(Run.table("forecast", "simulate", model, "--trials=64")
                        .get(0)
                        .number("deterministic"))
                .isCloseTo(sample, within(0.05));
        Run.of(command, "--months", "--series=gdpc1,tb3ms").refused(2, "--months needs");
    }
}
