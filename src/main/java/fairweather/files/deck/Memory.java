package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The program's table of variables, and the sample in effect. */
final class Memory {
    private static final int MOST_PERIODS = 12_000;
    private static final long MOST_VALUES = 20_000_000;

    private final Span space;
    private final Map<String, Series> variables = new LinkedHashMap<>();
    private Span sample;

    Memory(Span space, Place place) {
        if (space.length() > MOST_PERIODS) {
            throw new BadInputException(
                    place, "the limit is " + Wording.count(MOST_PERIODS, "period") + ", and " + space + " is longer");
        }
        this.space = space;
        this.sample = space;
    }

    Span sample() {
        return sample;
    }

    Span space() {
        return space;
    }

    void setSample(Command smpl) {
        Span wanted = Notation.span(smpl, space.frequency());
        if (!space.hull(wanted).equals(space)) {
            throw smpl.fault(
                    "this sample, " + wanted + ", reaches outside " + space + ", the FIRSTPER and LASTPER of `SPACE`");
        }
        sample = wanted;
    }

    Set<String> names() {
        return variables.keySet();
    }

    boolean has(String name) {
        return variables.containsKey(name);
    }

    /** Missing throughout if there is no such variable. */
    Series get(String name) {
        return variables.getOrDefault(name, Series.of(space.first(), Double.NaN));
    }

    /** The name of a variable that must exist already. */
    String known(String text, Place place) {
        String name = Notation.name(text, place);
        if (!has(name)) {
            throw new BadInputException(
                    place,
                    "no variable " + Wording.quote(name)
                            + Wording.didYouMean(name, names()).orElse(" has been loaded or created before this line"));
        }
        return name;
    }

    /** Sets the variable over the sample, and leaves its other periods alone. */
    void put(String name, double[] values, Place place) {
        if (!has(name) && (variables.size() + 1L) * space.length() > MOST_VALUES) {
            throw new BadInputException(
                    place, "the deck has more than " + Wording.count(MOST_VALUES, "value") + ", which is the limit");
        }
        double[] all = get(name).values(space);
        int offset = sample.first().since(space.first());
        for (int i = 0; i < values.length; i++) {
            all[offset + i] = Double.isFinite(values[i]) ? values[i] : Double.NaN;
        }
        variables.put(name, Series.of(space.first(), all));
    }

    Evaluator evaluator() {
        return Evaluator.of(this::get);
    }

    /** The variables as they are now. Series are immutable, so this copies no values. */
    Map<String, Series> snapshot() {
        return new LinkedHashMap<>(variables);
    }
}
