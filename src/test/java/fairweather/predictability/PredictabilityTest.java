package fairweather.predictability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PredictabilityTest {
    private static VectorAutoregression ar(double... slopes) {
        return new VectorAutoregression(new double[][] {slopes}, new double[][] {{2}});
    }

    @Test
    void estimatesAndOrdersAreTheReferences() {
        Map<List<String>, List<Row>> cases =
                Row.read(Fixtures.REFERENCE.resolve("predictability/predictability.csv")).stream()
                        .collect(Collectors.groupingBy(row -> {
                            List<String> options = new ArrayList<>(List.of(
                                    "--series=" + row.text("series"),
                                    "--sample=" + row.text("sample"),
                                    "--trend=" + row.text("trend").equals("1")));
                            Stream.of(row.text("with").split(" "))
                                    .filter(other -> !other.isEmpty())
                                    .forEach(other -> options.add("--with=" + other));
                            Stream.of(row.text("hp"))
                                    .filter(hp -> !hp.isEmpty())
                                    .forEach(hp -> options.add("--hp=" + hp));
                            return options;
                        }));
        assertThat(cases).hasSize(6);
        cases.forEach((options, expected) -> {
            List<Row> ours = Run.table("predictability", "predictability", options, "--replications=20");
            expected.forEach(
                    row -> Tolerance.assertSame(row.matchIn(ours, "series", "horizon"), row, "lags", "predictability"));
        });
    }

    @Test
    void whiteNoiseHasNoneAndARandomWalkOneMinusJOverK() {
        double[] walk =
                IntStream.rangeClosed(1, 20).mapToDouble(j -> 1 - j / 40.0).toArray();
        assertThat(Measure.DEFAULT.of(ar(0).squaredErrors(40, false))).containsOnly(0);
        assertThat(Measure.DEFAULT.of(ar(1).squaredErrors(40, false))).containsExactly(walk, within(1e-14));
        double[] noise = new Random(1).doubles(100_000, -1, 1).toArray();
        assertThat(new FittedSeries("", new double[][] {noise}, Fitting.DEFAULT, Measure.DEFAULT).predictability())
                .containsExactly(new double[20], within(0.001));
        Arrays.parallelPrefix(noise, Double::sum);
        for (Fitting fitting : List.of(Fitting.DEFAULT, Fitting.DEFAULT.withUnitRoot(true))) {
            assertThat(new FittedSeries("", new double[][] {noise}, fitting, Measure.DEFAULT).predictability())
                    .containsExactly(walk, within(0.005));
        }
    }

    /** Shaman and Stine (1988) give the bias of an AR(2) with a mean; with a trend, that of an AR(1) is −(2 + 4ρ)/T. */
    @Test
    void theBiasIsThatOfTheKnownFormulas() {
        assertThat(BiasCorrection.apply(ar(0.5), 1, 100).slopes()[0])
                .containsExactly(new double[] {0.5 + 2.5 / 100}, within(1e-12));
        assertThat(BiasCorrection.apply(ar(0.5), 2, 100).slopes()[0])
                .containsExactly(new double[] {0.5 + 4.0 / 100}, within(1e-12));
        assertThat(BiasCorrection.apply(ar(1.2, -0.7), 1, 100).slopes()[0])
                .containsExactly(new double[] {1.2 + (1 + 1.2 - 0.7) / 100, -0.7 + (2 - 4 * 0.7) / 100}, within(1e-12));
        assertThat(BiasCorrection.apply(ar(0.99), 1, 50).slopes()[0][0]).isStrictlyBetween(0.999, 1.0);
        assertThat(BiasCorrection.apply(ar(1.01), 1, 50).slopes()[0]).containsExactly(1.01);
    }

    @Test
    void correctingAVarRemovesItsBias() {
        VectorAutoregression truth =
                new VectorAutoregression(new double[][] {{0.7, 0.2}, {-0.3, 0.5}}, new double[][] {{1, 0}, {0, 1}});
        double[][] shocks = {{1, 1, -1, -1}, {2, 0, 0, -2}};
        double[] plain = new double[2];
        double[] corrected = new double[2];
        for (int i = 0; i < 5000; i++) {
            double[][] series = new double[2][130];
            truth.continueFrom(series, shocks, Bootstrap.stream(1, i));
            VectorAutoregression fitted = new LagRegression(
                            new double[][] {
                                Arrays.copyOfRange(series[0], 49, 130), Arrays.copyOfRange(series[1], 49, 130)
                            },
                            1,
                            1)
                    .process();
            Vectors.addScaled(plain, 1 / 5000.0, fitted.slopes()[0]);
            Vectors.addScaled(
                    corrected, 1 / 5000.0, BiasCorrection.apply(fitted, 1, 80).slopes()[0]);
        }
        assertThat(plain[0]).isLessThan(0.68);
        assertThat(corrected).containsExactly(truth.slopes()[0], within(0.006));
    }

    @Test
    void anAr1HasItsClosedFormsUnderEachLoss() {
        List<Object> command = List.of("predictability", "--series=unrate", "--lags=1", "--replications=0");
        Row first = Run.table("predictability", command).get(0);
        double squared = first.number("limit");
        assertThat(first.number("predictability"))
                .isCloseTo(1 - (1 - squared) / (1 - Math.pow(squared, 40)), within(1e-12));
        assertThat(Run.table("predictability", command, "--loss=absolute")
                        .get(0)
                        .number("predictability"))
                .isCloseTo(1 - Math.sqrt(1 - first.number("predictability")), within(1e-12));
    }

    @Test
    void theIntervalsHaveTheSameDigitsOnAnyNumberOfThreads() {
        List<Object> command =
                List.of("predictability", "--series=gs10", "--sample=1953Q4..1994Q4", "--replications=310");
        List<Row> one = Run.table("predictability", command, "--threads=1");
        assertThat(Run.table("predictability", command, "--threads=3")).isEqualTo(one);
        assertThat(one)
                .allSatisfy(row -> assertThat(row.number("predictability"))
                        .isStrictlyBetween(row.number("low"), row.number("high")));
    }

    @Test
    void theRefinementsRaiseTheCoverage() {
        Row row = Run.table(
                        "coverage",
                        "predictability",
                        "--series=gs10",
                        "--sample=1953Q4..1994Q4",
                        "--lags=6",
                        "--coverage=160",
                        "--experiments=60",
                        "--replications=100")
                .get(7);
        assertThat(row.number("corrected")).isGreaterThan(row.number("plain") + 0.1);
    }

    @ParameterizedTest
    @CsvSource({"quadratic, 1", "absolute, 0.5", "asymmetric:0.8, 0.5"})
    void aSimulatedRandomWalkHasItsClosedForm(String loss, double power, @TempDir Path folder) {
        Path model = Fixtures.write(folder, "walk.model", "sample 1960Q1..1999Q4\nequation unrate = unrate(-1)");
        assertThat(Run.table(
                        "predictability",
                        "predictability",
                        model,
                        "--data",
                        Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                        "--loss",
                        loss))
                .hasSize(20)
                .allSatisfy(row -> assertThat(row.number("predictability"))
                        .isCloseTo(1 - Math.pow(row.number("horizon") / 40, power), within(0.02)));
    }

    @Test
    void hansensRulesAndPredictabilityAreTheReferences() {
        List<Row> rules = Run.table("decision-rules", "propagation", "--length=200", "--replications=0");
        Row.read(Fixtures.REFERENCE.resolve("hansen/decision-rules.csv"))
                .forEach(row -> Tolerance.assertSame(
                        row.matchIn(rules, "variable"), row, "steady_state", "on_capital", "on_technology"));
        List<Row> ours = Run.table("predictability", "propagation", "--length=200000", "--replications=0");
        Row.read(Fixtures.REFERENCE.resolve("hansen/predictability.csv"))
                .forEach(row -> Tolerance.assertWithin(
                        row.matchIn(ours, "series", "filter", "horizon"), row, "predictability", 0.02));
    }

    @ParameterizedTest
    @EnumSource
    void everyFigureRunsOnTheBundledData(PaperFigure figure) {
        Profiles result = figure.applyTo(
                        PredictabilitySettings.DEFAULT.withBootstrap(Bootstrap.DEFAULT.withReplications(0)))
                .ofData("", Fixtures.us(), ProgressListener.none(), CancelSignal.NEVER);
        assertThat(result.profiles())
                .allSatisfy(one -> assertThat(one.predictability()[0]).isBetween(0.7, 1.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--series=gs10*0 | is constant",
                "--series=time --trend | follows exactly",
                "--series=gs10 --with=2*gs10 | follows exactly",
                "--series=gs10 --sample=1990Q1..1992Q4 | too short for 8 lags",
                "--series=log(cbi) | has a gap in",
                "--series=gs10 --short=40 | must be less than",
                "--series=gs10 --lags=9999 | from 1 to 48",
                "--series=gs11 | did you mean",
                "--trend | at least one series",
                "--series=gs10 --loss=asymmetric:1 | is not a loss",
                "--series=gs10 --sample=1900Q1..1910Q1 | has no data",
                "--series=gs10 --hp=0 | above 0"
            })
    void aFaultIsNamed(String options, String cause) {
        Run.of("predictability", List.of(options.split(" "))).refused(2, cause);
    }

    @Test
    void aMissingValueInsideTheSampleIsNamed(@TempDir Path folder) {
        Path data = Fixtures.write(
                folder,
                "gap.csv",
                "year,x\n"
                        + IntStream.range(1950, 2000)
                                .mapToObj(year -> year + "," + (year == 1975 ? "" : year * year % 17))
                                .collect(Collectors.joining("\n")));
        Run.of("predictability", "--data", data, "--series=x").refused(2, "`x` has a gap in 1975");
    }
}
