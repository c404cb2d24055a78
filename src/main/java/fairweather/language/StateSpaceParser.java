package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the statements of a state-space model. */
final class StateSpaceParser {
    private StateSpaceParser() {}

    /** {@code NAME [= START] [>= LOW] [<= HIGH]}, with the last three in any order. */
    static Statement.Bounded coefficient(Tokens tokens) {
        Expr.Name name = tokens.name();
        OptionalDouble start = OptionalDouble.empty();
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int part = 0; part < 3; part++) {
            if (tokens.accept("=")) {
                start = OptionalDouble.of(tokens.signedNumber());
            } else if (tokens.accept(">=") || tokens.accept(">")) {
                low = tokens.signedNumber();
            } else if (tokens.accept("<=") || tokens.accept("<")) {
                high = tokens.signedNumber();
            }
        }
        if (low >= high) {
            throw new BadInputException(
                    name.place(),
                    "the bounds of " + Wording.quote(name) + " leave it no room; to fix it, make it a `parameter`");
        }
        if (start.isPresent() && (start.getAsDouble() < low || start.getAsDouble() > high)) {
            throw new BadInputException(name.place(), Wording.quote(name) + " starts outside its bounds");
        }
        return new Statement.Bounded(name, start, low, high);
    }

    static Statement.Signal signal(Tokens tokens) {
        Place place = tokens.peek().place();
        Statement.Sides sides = StatementParser.sides(tokens, true);
        Expr.Name name = sides.variable()
                .or(() -> sides.left() instanceof Expr.Name own && own.lag() == 0 ? Optional.of(own) : Optional.empty())
                .orElseThrow(() -> new BadInputException(
                        place, "give this signal a name, as in `signal y: " + sides.left() + " = …`"));
        return new Statement.Signal(name, sides.left(), sides.right(), name.place());
    }
}
