package fairweather.language;

import fairweather.diagnostics.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Something that may happen in the prediction window.
 *
 * @param label the name, if none was given
 * @param given a condition on the trials that count at all
 */
public record Event(String name, String label, Expr condition, Optional<Expr> given, Place place) {
    /** The condition and, if there is one, the {@code given}. */
    public List<Expr> conditions() {
        return given.map(other -> List.of(condition, other)).orElse(List.of(condition));
    }

    /** What follows the {@code =} in its statement. */
    public String definition() {
        return condition + given.map(other -> " given " + other).orElse("");
    }

    public Statement.Occurrence statement() {
        return new Statement.Occurrence(
                name, Optional.of(label).filter(text -> !text.equals(name)), condition, given, place);
    }

    /** "A: Recession", or just the name if there is no label. */
    public String title() {
        return label.equalsIgnoreCase(name) ? label : name + ": " + label;
    }

    /** The series whose paths it tests: {@code growth(y)} in {@code any(growth(y) < 0)}. */
    public List<Expr> measures() {
        List<Expr> measures = new ArrayList<>();
        conditions().forEach(part -> collectMeasures(part, measures));
        return measures;
    }

    private static void collectMeasures(Expr part, List<Expr> measures) {
        if (EventChecker.isCondition(part) || References.hasWindowFunction(part)) {
            part.children().forEach(child -> collectMeasures(child, measures));
        } else if (!References.names(part).isEmpty()) {
            measures.add(part);
        }
    }
}
