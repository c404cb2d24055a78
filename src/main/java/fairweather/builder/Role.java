package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Dataset;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a series seems to be, from its usual names and the words of its label. A model is proposed in this order. */
@API(status = INTERNAL)
public enum Role {
    OUTPUT(
            "output",
            "gdpr gnpr rgdp rgnp gdpc1 gdpc96 gnpc96 realgdp real_gdp gdp_real gnp_r abmi yer",
            "real (gdp|gnp|gross (domestic|national) product|output)|(gdp|gross domestic product).*(volume|constant prices|chained|cvm|real)",
            "y gdp gnp pib bip output gross_domestic_product income x"),
    PRODUCTION("industrial production", "indpro ipi iip indprod", "industrial production", "ip"),
    PRICES(
            "prices",
            "gdpd gnpd pgdp pcectpi gdpctpi gdpdef pcepi hicp cpi cpiaucsl cpi_u yed",
            "consumer price|price index|deflator|\\b(cpi|hicp)\\b",
            "p prices"),
    UNEMPLOYMENT(
            "unemployment", "ur unrate urx lur", "unemployment rate|rate of unemployment", "u unemployment unemp unem"),
    SHORT_RATE(
            "short-term interest rate",
            "rs tb3ms tbilrate tbill stn euribor euribor3m fedfunds ffr rff",
            "treasury bill|(3|three).month.*(rate|yield)|federal funds|short.term (interest )?rate|policy rate|bank rate|euribor",
            "r i3"),
    LONG_RATE(
            "long-term interest rate",
            "gs10 rl ltn rg10",
            "(10|ten).year.*(rate|yield)|long.term (interest )?rate|bond yield",
            "rb bnd i10"),
    HOUSING("housing", "prfix prfic1 prfi houst permit", "\\bresidential.*investment|housing starts", "housing"),
    CONSUMPTION(
            "consumption",
            "pcecc96 dpcera3m086sbea realcons pcr",
            "real.*consumption|consumption.*(real|volume|constant)",
            "consumption cons"),
    INVESTMENT("investment", "gpdic1 realinv itr", "real.*investment|fixed capital formation", "investment invest"),
    EMPLOYMENT("employment", "payems lnn", "nonfarm|\\bemployment\\b", "emp employment");

    private static final Pattern SOMETHING_ELSE =
            Pattern.compile("potential|spread|minus|natural|forecast", Pattern.CASE_INSENSITIVE);

    private final String description;
    private final String names;
    private final Pattern label;
    private final String vagueNames;

    Role(String description, String names, String label, String vagueNames) {
        this.description = description;
        this.names = names;
        this.label = Pattern.compile(label, Pattern.CASE_INSENSITIVE);
        this.vagueNames = vagueNames;
    }

    public String description() {
        return description;
    }

    /** The likeliest first. */
    public List<String> usualNames() {
        return List.of((names + " " + vagueNames).split(" "));
    }

    boolean isRate() {
        return this == UNEMPLOYMENT || this == SHORT_RATE || this == LONG_RATE;
    }

    /** The series that may have this role, the likeliest first. A label is a better clue than a vague name. */
    List<String> candidates(Dataset data) {
        Stream<String> labelled = data.names().stream()
                .filter(name ->
                        label.matcher(data.label(name).replace('_', ' ')).find()
                                && !SOMETHING_ELSE.matcher(data.label(name)).find());
        return Stream.of(Arrays.stream(names.split(" ")), labelled, Arrays.stream(vagueNames.split(" ")))
                .flatMap(part -> part)
                .distinct()
                .filter(name -> data.has(name) && isPlausible(data.get(name)))
                .toList();
    }

    private boolean isPlausible(Series series) {
        double[] values =
                Arrays.stream(series.values()).filter(Double::isFinite).sorted().toArray();
        return values.length > 0
                && (isRate() ? Math.abs(values[values.length / 2]) < 30 : this != PRICES || values[0] > 0);
    }

    /** The long rate less the short, as an expression, if the data have it or both rates. */
    public static Optional<String> yieldSpread(Dataset data) {
        return Optional.of("spread")
                .filter(data::has)
                .or(() -> LONG_RATE.candidates(data).stream()
                        .findFirst()
                        .flatMap(longRate -> SHORT_RATE.candidates(data).stream()
                                .findFirst()
                                .map(shortRate -> longRate + " - " + shortRate)));
    }
}
