package fairweather.files.deck;

import fairweather.language.Expr;
import fairweather.series.Period;
import java.util.Optional;

/**
 * An LHS, IDENT or GENR.
 *
 * @param forecastFrom for a GENR of an existing series under a sample past every estimation, the first period after those
 */
record Definition(Kind kind, Expr.Name variable, Expr value, Optional<Period> forecastFrom) {
    /** In the order in which a pass through the model runs them. */
    enum Kind {
        LHS,
        IDENT,
        GENR
    }

    String name() {
        return variable.name();
    }

    /** A GENR holds in every period that the deck goes on to solve. */
    Definition solvedFrom(Period first) {
        return new Definition(kind, variable, value, forecastFrom.map(own -> first.isBefore(own) ? first : own));
    }

    Definition with(Expr other) {
        return new Definition(kind, variable, other, forecastFrom);
    }
}
