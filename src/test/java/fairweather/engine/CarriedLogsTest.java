package fairweather.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.testing.Fixtures;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's short cuts for logs and shared numbers, against the plain arithmetic of the equations on the solution. */
class CarriedLogsTest {
    private static final Span WINDOW = Span.parse("2002Q1..2003Q4");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dlog(y) = 0.5*dlog(y(-1)) + 0.1*log(x(-2)/y(-2)) + 0.1*log(x/y(-1));log(z) = movavg(log(y), 3) - dlog(z(-1), 2)",
                "dlog(y) = 0.2*dlog(z) + 0.01;dlog(z) = 0.3*dlog(y) - 0.1*log(z(-1)/y(-1)) + 0.1*log(y/x) - 0.1*lag(log(y/x), 1)",
                "y = x - 25 + 0*z(-1);z = if(y > 0, log(y), 1) + if(y(-1) > 0, log(y(-1)), 2)",
                "y = y(-1)*exp(log(f)/100 - log(f(-1))/f(-2)) + max(f, z)/50;z = f*y(-1)/40 + time/f + season(2)*x/f(-1)"
            })
    void theSolutionSatisfiesTheEquations(String equations) {
        Span all = Span.parse("2000Q1..2003Q4");
        Dataset data = Dataset.of(Map.of(
                "x",
                Series.of(all, period -> 25 + 3 * Math.sin(period.index())),
                "f",
                Series.of(all, period -> 30 + Math.cos(period.index())),
                "y",
                Series.of(all, period -> 20 + Math.cos(2.0 * period.index())),
                "z",
                Series.of(all, period -> 10 + Math.sin(3.0 * period.index()))));
        String[] sides = equations.split(";", -1);
        EstimatedModel model = Fixtures.estimate(
                "identity y: " + sides[0] + "\nidentity z: " + sides[1] + "\nshow y\nshow z\n"
                        + (equations.contains("/f") ? "exogenous f: fixed\n" : ""),
                data);
        Map<String, Series> solved = new HashMap<>();
        Forecast.solve(model, ForecastSettings.DEFAULT.withWindow(WINDOW))
                .series()
                .forEach(one -> solved.put(
                        one.shown().text(),
                        Series.of(
                                all, period -> (WINDOW.contains(period) ? one.solution() : one.actual()).get(period))));
        assertThat(solved).containsOnlyKeys("y", "z");
        model.model()
                .relations()
                .forEach(relation -> assertThat(Evaluator.of(data.with(solved)).values(relation.gap(), WINDOW))
                        .containsExactly(new double[WINDOW.length()], within(1e-10)));
    }
}
