package fairweather.builder;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleFinderTest {
    private static final Span SPAN = Span.parse("1985Q1..2019Q4");

    private static Series us(String name) {
        return Series.of(SPAN, Fixtures.us().get(name)::get);
    }

    /** The first heading has real GDP's values, and the second real investment's. */
    private static Meaning output(String total, String other) {
        Map<String, Series> series = new LinkedHashMap<>();
        series.put("s2", us("gpdic1"));
        series.put("s1", us("gdpc1"));
        Catalogue catalogue = new Catalogue(Dataset.of(series).withLabels(Map.of("s1", total, "s2", other)));
        String found = catalogue.likeliestOutput(series.keySet()).orElseThrow();
        assertThat(found.equals("s1") || !catalogue.meaning(found).sure())
                .as("%s is output without asking", found)
                .isTrue();
        return catalogue.meaning(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Real GDP | Nominal GDP
        GDP, volume | GDP, trading partners
        PIB en volume | Investissement, % du PIB
        BIP, preisbereinigt | BIP in jeweiligen Preisen
        Real GDP | Real potential GDP
        Real GDP | Real GDP from construction
        """)
    void theWholeRealEconomyIsOutput(String total, String other) {
        assertThat(output(total, other).sure()).isTrue();
    }

    @Test
    void twoEconomiesAreAskedAbout() {
        assertThat(output("Real GDP, North", "Real GDP, South").otherSeries()).hasSize(1);
    }

    @Test
    void anUnlabelledNominalLevelAndDemeanedGrowthAreAskedAbout() {
        Series nominal = Series.of(Span.parse("1960Q1..2000Q4"), Fixtures.us().get("gdp")::get);
        assertThat(new Catalogue(Dataset.of(Map.of("gdp", nominal)))
                        .meaning("gdp")
                        .reason())
                .contains("current prices");
        double[] growth =
                Vectors.demeaned(Vectors.scaled(new Shape(Fixtures.us().get("gdpc1")).logChanges(SPAN), 100));
        assertThat(new Catalogue(Dataset.of(Map.of("gdp_growth", Series.of(SPAN.first(), growth))))
                        .meaning("gdp_growth")
                        .reason())
                .contains("its mean is zero");
    }

    @Test
    void aSurveyTakenOnceAYearIsNotOutputAndLaterKnowledgeIsNoCompanion() {
        Series output = us("gdpc1");
        Catalogue catalogue = new Catalogue(Dataset.of(Map.of(
                "gdp_us", output,
                "rgdp10",
                        Series.of(
                                SPAN,
                                period ->
                                        period.withinYear() == 1 ? us("unrate").get(period) : Double.NaN),
                "next_orders", Series.of(SPAN, period -> us("gpdic1").get(period.plus(1))))));
        assertThat(catalogue.handful(Optional.empty())).containsExactly("gdp_us");
        assertThat(catalogue.meaning("gdp_us").otherSeries()).isEmpty();
    }

    @Test
    void aDeflatorOnTheYearBeforeIsNotTakenForAPriceLevel() {
        Series prices = us("cpiaucsl");
        Series onTheYear =
                Series.of(SPAN, period -> 100 * Math.pow(prices.get(period) / prices.get(period.plus(-4)), 4));
        Meaning meaning =
                new Catalogue(Dataset.of(Map.of("rgdp", us("gdpc1"), "deflator", onTheYear))).meaning("deflator");
        assertThat(meaning.kind() == SeriesKind.YEARCHAIN || !meaning.sure())
                .as(meaning.inWords())
                .isTrue();
    }
}
