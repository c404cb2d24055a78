package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.diagnostics.Place;
import fairweather.files.BundledSample;
import fairweather.language.Exprs;
import fairweather.language.Shown;
import fairweather.report.Cell;
import fairweather.report.present.RevisionReport;
import fairweather.series.Period;
import fairweather.series.Vintages;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RealTimeViewModelsTest extends ViewModelFixture {

    @Test
    void oneDayMovesTheWindowAndTodayBringsItBack() {
        open(BundledSample.US_1990);
        main.probabilities.trials().set(TrialSettings.DEFAULT.withTrials(64));
        main.probabilities.from().set(Period.parse("1980Q1"));
        main.workspace.asOf().set(Optional.of(LocalDate.parse("1985-05-15")));
        assertThat(simulated().forecast().window().first()).hasToString("1985Q2");
        assertThat(simulated().forecast().estimated().errorSample().hull().last())
                .hasToString("1985Q1");
        assertThat(main.caption().getValue()).endsWith("as of 1985-05-15");
        main.workspace.asOf().set(Optional.empty());
        assertThat(simulated().forecast().window().first()).hasToString("1990Q1");
    }

    @Test
    void vintagesCanBeAddedToASampleAndTheirRevisionsSeen() {
        open(BundledSample.US_VAR);
        main.workspace.addVintages(
                List.of(
                        Fixtures.write(
                                folder,
                                "u.csv",
                                "DATE,UNRATE99Q3,UNRATE99Q4,UNRATE00Q1\n1999:Q1,4,4,4\n1999:Q2,5,5.5,5.25\n1999:Q3,,6,7\n1999:Q4,,,8")));
        tasks.finish();
        Vintages vintages = main.workspace
                .latest()
                .orElseThrow()
                .requireData()
                .realTime()
                .orElseThrow()
                .vintages()
                .get("unrate");
        RevisionReport report = new RevisionReport(Shown.of(Exprs.name("unrate"), Place.NOWHERE), vintages);
        assertThat(report.table().rows())
                .extracting(row -> ((Cell.Figure) row.get(3)).value())
                .containsExactly(0.0, 1.0, 0.25);
        assertThat(report.ofPeriod(Optional.empty()).title()).isEqualTo("The figure for 1999Q3");
    }

    @Test
    void vintagesOfAnotherSeriesAreRefused() {
        open(BundledSample.US_VAR);
        main.workspace.addVintages(List.of(Fixtures.write(folder, "u.csv", "DATE,RUC99Q3\n1999:Q1,4\n1999:Q2,5")));
        tasks.finish();
        assertThat(main.workspace.latest().orElseThrow().problems().toString())
                .contains("vintages of `ruc`, which the model does not use");
    }
}
