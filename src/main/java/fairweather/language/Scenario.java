package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Changes to a model in some periods.
 *
 * @param label the name, if none was given
 * @param changes later ones apply on top of earlier ones
 * @param assumesKnown whether it assumes the values that the data already hold at their ragged edge
 */
public record Scenario(
        String name,
        String label,
        List<Change> changes,
        Place place,
        List<Assumption> assumptions,
        boolean assumesKnown) {
    /** The scenario of this name always applies. */
    public static final String BASELINE = "baseline";

    /** What a change does with its value. */
    public enum Kind {
        /** Gives the variable by the value, in place of its equation or its data. */
        SET("set", "="),
        /** Adds the value to the right side of the variable's equation. */
        ADJUST("adjust", "by"),
        /** Gives the variable's shock the size that moves the left side of its equation by the value at once. */
        SHOCK("shock", "by"),
        /** Chooses the variable's path so that the value's sum is least. All of a scenario's share one value and one span. */
        STEER("minimise", "using");

        final String keyword;
        final String connective;

        Kind(String keyword, String connective) {
            this.keyword = keyword;
            this.connective = connective;
        }
    }

    /** One change; without a span, it applies in every period. A model with leads knows of it from when it is announced. */
    public record Change(
            Kind kind, String variable, Expr value, Optional<Span> span, Place place, Optional<Period> announced) {
        /** One that comes as a surprise. */
        public Change(Kind kind, String variable, Expr value, Optional<Span> span, Place place) {
            this(kind, variable, value, span, place, Optional.empty());
        }

        /** With another value or span, and all else as it is. */
        @API(status = API.Status.INTERNAL)
        public Change with(Expr otherValue, Optional<Span> otherSpan) {
            return new Change(kind, variable, otherValue, otherSpan, place, announced);
        }

        public boolean touches(Span window) {
            return span.map(own -> !own.last().isBefore(window.first())
                            && (!own.first().isAfter(window.last())
                                    || announced
                                            .filter(from -> !from.isAfter(window.last()))
                                            .isPresent()))
                    .orElse(true);
        }
    }

    /** With nothing assumed. */
    public Scenario(String name, String label, List<Change> changes, Place place) {
        this(name, label, changes, place, List.of(), false);
    }

    /** Whether it changes or assumes anything in some period of the window. */
    public boolean touches(Span window) {
        return assumesKnown
                || changes.stream().anyMatch(change -> change.touches(window))
                || assumptions.stream()
                        .anyMatch(assumption -> window.periods().stream().anyMatch(assumption::covers));
    }

    /** With other changes, and all else as it is. */
    @API(status = API.Status.INTERNAL)
    public Scenario withChanges(List<Change> others) {
        return new Scenario(name, label, others, place, assumptions, assumesKnown);
    }

    public boolean isBaseline() {
        return name.equalsIgnoreCase(BASELINE);
    }
}
