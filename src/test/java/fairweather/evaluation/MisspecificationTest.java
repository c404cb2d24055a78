package fairweather.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MisspecificationTest {

    @Test
    void aTrendingSeriesAgreesWithNumpy() {
        List<Row> ours = Run.table(
                "misspecification",
                "simulate",
                Fixtures.REFERENCE.resolve("gnp-ar/gnp-ar.model"),
                "--data",
                Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                "--from=1990Q1",
                "--show=gnpc96",
                "--misspecification=1975Q1");
        assertThat(Row.read(Fixtures.REFERENCE.resolve("system/misspecification.csv")))
                .filteredOn(row -> row.text("series").equals("gnpc96"))
                .hasSize(5)
                .allSatisfy(row -> {
                    Row own = row.matchIn(ours, "series", "horizon");
                    assertThat(own.number("n")).isEqualTo(row.number("n"));
                    assertThat(own.number("adjusted"))
                            .isCloseTo(row.number("relative_adjusted"), within(0.01 * row.number("adjusted")));
                });
    }

    /** His IS.OUT has them from 1,000 trials at each of 123 starts, so a mean variance has a standard error of 0.4%. */
    @Test
    void theMeansOfDAgreeWithFairs() {
        List<Row> ours = Run.table(
                "misspecification",
                "simulate",
                Fixtures.outside("fair-examples/is.model"),
                "--from=2013Q4",
                "--horizon=2",
                "--sources=uc",
                "--trials=10000",
                "--misspecification=1983Q1");
        Map.of(0, -2.658e-6, 1, 1.4639e-5, 2, -1.5148e-5).forEach((index, his) -> {
            Row own = ours.get(index);
            double squaredMean = Math.pow(own.number("mean"), 2);
            assertThat(own.number("d") / squaredMean)
                    .isCloseTo(his, within(0.017 * Math.pow(own.number("std_error"), 2) / squaredMean));
        });
    }

    @Test
    void itNeedsAPast() {
        Run.of("simulate", "sample:klein", "--trials=10", "--misspecification=1950")
                .refused(2, "from a period before");
    }
}
