package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.report.Cell;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.SimulationResult;
import fairweather.testing.Fixtures;
import fairweather.testing.MockServices;
import fairweather.testing.Run;
import java.io.IOException;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateTest extends ViewModelFixture {
    @ParameterizedTest
    @CsvSource({"US_VAR, 2026Q1", "US_LATEST, 2025Q4"})
    void oneClickTakesASampleTo2026AndAnotherBack(BundledSample sample, String start) throws IOException {
        try (MockServices mock = new MockServices()) {
            mock.serve2026();
            open(sample);
            main.probabilities.trials().set(main.probabilities.trials().get().withTrials(4000));
            SimulationResult before = simulated();
            assertThat(main.update.age().getValue()).contains("end in 2022Q3");
            assertThat(mock.requests).isEmpty();
            main.update.start();
            SimulationResult now = simulated();
            assertThat(now.forecast().window().first()).hasToString(start);
            assertThat(now.fullest().failed()).isZero();
            assertThat(now.forecast().series().get(0).solution().get(Period.parse("2026Q3")))
                    .isBetween(0.5, 4.5);
            assertThat(now.forecast().series().get(3).solution().get(Period.parse("2026Q1")))
                    .isBetween(3.0, 4.5);
            assertThat(main.update
                            .result()
                            .getValue()
                            .orElseThrow()
                            .probabilities()
                            .orElseThrow()
                            .rows()
                            .get(0)
                            .subList(1, 3))
                    .extracting(cell -> ((Cell.Figure) cell).value())
                    .containsExactly(
                            before.fullest().probabilities().get(0).value(),
                            now.fullest().probabilities().get(0).value());
            assertThat(main.update.age().getValue()).isEmpty();
            main.saving.tick();
            assertThat(banner()).contains("kept the round").doesNotContain("error", "warning");
            main.update.restore();
            assertThat(simulated().bySources()).isEqualTo(before.bySources());
        }
    }

    @Test
    void theExperimentOf1990KeepsItsData() {
        open(BundledSample.US_1990);
        assertThat(main.update.possible().getValue()).isFalse();
        assertThat(main.data.contents().getValue().orElseThrow().rows().get(0))
                .anyMatch(cell -> cell.text().startsWith("Real Gross Domestic Product, Bil."));
    }

    @Test
    void aSearchLeadsToAFileThatUpdatesAndRestores() throws IOException {
        try (MockServices mock = new MockServices()) {
            String recorded = Fixtures.text(Fixtures.outside("services/dbnomics-excerpt.json"));
            mock.on(
                    "/v22/search?q=cement%20trade",
                    MockServices.reply(
                            200,
                            "{\"results\": {\"num_found\": 1, \"docs\": [{\"provider_code\": \"CEPII\", \"code\": \"CHELEM-TRADE-CHEL\", \"name\": \"Trade\", \"nb_matching_series\": 3}]}}"));
            mock.on("/v22/series/CEPII/CHELEM-TRADE-CHEL", MockServices.reply(200, recorded));
            main.download.words().set("cement trade");
            assertThat(mock.requests).isEmpty();
            main.download.search();
            for (int level = 0; level < 2; level++) {
                tasks.finish();
                main.download.look(main.download.hits().getValue().get(0));
            }
            tasks.finish();
            assertThat(main.download.preview().getValue().orElseThrow().title()).contains("Cement");
            main.download.choose(main.download.hits().getValue().get(0), true);
            dialogs.targets.add(folder.resolve("cement.csv"));
            main.download.download(() -> {});
            DoubleSupplier first = () -> {
                tasks.finish();
                return main.workspace
                        .latest()
                        .orElseThrow()
                        .requireData()
                        .get("aes_aes_cat_ba")
                        .get(Period.parse("1967"));
            };
            assertThat(first.getAsDouble()).isEqualTo(4.4180715605);
            mock.on("/v22/series/", MockServices.reply(200, recorded.replace("4.4180715605", "5")));
            main.update.start();
            assertThat(first.getAsDouble()).isEqualTo(5);
            main.update.restore();
            assertThat(first.getAsDouble()).isEqualTo(4.4180715605);
        }
    }

    @Test
    void twoTerribleMonthsMoveTodaysOutlook() throws IOException {
        try (MockServices mock = new MockServices()) {
            Dataset months = Fixtures.data(Fixtures.SAMPLES.resolve("us-monthly-2026.csv"));
            Period last = months.span().last();
            for (String name : months.names()) {
                Series old = months.get(name);
                double step = name.equals("payems") || name.equals("indpro") ? 0.985 : 1;
                mock.fred(
                        name.toUpperCase(Locale.ROOT),
                        Series.of(
                                old.span().hull(Span.of(last, 3)),
                                month -> month.isAfter(last)
                                        ? old.get(last) * Math.pow(step, month.since(last))
                                        : old.get(month)));
            }
            mock.fred(
                    "GDPC1",
                    Fixtures.data(Fixtures.SAMPLES.resolve("us-gdp-2026.csv")).get("gdpc1"));
            open(BundledSample.US_TODAY);
            main.probabilities.trials().set(main.probabilities.trials().get().withTrials(500));
            SimulationResult before = simulated();
            assertThat(before.fullest().probabilities().get(2).value()).isLessThan(0.2);

            main.update.start();
            SimulationResult now = simulated();
            assertThat(now.forecast().window().first()).hasToString("2026Q4");
            assertThat(now.fullest().probabilities().get(2).value()).isGreaterThan(0.8);

            main.update.restore();
            assertThat(simulated().bySources()).isEqualTo(before.bySources());

            Run.of("download", "--update", "sample:us-today", "--out", folder.resolve("now.csv"))
                    .succeeded();
            assertThat(Run.of(
                                    "simulate",
                                    "sample:us-today",
                                    "--data",
                                    folder.resolve("now-monthly.csv"),
                                    "--data",
                                    folder.resolve("now-quarterly.csv"),
                                    "--trials=100")
                            .succeeded()
                            .err())
                    .contains("`payems_m2`");
        }
    }
}
