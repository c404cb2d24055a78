package fairweather.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.design.ChartEdit;
import fairweather.report.design.Design;
import fairweather.series.Frequency;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.ui.WorkspaceFixture;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChartExportViewModelTest extends WorkspaceFixture {
    private static final Span YEARS = Span.parse("2001..2002");
    private static final Chart CHART = new Chart(
            "rates",
            "Rates",
            "",
            "",
            new Scale.Calendar(Frequency.ANNUAL),
            new Scale.Linear(""),
            List.of(
                    Layer.Line.of("Short", Ink.PLAIN, Layer.Style.SOLID, Series.of(YEARS.first(), 1, 2), YEARS),
                    Layer.Line.of("Long", Ink.PLAIN, Layer.Style.SOLID, Series.of(YEARS.first(), 3, 4), YEARS)));

    @Test
    void theExportedNumbersFollowTheEdits() {
        ChartExportViewModel editor = new ChartExportViewModel(services, CHART, Caveat.NONE);
        editor.shown("Short").set(false);
        editor.label("Long").set("Ten years");
        editor.target().set(ChartExportViewModel.TARGETS.get(ChartExportViewModel.TARGETS.size() - 1));
        Path file = willChoose(folder.resolve("rates.csv"));
        editor.export();
        finish();
        assertThat(Row.read(file)).extracting(row -> row.number("Ten years")).containsExactly(3.0, 4.0);
        assertThat(Fixtures.text(file)).doesNotContain("Short");
    }

    @Test
    void editsAreKeptWithTheProjectUntilTheyAreReset() {
        new ChartExportViewModel(services, CHART, Caveat.NONE)
                .text(ChartEdit.Text.TITLE)
                .set("Yields");
        ChartExportViewModel later = new ChartExportViewModel(services, CHART, Caveat.NONE);
        assertThat(later.text(ChartEdit.Text.TITLE).get()).isEqualTo("Yields");
        later.reset();
        assertThat(later.text(ChartEdit.Text.TITLE).get()).isEqualTo("Rates");
        assertThat(services.design().get()).isEqualTo(Design.USUAL);
    }

    @Test
    void aChartThatIsOutOfDateSaysSoWhateverItsTitle() {
        ChartExportViewModel editor = new ChartExportViewModel(services, CHART, Caveat.OUT_OF_DATE);
        editor.text(ChartEdit.Text.TITLE).set("Yields");
        editor.target().set(ChartExportViewModel.TARGETS.get(1));
        Path file = willChoose(folder.resolve("rates.svg"));
        editor.export();
        finish();
        assertThat(Fixtures.text(file)).contains("Yields (out of date)");
    }
}
