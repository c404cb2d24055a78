package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Sample;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How a model with leads is solved, and where it starts.
 *
 * @param mode if absent, the rule for a linear model and the path for any other
 * @param beyond how many periods past the window a path is solved for
 * @param guesses at the steady state, in the order of the text; each may use those before it
 * @param observed the variables that the data measure exactly
 * @param sample the periods that the filter runs over
 */
@API(status = INTERNAL)
public record Expectations(
        Optional<Mode> mode,
        int beyond,
        Map<String, Expr> guesses,
        List<String> observed,
        Optional<Sample> sample,
        Place place) {

    static final int USUAL_BEYOND = 200;

    private static final String STEADY = "steady(";

    /** How expectations are formed. */
    public enum Mode {
        /** By the first-order rule. */
        LINEAR,
        /** By Fair and Taylor's extended path. */
        PATH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The constant series that holds a variable's steady state. */
    public static String steadyName(String variable) {
        return STEADY + variable + ")";
    }

    /** The variable whose steady state a series is, if it is one. */
    public static Optional<String> steadyOf(String series) {
        return series.startsWith(STEADY)
                ? Optional.of(series.substring(STEADY.length(), series.length() - 1))
                : Optional.empty();
    }

    /** With each name at its steady state. */
    public static Expr steady(Expr part) {
        return part instanceof Expr.Name name
                ? new Expr.Name(
                        steadyOf(name.name()).isPresent() ? name.name() : steadyName(name.name()), 0, name.place())
                : part.mapChildren(Expectations::steady);
    }

    public static boolean hasLead(Expr expression) {
        return References.contains(expression, part -> part instanceof Expr.Name name && name.lag() < 0);
    }
}
