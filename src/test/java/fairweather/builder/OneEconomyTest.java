package fairweather.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.series.Dataset;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;

/** However an economy's series are written and labelled, the proposal gives the same chance of a recession. */
class OneEconomyTest {
    private static final Span SPAN = Span.parse("1980Q1..2019Q4");
    private static final double[] SEASONS = {-4, 1, 0.5, 2.5};

    /** Headings for output, prices and unemployment, and what is added to them for a log, a growth rate, an annual one and a chain. */
    enum Language {
        ENGLISH(
                "Real GDP",
                "Consumer prices",
                "Unemployment rate",
                "log",
                "% change on the previous quarter",
                "% change, annualised",
                "previous quarter = 100"),
        FRENCH(
                "Produit intérieur brut en volume",
                "Indice des prix à la consommation",
                "Taux de chômage",
                "logarithme",
                "variation par rapport au trimestre précédent",
                "croissance annualisée",
                "trimestre précédent = 100"),
        GERMAN(
                "Bruttoinlandsprodukt, preisbereinigt",
                "Verbraucherpreisindex",
                "Arbeitslosenquote",
                "logarithmiert",
                "Veränderung zum Vorquartal in %",
                "Wachstum, annualisiert",
                "Vorquartal = 100"),
        SPANISH(
                "Producto interior bruto, volumen",
                "Índice de precios de consumo",
                "Tasa de paro",
                "logaritmo",
                "variación intertrimestral",
                "tasa anualizada",
                "trimestre anterior = 100"),
        JAPANESE("実質国内総生産", "消費者物価指数", "完全失業率", "対数", "前期比", "前期比年率", "前期=100"),
        CODES("rgdp", "cpi", "unrate", "", "", "", "");

        private final String words;

        Language(String... words) {
            this.words = String.join("|", words);
        }

        String word(int index) {
            return words.split("\\|", -1)[index];
        }

        String suffix(SeriesKind kind) {
            int index = switch (kind) {
                case LOG, LOG100 -> 3;
                case GROWTH -> 4;
                case ANNUALISED -> 5;
                case CHAIN -> 6;
                default -> -1;
            };
            return index < 0 || word(index).isEmpty() ? "" : " (" + word(index) + ")";
        }
    }

    /** A hundred times the logs of output and prices, and the unemployment rate. */
    private static List<Series> economy(long seed) {
        Random random = new Random(seed);
        double[][] paths = new double[3][SPAN.length() + 1];
        double growth = 0;
        double inflation = 0;
        paths[0][0] = 700;
        paths[1][0] = 400;
        paths[2][0] = 6;
        for (int t = 1; t < paths[0].length; t++) {
            growth = 0.35 * growth + 0.65 * random.nextGaussian();
            inflation = 0.8 * inflation + 0.22 * random.nextGaussian();
            paths[0][t] = paths[0][t - 1] + 0.55 + growth;
            paths[1][t] = paths[1][t - 1] + 0.75 + inflation;
            paths[2][t] = 0.6 + 0.9 * paths[2][t - 1] - 0.2 * growth + 0.1 * random.nextGaussian();
        }
        return Arrays.stream(paths)
                .map(path -> Series.of(SPAN.first().plus(-1), path))
                .toList();
    }

    /** Agencies publish percent changes; a researcher's file of codes holds changes in logs. */
    private static Series written(Series log100, SeriesKind kind, Language language) {
        boolean inLogs = language == Language.CODES;
        return Series.of(log100.span(), period -> {
            double ratio = Math.exp((log100.get(period) - log100.get(period.plus(-1))) / 100);
            return switch (kind) {
                case LOG -> log100.get(period) / 100;
                case LOG100 -> log100.get(period);
                case GROWTH -> 100 * (inLogs ? Math.log(ratio) : ratio - 1);
                case ANNUALISED -> 100 * (inLogs ? 4 * Math.log(ratio) : Math.pow(ratio, 4) - 1);
                case CHAIN -> 100 * ratio;
                default -> Math.exp(log100.get(period) / 100);
            };
        });
    }

    private record Outcome(Proposal proposal, List<Probability> chances) {}

    private static Outcome propose(long seed, SeriesKind kind, boolean adjusted, Language language) {
        List<Series> economy = economy(seed);
        Series output = Series.of(
                economy.get(0).span(),
                period -> economy.get(0).get(period) + (adjusted ? 0 : SEASONS[period.withinYear() - 1]));
        List<String> names = language == Language.CODES ? List.of("rgdp", "cpi", "unrate") : List.of("s1", "s2", "s3");
        Dataset data = Dataset.of(new TreeMap<>(Map.of(
                        names.get(0),
                        written(output, kind, language),
                        names.get(1),
                        written(economy.get(1), kind, language),
                        names.get(2),
                        economy.get(2))))
                .withLabels(Map.of(
                        names.get(0),
                        language.word(0) + language.suffix(kind),
                        names.get(1),
                        language.word(1) + language.suffix(kind),
                        names.get(2),
                        language.word(2)));
        Catalogue catalogue = new Catalogue(data);
        Proposal proposal = Proposer.propose(
                catalogue, Choices.of(catalogue.handful(Optional.empty()), Optional.empty()), List.of());
        return new Outcome(
                proposal,
                Simulation.run(
                                Fixtures.estimate(proposal.require().text(), data),
                                ForecastSettings.DEFAULT,
                                TrialSettings.DEFAULT.withSources("uc").withTrials(10_000))
                        .fullest()
                        .probabilities());
    }

    @Property(tries = 40, seed = "28", shrinking = ShrinkingMode.OFF)
    void oneEconomyGivesOneAnswer(
            @ForAll @LongRange(min = 1, max = 1000) long seed,
            @ForAll("kinds") SeriesKind kind,
            @ForAll boolean adjusted,
            @ForAll Language language) {
        Outcome plain = propose(seed, SeriesKind.LEVEL, true, Language.ENGLISH);
        Outcome other = propose(seed, kind, adjusted, language);
        assertThat(other.proposal.parts())
                .extracting(part -> part.meaning().role())
                .containsExactly(Role.OUTPUT, Role.PRICES, Role.UNEMPLOYMENT);
        if (language != Language.CODES) {
            assertThat(other.proposal.doubts()).isEmpty();
        }
        if (other.proposal.doubts().isEmpty()) {
            assertThat(other.proposal.parts().subList(0, 2))
                    .extracting(part -> part.meaning().kind())
                    .containsOnly(kind);
            assertThat(other.proposal.require().events().get(0).label()).isEqualTo("Recession");
            // Estimated seasons can turn a last published growth near zero into a fall, which starts a streak. Event B
            // counts no published one.
            int event = adjusted ? 0 : 1;
            assertThat(other.chances.get(event).value())
                    .isCloseTo(plain.chances.get(event).value(), within(adjusted ? 0.015 : 0.05));
        }
    }

    @Provide
    Arbitrary<SeriesKind> kinds() {
        return Arbitraries.of(
                SeriesKind.LEVEL,
                SeriesKind.LOG,
                SeriesKind.LOG100,
                SeriesKind.GROWTH,
                SeriesKind.ANNUALISED,
                SeriesKind.CHAIN);
    }
}
