package fairweather.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose series were once misunderstood in silence. */
class FaultyFilesTest {
    private static final Path FILES = Path.of("src/test/resources/builder");

    @TempDir
    Path folder;

    private Path model() {
        return folder.resolve("m.model");
    }

    private Run build(String file, Object... more) {
        return Run.of("new", "--data", FILES.resolve(file), "--out", model(), "--overwrite", List.of(more))
                .succeeded();
    }

    private double chance(String file, int event) {
        build(file);
        return Run.table("probabilities", "simulate", model(), "--sources=uc", "--trials=10000")
                .get(event)
                .number("probability");
    }

    @ParameterizedTest
    @CsvSource({
        "growth-rate-always-positive/d.csv, gdp_yoy, output, yearly",
        "growth-rate-with-rebound/d.csv, real_gdp_change, output, annualised",
        "inflation-as-price-index/d.csv, cpi_inflation, prices, yearly",
        "logged-series/d.csv, cpi, prices, log100",
        "logs-twice/in.csv, hicp, prices, log",
        "low-unemployment/d.csv, unemployment_rate, unemployment, rate",
        "output-gap/d.csv, output_gap, output, gap",
        "previous-period-index/d.csv, real_gdp_previous_quarter_100, output, chain",
        "quantity-in-levels/in.csv, i, investment, level",
        "unadjusted-growth/d.csv, gdp_growth, output, growth",
        "wrong-output/component.csv, country_accounts_spending_gross_domestic_product_real, output, level",
        "wrong-output/exports.csv, gdp_expenditure_approach, output, level",
        "wrong-output/nominal.csv, gdph, output, level",
        "wrong-output/nominal.csv, jgdp, prices, level",
        "falling-unemployment-bad/in.csv, inflation, prices, annualised",
        "quarterly-column-in-monthly-file/in.csv, gdpc1, output, level"
    })
    void eachSeriesIsUnderstoodWithoutAsking(String file, String series, String role, String kind) {
        Run run = build(file, "--table=proposal");
        assertThat(Row.parse(run.out()))
                .filteredOn(row -> row.text("series").equals(series))
                .singleElement()
                .satisfies(row -> assertThat(List.of(row.text("role"), row.text("kind"), row.text("sure")))
                        .containsExactly(role, kind, "yes"));
        assertThat(run.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({
        "growth-rate-with-rebound/d.csv, growth-rate-with-rebound/smaller.csv, 0",
        "logs-twice/in.csv, logs-twice/levels.csv, 2",
        "previous-period-index/d.csv, low-unemployment/d.csv, 0",
        "unadjusted-growth/d.csv, low-unemployment/d.csv, 1"
    })
    void twoFilesOfOneEconomyAgree(String one, String other, int event) {
        assertThat(chance(one, event)).isCloseTo(chance(other, event), within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"output-gap/d.csv", "falling-unemployment-bad/in.csv"})
    void onlyFallsInOutputAreCalledARecession(String file) {
        assertThat(build(file).out()).doesNotContain("Recession", "bad quarters", "falling");
    }

    @Test
    void anOrdinaryRecessionStaysAndACollapseGoesWithItsEffect() {
        assertThat(build("drops-the-recession/in.csv").out()).contains("No period is left out");
        assertThat(Run.of("check", model()).succeeded().out()).contains("no warnings");
        assertThat(build("growth-rate-with-rebound/d.csv").out())
                .containsPattern("2015Q1–2016Q4 .* is about \\d+% without them, and \\d+% with them");
    }

    @Test
    void aDoubtIsAWarningUntilItIsSettled() {
        Path klein = Fixtures.SAMPLES.resolve("klein.csv").toAbsolutePath();
        Run unsure = build(klein.toString());
        assertThat(unsure.err()).contains("warning: `x` is taken as real output");
        assertThat(unsure.out()).doesNotContain("Recession");
        Run settled = build(klein.toString(), "--output=x", "--kind=x=level");
        assertThat(settled.err()).isEmpty();
        assertThat(Fixtures.text(model())).contains("kind x level output", "\"Recession\"");
    }

    @Test
    void aStatedKindOverrulesTheEvidence() {
        build("logged-series/levels.csv", "--kind=gdp=log100");
        assertThat(Fixtures.text(model())).contains("4*diff(gdp)");
    }

    @Test
    void theMonthsOfAnOpenQuarterAreNamed() {
        Path model = FILES.resolve("months-of-open-quarter-ignored/in.model");
        assertThat(Run.of("simulate", model, "--trials=100").succeeded().err()).contains("`pmi` in 2025M1–2025M2");
        assertThat(Run.of("simulate", model, "--trials=100", "--scenario=by_hand")
                        .succeeded()
                        .err())
                .doesNotContain("2025M1");
    }

    @Test
    void aCountingCodeIsMissing() {
        assertThat(Fixtures.data(FILES.resolve("code-123456789/in.csv"))
                        .get("surprise")
                        .observed()
                        .orElseThrow()
                        .first())
                .hasToString("2014M7");
    }
}
