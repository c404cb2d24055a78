package fairweather.files;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The models and data that come with the program. */
public enum BundledSample {
    US_1990(
            "us-1990",
            "US economy, 1990",
            "Fair's experiment on our own 15-equation model: at the end of 1989, how likely was the recession that came?"),
    US_LATEST(
            "us-latest",
            "US economy, the outlook",
            "A structural model of 15 equations, whose scenarios you can steer. One click brings its data up to today."),
    KLEIN(
            "klein",
            "Klein's Model I",
            "The textbook simultaneous model: three equations and three identities for the US, 1921–1941."),
    GNP_AR(
            "gnp-ar",
            "GNP autoregression",
            "Real GNP on a trend and four lags: the benchmark that a structural model has to beat."),
    FAIR_1993(
            "fair-1993",
            "Fair's own track record",
            "The probabilities that his model gave for 1954–1990 (his table 3.4), scored against what happened."),
    UNEMPLOYMENT_GNP(
            "unemployment-gnp",
            "Unemployment and GNP",
            "MathWorks' state-space model of the Nelson-Plosser data, forecast by Monte Carlo beside the theory."),
    TREND_CYCLE(
            "trend-cycle",
            "Trend and cycle in GDP",
            "The Kalman filter splits US output into a trend and a gap, on the eve of the recession of 2008."),
    TERM_SPREAD(
            "term-spread",
            "A hold-out test",
            "An equation like Stock and Watson's meets 2008 and 2009. Bad luck, or a break? Gagales' dummies tell."),
    RIVALS_1990(
            "rivals-1990",
            "Rival forecasts for 1990",
            "The US model beside two forecasts made at the time, and beside the historical average."),
    PREDICTABILITY(
            "predictability",
            "What can be forecast?",
            "Diebold and Kilian's measure for US output, spending, prices and interest rates."),
    HANSEN(
            "hansen",
            "Hansen's model",
            "How a real business cycle model passes on its shock, and how the HP filter hides that."),
    // Last, so that the released constants keep their ordinals.
    US_VAR(
            "us-var",
            "US economy, by a VAR",
            "A Bayesian VAR of seven quarterly series. One click brings its data up to today."),
    US_TODAY(
            "us-today",
            "US outlook, month by month",
            "Six monthly series and a bridge to GDP, for the near term. One click brings its data up to today."),

    NEW_KEYNESIAN(
            "new-keynesian",
            "Rates at their floor",
            "A small New Keynesian model that looks ahead: what a floor on the interest rate costs, and what a promise can do.");

    public static final Location US_DATA = new Location.Bundled("us-quarterly.csv");

    private final String id;
    private final String title;
    private final String description;

    BundledSample(String id, String title, String description) {
        this.id = id;
        this.title = title;
        this.description = description;
    }

    /** The one that a text such as {@code sample:klein} names; empty if it is not of that form. */
    public static Optional<BundledSample> parse(String text) {
        String prefix = "sample:";
        return text.startsWith(prefix) ? Optional.of(named(text.substring(prefix.length()))) : Optional.empty();
    }

    private static BundledSample named(String id) {
        return Arrays.stream(values())
                .filter(sample -> sample.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no sample " + Wording.quote(id) + "; choose from "
                        + Wording.quotedList(
                                Arrays.stream(values()).map(BundledSample::id).toList())));
    }

    /** In the order of the Start screen. */
    public static List<BundledSample> inOrder() {
        List<BundledSample> all = new ArrayList<>(List.of(values()));
        List<BundledSample> later = List.of(US_VAR, US_TODAY);
        all.removeAll(later);
        all.addAll(all.indexOf(US_LATEST) + 1, later);
        return all;
    }

    /** Whether a file is the model of a sample that forecasts from the end of its data. */
    @API(status = API.Status.INTERNAL)
    public static boolean looksAhead(Location model) {
        return !dataToUpdate(model).isEmpty();
    }

    /** The bundled files of such a sample, which a download can replace; none for any other model. */
    @API(status = API.Status.INTERNAL)
    public static List<Location> dataToUpdate(Location model) {
        if (model.equals(US_TODAY.location())) {
            return List.of(new Location.Bundled("us-monthly-2026.csv"), new Location.Bundled("us-gdp-2026.csv"));
        }
        return model.equals(US_LATEST.location()) || model.equals(US_VAR.location()) ? List.of(US_DATA) : List.of();
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Where a model is wanted. Hansen's name stands for the US data wherever data are. */
    @API(status = API.Status.INTERNAL)
    public Location model() {
        return this == HANSEN ? new Location.Bundled(id + ".model") : location();
    }

    public Location location() {
        return switch (this) {
            case FAIR_1993 -> new Location.Bundled("fair-1993-table-3.4.csv");
            case RIVALS_1990 -> new Location.Bundled("forecasts-1990.csv");
            case PREDICTABILITY, HANSEN -> US_DATA;
            default -> new Location.Bundled(id + ".model");
        };
    }
}
