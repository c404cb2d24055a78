package fairweather.files.dynare;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import java.util.List;

/** What a macro stands for. True is 1, and false is 0. */
sealed interface MacroValue {

    /** A number. */
    record Figure(double value) implements MacroValue {
        @Override
        public String toString() {
            return Decimals.exact(value);
        }
    }

    /** A text. */
    record Text(String text) implements MacroValue {
        @Override
        public String toString() {
            return text;
        }
    }

    /** An array. */
    record Items(List<MacroValue> all) implements MacroValue {
        @Override
        public String toString() {
            return all.toString();
        }
    }

    static MacroValue of(boolean holds) {
        return new Figure(holds ? 1 : 0);
    }

    default double number(Place place) {
        if (this instanceof Figure own) {
            return own.value;
        }
        throw new BadInputException(place, "this macro needs a number, not " + Wording.quote(this));
    }

    default List<MacroValue> items(Place place) {
        if (this instanceof Items own) {
            return own.all;
        }
        throw new BadInputException(place, "this macro needs an array, not " + Wording.quote(this));
    }
}
