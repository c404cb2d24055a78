package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Shown;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Figures 4 to 12 of the paper, as far as the bundled US data allow. Amounts are logged and have a trend; rates are not. */
public enum PaperFigure {
    OUTPUT(
            4,
            "Output",
            "1947Q2..1994Q3",
            true,
            "gnpc96=Real GNP",
            "gnp=Nominal GNP",
            "indpro=Industrial production",
            "dpic96=Real disposable income"),
    SPENDING(
            5,
            "Consumption, government",
            "1947Q2..1994Q3",
            true,
            "pcecc96=Real consumption",
            "pcdg/pcectpi=Durables, deflated",
            "pcnd/pcectpi=Nondurables, deflated",
            "gcec1=Real government purchases"),
    INVESTMENT(
            6,
            "Investment",
            "1947Q2..1994Q3",
            true,
            "gpdic1=Real investment",
            "pnfi*gdpc1/gdp=Nonresidential, deflated",
            "prfi*gdpc1/gdp=Residential, deflated"),
    TRADE(7, "Trade", "1947Q2..1994Q3", true, "expgsc1=Real exports", "impgsc1=Real imports"),
    LABOUR(
            8,
            "Labour",
            "1964Q1..1991Q4",
            true,
            "compnfb=Hourly pay",
            "compnfb/cpiaucsl=Real hourly pay",
            "payems=Payroll employment",
            "hoanbs=Hours worked"),
    PRICES(
            9,
            "Prices",
            "1947Q2..1994Q3",
            true,
            "cpiaucsl=Consumer prices",
            "gnp/gnpc96=GNP deflator",
            "ppiaco=Producer prices"),
    MONEY(10, "Money", "1959Q1..1994Q3", true, "m1sl=M1", "m2sl=M2", "gnp/m1sl=Velocity of M1"),
    SHORT_RATES(
            11,
            "Rates, 1971–1993",
            "1971Q4..1993Q4",
            false,
            "fedfunds=Federal funds rate",
            "tb3ms=3-month bill rate",
            "gs1=1-year rate",
            "gs5=5-year rate"),
    LONG_RATES(
            12,
            "Rates, 1953–1994",
            "1953Q4..1994Q4",
            false,
            "tb3ms=3-month bill rate",
            "gs1=1-year rate",
            "gs5=5-year rate",
            "gs10=10-year rate");

    private final int number;
    private final String subject;
    private final String sample;
    private final boolean amounts;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    private final List<String> entries;

    PaperFigure(int number, String subject, String sample, boolean amounts, String... entries) {
        this.number = number;
        this.subject = subject;
        this.sample = sample;
        this.amounts = amounts;
        this.entries = List.of(entries);
    }

    public static PaperFigure numbered(int number) {
        return Arrays.stream(values())
                .filter(figure -> figure.number == number)
                .findFirst()
                .orElseThrow(() -> new BadInputException("the figures run from 4 to 12, not " + number));
    }

    public String title() {
        return number + ": " + subject;
    }

    public PredictabilitySettings applyTo(PredictabilitySettings settings) {
        List<String> series = entries.stream()
                .map(entry -> entry.substring(0, entry.indexOf('=')))
                .toList();
        return settings.withChoice(new SeriesChoice(series, List.of(), amounts, Optional.of(Span.parse(sample))))
                .withFitting(settings.fitting().withTrend(amounts));
    }

    /** The figures' name for one of their series, or else the data's own, or else the expression. */
    static String label(Shown shown, Dataset data) {
        String plain = shown.text().replaceFirst("^log\\(([^()]*)\\)$", "$1");
        return Arrays.stream(values())
                        .flatMap(figure -> figure.entries.stream())
                        .filter(entry -> entry.startsWith(plain + "="))
                        .map(entry -> entry.substring(plain.length() + 1))
                        .findFirst()
                        .orElse(data.has(plain) ? data.label(plain) : plain)
                + (plain.equals(shown.text()) ? "" : ", log");
    }
}
