package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.StateSpaceEstimates;
import fairweather.language.ModelText;
import fairweather.language.StatementPrinter;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import fairweather.testing.Tolerance;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files named statsmodels hold the results of statsmodels 0.13.5 for the models beside them. */
class StateSpaceTest {
    private static final Path FOLDER = Fixtures.REFERENCE.resolve("state-space");

    @TempDir
    Path folder;

    private static List<Object> command(String model) {
        String data = List.of("diffuse", "varying").contains(model) ? "us-quarterly.csv" : "nelson-plosser.csv";
        return List.of(
                "state-space",
                FOLDER.resolve(model + ".model"),
                "--data",
                Fixtures.SAMPLES.resolve(data),
                "--trials=100");
    }

    private static List<Row> expected(String file, String model) {
        return Row.read(FOLDER.resolve(file)).stream()
                .filter(row -> row.text("model").equals(model))
                .toList();
    }

    private List<Object> written(String text) {
        return List.of(
                Fixtures.write(folder, "own.model", text), "--data", Fixtures.SAMPLES.resolve("nelson-plosser.csv"));
    }

    @Test
    void theSearchFindsThePublishedPeakFromNoStartingValues() {
        Dataset data = Fixtures.data(Fixtures.SAMPLES.resolve("nelson-plosser.csv"));
        StateSpaceEstimates found = Fixtures.estimate(Fixtures.text(FOLDER.resolve("unemployment-gnp.model")), data)
                .stateSpace()
                .orElseThrow()
                .estimates();
        assertThat(found.observations()).isEqualTo(51);
        assertThat(found.logLikelihood()).isCloseTo(-170.92, within(0.005));
        assertThat(found.aic()).isCloseTo(357.84, within(0.005));
        // It is twice the log likelihood plus a constant, and that was published to two places.
        assertThat(found.bic()).isCloseTo(373.295, within(0.01));
        assertThat(found.values()[2]).isCloseTo(2.712, within(0.0005));
        assertThat(found.uncertainty().standardError(2)).isCloseTo(0.27039, within(0.0005));
        assertThat(found.notes().toString()).contains("starts disagree", "`sigma1` and `sigma2` sit on their bounds");
    }

    @Test
    void coefficientsThatTheDataCannotTellApartAreNamed() {
        Run run = Run.of(
                        "state-space",
                        written("sample 1910..1960\ncoefficients a, b, s\nshocks e\nsignal ur = a + b + s*e"),
                        "--table=coefficients")
                .succeeded();
        assertThat(run.err()).contains("near singular", "`a` and `b`");
        assertThat(Row.parse(run.out()))
                .extracting(row -> row.text("std_error").isEmpty())
                .containsExactly(true, true, false);
    }

    @Test
    void thePublishedEstimatesGiveTheReferenceForecastsAndThePathsAgree() {
        List<Row> fit = Run.table("fit", command("published"));
        Row.read(FOLDER.resolve("fit.csv"))
                .forEach(row -> Tolerance.assertSame(row.matchIn(fit, "statistic"), row, "value"));
        int paths = 500_000;
        List<Row> ours = Run.table("forecast", command("published"), "--horizon=10", "--trials", paths);
        for (Row row : Row.read(FOLDER.resolve("forecast.csv"))) {
            Row own = row.matchIn(ours, "series", "period");
            Tolerance.assertSame(own, row, "theory_mean", "theory_std_error");
            assertPathsFollowTheory(own, paths);
        }
    }

    private static void assertPathsFollowTheory(Row row, int paths) {
        double mean = row.number("theory_mean");
        double spread = row.number("theory_std_error");
        double error = 4 * spread / Math.sqrt(paths);
        assertThat(row.number("mean")).as("%s", row).isCloseTo(mean, within(error));
        assertThat(row.number("std_error")).as("%s", row).isCloseTo(spread, within(error / Math.sqrt(2)));
        assertThat(row.number("q025")).as("%s", row).isCloseTo(mean - 1.959964 * spread, within(2.672 * error));
        assertThat(row.number("q975")).as("%s", row).isCloseTo(mean + 1.959964 * spread, within(2.672 * error));
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "diffuse", "varying"})
    void likelihoodAndStatesAreThoseOfStatsmodels(String model) {
        Row fit = expected("statsmodels-fit.csv", model).get(0);
        Tolerance.assertSame(fit.matchIn(Run.table("fit", command(model)), "statistic"), fit, "value");
        List<Row> states = Run.table("states", command(model));
        for (Row row : expected("statsmodels-states.csv", model)) {
            Row own = row.matchIn(states, "state", "period");
            Tolerance.assertSame(own, row, "smoothed", "smoothed_std_error");
            if (!row.text("filtered").isEmpty()) {
                Tolerance.assertSame(own, row, "filtered", "filtered_std_error");
            }
        }
        Run.table("forecast", command(model), "--trials=100000").forEach(row -> assertPathsFollowTheory(row, 100_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hessian", "outer"})
    void estimatesAndStandardErrorsAreThoseOfStatsmodels(String source) {
        List<Row> ours = Run.table("coefficients", command("varying"), "--standard-errors", source);
        for (Row row : Row.read(FOLDER.resolve("statsmodels-varying.csv"))) {
            Row own = row.matchIn(ours, "name");
            Tolerance.assertWithin(own, row, "estimate", 0.001 * row.number(source));
            assertThat(own.number("std_error")).isCloseTo(row.number(source), withinPercentage(0.1));
        }
    }

    @Test
    void laggedAndSharedShocksMeanWhatTheirStatesWould() {
        String head = "sample 1910..1960\nshocks u, e\n";
        List<Object> direct =
                written(head + "state x = 0.3*x(-1) + 2*u + u(-1)\nsignal du: diff(ur) = x - 0.5*x(-2) + u + e");
        List<Row> theirs = Run.table("forecast", "state-space", direct);
        theirs.forEach(row -> assertPathsFollowTheory(row, 100_000));
        List<Row> ours = Run.table(
                "forecast",
                "state-space",
                written(
                        head
                                + "state x = 0.3*x(-1) + 2*u + v(-1)\nstate v = u\nstate a = x(-1)\nstate b = a(-1)\nsignal du: diff(ur) = x - 0.5*b + v + e"));
        ours.forEach(
                row -> Tolerance.assertSame(row, row.matchIn(theirs, "period"), "theory_mean", "theory_std_error"));
    }

    /** With just a mean, drawing it adds its variance σ²/n, and drawing σ adds σ²/2n. */
    @Test
    void drawingTheCoefficientsWidensThePathsByTheirVariance() {
        List<Object> model =
                written("sample 1950..1959\ncoefficients mu, s >= 0\nshocks e\nsignal du: diff(ur) = mu + s*e");
        Row row = Run.table("forecast", "state-space", model, "--sources=uc", "--trials=400000")
                .get(0);
        assertThat(row.number("std_error") / row.number("theory_std_error")).isCloseTo(Math.sqrt(1.15), within(0.006));
    }

    /** The signal is observed exactly, so one period ahead it is mu + phi(y − mu), however mu is shared out. */
    @Test
    void theLastStateMovesWithTheCoefficients() {
        List<Object> model =
                written("sample 1900..1960\ncoefficients mu\nshocks e\nstate x = 0.75*x(-1) + 3*e\nsignal ur = mu + x");
        double error = Run.table("coefficients", "estimate", model).get(0).number("std_error");
        Row row = Run.table("forecast", "state-space", model, "--sources=c").get(0);
        assertThat(row.number("std_error")).isCloseTo(0.25 * error, withinPercentage(1));
    }

    @Test
    void eventsHaveProbabilitiesAndATrackRecordThatSeesNoLaterData() {
        List<Object> model = written(
                "sample 1900..1960\ncoefficients s >= 0\nshocks e\nstate x = x(-1) + s*e\nsignal ur = x\nevent up = last(ur) > 8");
        List<Row> windows = Run.table(
                "probabilities",
                "backtest",
                model,
                "--from=1950",
                "--to=1955",
                "--horizon=1",
                "--sources=u",
                "--reestimate=expanding",
                "--trials=100000");
        Series rate =
                Fixtures.data(Fixtures.SAMPLES.resolve("nelson-plosser.csv")).get("ur");
        List<Row> own =
                windows.stream().filter(row -> row.text("model").equals("u")).toList();
        assertThat(own).hasSize(6);
        for (Row row : own) {
            Period last = Period.parse(row.text("start")).plus(-1);
            double spread = Vectors.rootMeanSquare(Series.of(
                            new Span(Period.parse("1901"), last),
                            period -> rate.get(period) - rate.get(period.plus(-1)))
                    .values());
            double exact = new NormalDistribution().cumulativeProbability((rate.get(last) - 8) / spread);
            assertThat(row.number("probability"))
                    .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / 100_000)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state x = x(-1)^2 + e;signal ur = x | 2 | own.model:3 | not linear
            state x = x(-1)*e;signal ur = x | 2 | own.model:3 | not linear
            state x = e;state z = x;signal ur = z | 2 | own.model:4 | write x(-1)
            state x = e;signal gnpn = x | 2 | own.model:4 | `gnpn` has no data in 1891..1900
            state x = e;signal nothing = x | 2 | own.model:4 | no series `nothing`
            state x = e;signal ur = x + gnpn | 2 | own.model:4 | its data start in 1909
            state x = e;signal ur = x + ur(-1) | 2 | own.model:4 | carry what it does in a state
            state x = e;signal diff(ur) = x | 2 | own.model:4 | give this signal a name
            state x = e;signal ur = x;signal cpi = 2*x | 1 | own.model:5 | singular in 1891
            state x = x(-1) + 0*e;signal ur = x | 1 | own.model:4 | singular in 1892
            state x = x(-1) + e;state z = z(-1);signal ur = x + z | 2 | error | do not pin down
            state x = e | 2 | own.model:3 | need a `signal`
            coefficients a >= 1 <= 0;state x = a*e;signal ur = x | 2 | own.model:3 | no room
            coefficients a, b;state x = a*e;signal ur = x | 2 | own.model:3 | `b` is in no state or signal
            state x = x(-400) + e;signal ur = x | 2 | own.model:3 | limit
            """)
    void aFaultIsNamedWithItsLineOrPeriod(String lines, int status, String place, String cause) {
        Run.of("state-space", written("sample 1891..1900\nshocks e\n" + lines.replace(';', '\n')))
                .refused(status, place, cause);
    }

    @Test
    void theSamplesPrintAndParseBack() {
        for (String sample : List.of("unemployment-gnp.model", "trend-cycle.model")) {
            String printed = StatementPrinter.print(ModelText.parse("", Fixtures.text(Fixtures.SAMPLES.resolve(sample)))
                    .statements());
            assertThat(printed)
                    .contains("signal", ">= 0")
                    .isEqualTo(
                            StatementPrinter.print(ModelText.parse("", printed).statements()));
        }
    }

    /** For independent normal data, the standard errors of the mean and of σ are σ/√T and σ/√(2T). */
    @Test
    void jointStandardErrorsAreThoseOfMaximumLikelihood() {
        EstimatedModel estimated = Fixtures.estimate(
                "sample 1911..1960\ncoefficients a, s >= 0\nshocks e\nsignal ur = a + s*e",
                Fixtures.data(Fixtures.SAMPLES.resolve("nelson-plosser.csv")));
        double sigma = estimated.value(estimated.coefficients().get(1));

        assertThat(estimated.coefficients().stream()
                        .mapToDouble(estimated::jointStandardError)
                        .toArray())
                .containsExactly(new double[] {sigma / Math.sqrt(50), sigma / 10}, within(1e-4));
    }
}
