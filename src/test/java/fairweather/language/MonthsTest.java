package fairweather.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.History;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonthsTest {
    private static final Location FILE = Location.of(Fixtures.SAMPLES.resolve("us-monthly-2026.csv"));
    private static final Dataset MONTHLY = DataFiles.read(FILE);
    private static final Dataset QUARTERLY = DataFiles.readAs(DataSource.of(FILE), Frequency.QUARTERLY);

    private static Series values(String expression, Dataset data) {
        return History.of(ModelText.parse("", "identity v = " + expression).check(data), data)
                .data()
                .get("v");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "houst",
                "houst(-4)",
                "lag(log(houst), 2)",
                "diff(gs10 - tb3ms, 5)",
                "dlog(payems)",
                "growth(indpro)",
                "yoy(cpiaucsl)",
                "movavg(diff(houst), 4)",
                "movsum(houst(-1), 2)",
                "max(diff(unrate), 0)"
            })
    void aQuarterIsTheMeanOfWhatAMonthlyModelGives(String expression) {
        assertThat(values("quarter(" + expression + ")", QUARTERLY).get(Period.parse("2008Q2")))
                .isCloseTo(
                        Vectors.mean(values(expression, MONTHLY).values(Span.parse("2008M4..2008M6"))), within(1e-9));
    }

    @Test
    void aLoneMissingMonthLiesBetweenItsNeighbours() {
        assertThat(values("unrate_m1", QUARTERLY).get(Period.parse("2025Q4"))).isCloseTo(4.45, within(1e-12));
    }

    @Test
    void earlierDataHoldNoLaterMonth() {
        Series thirds = values("houst_m3", QUARTERLY.before(Period.parse("2000Q1")));
        assertThat(thirds.observed().orElseThrow().last()).hasToString("1999Q4");
    }

    @Test
    void theNewWordsArePrintedAsTheyWereWritten() {
        String text =
                "discount 0.99\noutliers 10\nvar months(1200*dlog(payems)), houst, months(gs10: gs10 - tb3ms)\nequation indpro\n    regressors 1\n    independent";
        assertThat(ModelText.parse("", text).statements().stream()
                        .map(StatementPrinter::print)
                        .collect(joining("\n")))
                .isEqualTo(text);
    }

    @Test
    void seriesMayStillHaveThoseNames() {
        Series any = QUARTERLY.get("houst");
        Dataset data = Dataset.of(Map.of("months", any, "quarter", any, "discount", any, "independent", any, "y", any));
        assertThat(ModelText.parse(
                                "",
                                "var y: months(-1) + y, months\nequation discount\n    regressors quarter(-1),\n    independent")
                        .check(data)
                        .endogenous())
                .containsExactlyInAnyOrder("y", "months", "discount");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        var months(gdp) | do not have `gdp` month by month
        var months(hoost) | do not have `hoost` month by month
        var months(gs10 - tb3ms) | say which series
        identity v = months(houst) | `quarter`
        identity v = quarter(season(2)*houst) | cannot be taken month by month
        identity v = quarter(diff(houst, 1.5)) | whole number of months
        identity v = quarter(movsum(movsum(houst, 90), 90)) | too many terms
        discount 99 | from 0.5 to 1
        outliers 0 | interquartile
        """)
    void aFaultIsNamed(String model, String message) {
        assertThatThrownBy(
                        () -> ModelText.parse("", model).check(QUARTERLY.with(Map.of("gdp", QUARTERLY.get("houst")))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void eachMonthHasALabelOfItsOwn() {
        assertThat(QUARTERLY
                        .withLabels(Map.of("houst", "Starts, thousands"))
                        .stacking(() -> Set.of("houst_m1"))
                        .label("houst_m3"))
                .isEqualTo("Starts in month 3, thousands");
    }
}
