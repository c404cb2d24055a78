package fairweather.frames;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Analyses;
import fairweather.diagnostics.BadInputException;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Cell;
import fairweather.report.Report;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class DataFramesTest {
    @Test
    void dataGoThereAndBackToTheDigit() {
        Dataset data = Fixtures.us();
        Table frame = DataFrames.of(data);

        assertThat(frame.rowCount()).isEqualTo(303);
        assertThat(frame.stringColumn("period").get(0)).isEqualTo("1947Q1");
        assertThat(frame.doubleColumn("unrate").isMissing(0)).isTrue();
        assertThat(DataFrames.toDataset(frame).asMap()).isEqualTo(data.asMap());
    }

    @Test
    void periodsMayBeYearsOrDates() {
        DoubleColumn x = DoubleColumn.create("X", 1.234, Double.NaN, 1.0 / 3);
        Dataset annual = DataFrames.toDataset(Table.create(IntColumn.create("year", 1990, 1991, 1992), x));
        Dataset quarterly = DataFrames.toDataset(Table.create(
                DateColumn.create("date", LocalDate.of(1990, 1, 1), LocalDate.of(1990, 4, 1), LocalDate.of(1990, 7, 1)),
                x));

        assertThat(annual.get("x")).isEqualTo(Series.of(Period.parse("1990"), x.asDoubleArray()));
        assertThat(quarterly.get("x")).isEqualTo(Series.of(Period.parse("1990Q1"), x.asDoubleArray()));
        assertThatThrownBy(() -> DataFrames.toDataset(Table.create("mine", x)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mine");
    }

    @Test
    void theTrialsGiveTheReportsFigures() {
        SimulationResult result = ProbabilitySettings.DEFAULT
                .withTrials(TrialSettings.DEFAULT.withSources("uc").withTrials(2000))
                .run(Fixtures.us1990(), ProgressListener.none(), CancelSignal.NEVER);
        Table trials = DataFrames.of(result.kept().orElseThrow());
        Table last = trials.where(trials.stringColumn("period").isEqualTo("1991Q1"));
        Report report = Analyses.PROBABILITIES.reporter().apply(result);
        Table forecast = DataFrames.of(report.table("forecast"));
        Table row = forecast.where(forecast.stringColumn("series")
                .isEqualTo("u")
                .and(forecast.stringColumn("period").isEqualTo("1991Q1")));

        assertThat(last.rowCount()).isEqualTo(2000);
        assertThat(last.doubleColumn("u").mean())
                .isCloseTo(row.doubleColumn("mean").get(0), within(1e-10));
        assertThat(last.doubleColumn("B").mean())
                .isCloseTo(
                        DataFrames.of(report.table("probabilities"))
                                .doubleColumn("probability")
                                .get(1),
                        within(1e-12));
    }

    @Test
    void namesThatRepeatOrAreBlankAreNumbered() {
        fairweather.report.Table table = fairweather.report.Table.forScripts(
                "t", "x,X,,", List.of(Cell.row(1.5, "a", "", 2), Cell.row("", 0.1, "", 3)));
        Table frame = DataFrames.of(table);

        assertThat(frame.columnNames()).containsExactly("x", "X 2", "column", "column 2");
        assertThat(frame.doubleColumn("x").isMissing(1)).isTrue();
        assertThat(frame.stringColumn("X 2").asList()).containsExactly("a", "0.1");
    }

    private static double[] summary(double... values) {
        return DataFrames.of(SummaryStatistics.of(Series.of(Period.parse("1990"), values)))
                .doubleColumn("Value")
                .asDoubleArray();
    }

    /** For 0, 0, 0 and 4, s = 2, so the standardised values are −½, −½, −½ and 1½. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-12})
    void theSummaryFollowsTheFormulasInAnyUnits(double unit) {
        double[] found = summary(0, 0, Double.NaN, 0, 4 * unit);
        double[] expected = {
            4, unit, 0, 2 * unit, 0, 4 * unit, 4.0 / (3 * 2) * 3, 4.0 * 5 / (3 * 2) * 5.25 - 3.0 * 9 / 2
        };

        for (int i = 0; i < expected.length; i++) {
            assertThat(found[i]).isCloseTo(expected[i], within(1e-9 * expected[i]));
        }
    }

    @Test
    void whatTooFewValuesCannotGiveIsBlank() {
        assertThat(summary(Double.NaN)).containsExactly(0, NaN, NaN, NaN, NaN, NaN, NaN, NaN);
        assertThat(summary(3)).containsExactly(1, 3, 3, NaN, 3, 3, NaN, NaN);
        assertThat(summary(3, 3, 3, 3)).containsExactly(4, 3, 3, 0, 3, 3, NaN, NaN);
    }
}
