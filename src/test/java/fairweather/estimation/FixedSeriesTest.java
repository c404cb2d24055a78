package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Matrices;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exogenous series that follow a rule, and so are continued with no error. */
class FixedSeriesTest {
    private static final Period FIRST = Period.parse("1990Q1");
    private static final int LENGTH = 40;

    static Stream<Arguments> rules() {
        return Stream.of(
                rule("constant", t -> 3),
                rule("an exact trend", t -> 7 - 0.1 * t),
                rule("an exact trend", t -> t * t),
                rule("repeats every year", t -> t % 4 == 1 ? 1 : 0),
                rule("a seasonal trend", t -> t % 4 == 1 ? t : 0),
                rule("repeats every four years", t -> t % 16 == 0 ? 91 : 90),
                rule("a 0/1 dummy", t -> t == 9 || t == 22 ? 1 : 0),
                rule("a 0/1 dummy", t -> t > 25 ? 1 : 0));
    }

    private static Arguments rule(String reason, IntToDoubleFunction value) {
        return Arguments.of(reason, value);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void eachGoesOnAsItsRuleSays(String reason, IntToDoubleFunction value) {
        Series series = Series.of(Span.of(FIRST, LENGTH), period -> value.applyAsDouble(period.since(FIRST)));
        Dataset data = Dataset.of(Map.of(
                "d", series, "y", Series.of(FIRST, Matrices.random(1, LENGTH, 1).getRow(0))));
        EstimatedModel estimated = Fixtures.estimate("equation y\n regressors d\nshow d", data);
        assertThat(new ExogenousEstimator(estimated, "d", series, 4).estimate().reason())
                .isEqualTo(reason);
        assertThat(Forecast.solve(estimated, ForecastSettings.DEFAULT.withHorizon(9))
                        .series()
                        .get(0)
                        .solution()
                        .values())
                .containsExactly(
                        IntStream.range(LENGTH, LENGTH + 9).mapToDouble(value).toArray(), within(1e-9));
    }

    /** An impulse that falls just before a window must not be held on through it, but a spell may be. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1"})
    void onlyADummyForSinglePeriodsGoesBackToZero(int spell, double next) {
        Series series = Series.of(
                Span.of(FIRST, LENGTH), period -> period.since(FIRST) >= 9 && period.since(FIRST) < 9 + spell ? 1 : 0);
        Dataset data = Dataset.of(Map.of(
                "d", series, "y", Series.of(FIRST, Matrices.random(1, LENGTH, 1).getRow(0))));
        ExogenousEquation equation =
                new ExogenousEstimator(Fixtures.estimate("equation y\n regressors d", data), "d", series, 4).estimate();
        assertThat(equation.predict(FIRST.plus(10), series::get)).isEqualTo(next);
    }
}
