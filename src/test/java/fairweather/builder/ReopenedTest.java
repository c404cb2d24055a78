package fairweather.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.language.ModelText;
import fairweather.language.StatementPrinter;
import fairweather.series.SeriesKind;
import fairweather.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ReopenedTest {
    private static final Catalogue US = new Catalogue(Fixtures.us());
    private static final String OWN =
            "event Z \"Mine\" = any(tb3ms > 5)    # my own\nscenario hike\n    adjust tb3ms by 1\n";

    private static String built(Catalogue catalogue, String... series) {
        return Proposer.propose(catalogue, Choices.of(List.of(series), Optional.empty()), List.of("title \"Mine\""))
                .require()
                .text();
    }

    private static String changed(Catalogue catalogue, String text, UnaryOperator<Choices> change) {
        Reopened old = Reopened.of(ModelText.parse("", text), catalogue).orElseThrow();
        String edited = old.with(Proposer.propose(catalogue, change.apply(old.choices()), List.of()));
        Fixtures.estimate(edited, catalogue.data());
        return edited;
    }

    private static List<String> statements(String text) {
        return ModelText.parse("", text).statements().stream()
                .map(StatementPrinter::print)
                .toList();
    }

    @Test
    void changingNothingChangesNoStatement() {
        String text = built(US, "gdpc1", "pcectpi", "unrate", "tb3ms", "gs10") + OWN;
        assertThat(statements(changed(US, text, choices -> choices))).isEqualTo(statements(text));
        Catalogue unadjusted =
                new Catalogue(Fixtures.data(Path.of("src/test/resources/builder/unadjusted-growth/levels.csv")));
        String seasonal = built(unadjusted, "gdp", "unrate");
        assertThat(statements(changed(unadjusted, seasonal, choices -> choices)))
                .isEqualTo(statements(seasonal));
    }

    @Test
    void aSeriesAndALagAreChangedAndTheRestIsKept() {
        String text = built(US, "gdpc1", "tb3ms")
                        .replace("horizon 5", "horizon 8")
                        .replace("    lags 4", "    lags 4\n    tightness 0.3")
                + OWN;
        assertThat(changed(
                        US, text, choices -> choices.including("unrate", true).withLags(Optional.of(2))))
                .contains(
                        "title \"Mine\"",
                        "horizon 8",
                        "lags 2",
                        "tightness 0.3",
                        "# my own",
                        "adjust tb3ms by 1",
                        "kind unrate rate unemployment",
                        "any(diff(unrate, 4) >= 1)");
    }

    @Test
    void theBuildersOwnEventsFollowACorrectedKind() {
        Catalogue logged = new Catalogue(Fixtures.data(Path.of("src/test/resources/builder/logged-series/levels.csv")));
        assertThat(changed(logged, built(logged, "gdp", "cpi"), choices -> choices.withKind("gdp", SeriesKind.LOG100)))
                .contains("event A \"Recession\" = streak(growth(exp(gdp/100)) < 0) >= 2")
                .doesNotContain("growth(gdp)");
    }

    @Test
    void aSeriesGoesWithItsOwnEventButNotFromUnderTheUsers() {
        String text = built(US, "gdpc1", "unrate", "tb3ms") + OWN;
        assertThat(changed(US, text, choices -> choices.including("unrate", false)))
                .doesNotContain("unrate");
        assertThatThrownBy(() -> changed(US, text, choices -> choices.including("tb3ms", false)))
                .hasMessageContaining("the event `Mine` needs `tb3ms`");
    }

    @Test
    void aVarWithNoKindsReopensAndOneWithOtherItemsDoesNot() {
        assertThat(changed(
                        US,
                        "sample 1960Q1..2019Q4\nvar 400*dlog(gdpc1), unrate\n",
                        choices -> choices.withLags(Optional.of(1))))
                .contains("sample 1960Q1..2019Q4\n", "lags 1");
        assertThat(Reopened.of(ModelText.parse("", "var sqrt(gdpc1), unrate\n"), US))
                .isEmpty();
    }

    @Test
    void anotherOutputTakesTheEventsAndTheFirstChartWithIt() {
        String edited = changed(US, built(US, "gdpc1", "gpdic1"), choices -> choices.withOutput("gpdic1"));
        assertThat(edited).contains("streak(growth(gpdic1) < 0)").containsOnlyOnce("level output");
        assertThat(statements(edited))
                .filteredOn(line -> line.startsWith("show"))
                .first()
                .asString()
                .contains("gpdic1");
    }
}
