package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Dataset;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * A series to tabulate and chart.
 *
 * @param text the expression as typed
 * @param label the text, if none was given
 * @param units empty if unknown
 */
public record Shown(Expr value, String text, String label, String units, Place place) {
    public static Shown of(Expr value, Place place) {
        return new Shown(value, value.toString(), value.toString(), unitsOf(value), place);
    }

    static Shown of(Statement.Show statement, Resolver resolver) {
        Expr value = resolver.resolve(statement.value(), statement.place());
        return new Shown(
                value,
                statement.typed(),
                statement.label().orElse(statement.typed()),
                statement.units().orElse(unitsOf(value)),
                statement.place());
    }

    /** Reads an expression of the data, where there is no model. */
    public static Shown parse(String source, String text, Dataset data) {
        Vocabulary vocabulary = new Vocabulary(data.frequency(), data.names(), Map.of(), false);
        return Tokens.parse(
                source, text, (tokens, faults) -> of(StatementParser.show(tokens), new Resolver(vocabulary, faults)));
    }

    /** Whether it has a label other than its text. */
    @API(status = INTERNAL)
    public boolean isLabelled() {
        return !label.equals(text);
    }

    private static String unitsOf(Expr value) {
        if (!(value instanceof Expr.Call call)) {
            return "";
        }
        return switch (call.function()) {
            case GROWTH -> "Percent, annual rate";
            case YOY -> "Percent change on a year earlier";
            case LOG -> "Natural logarithm";
            case DLOG -> "Change in the logarithm";
            case DIFF -> "Change";
            default -> "";
        };
    }
}
