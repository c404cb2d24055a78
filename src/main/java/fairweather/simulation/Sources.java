package fairweather.simulation;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The sources that one simulation draws, written as letters: {@code uce}. */
public record Sources(Set<Source> drawn) {
    public Sources {
        if (drawn.isEmpty()) {
            throw new BadInputException("choose at least one source of uncertainty: u, c or e");
        }
        drawn = Collections.unmodifiableSet(EnumSet.copyOf(drawn));
    }

    public static Sources parse(String letters) {
        String wanted = letters.strip().toLowerCase(Locale.ROOT);
        Set<Source> drawn = Arrays.stream(Source.values())
                .filter(source -> wanted.indexOf(source.letter()) >= 0)
                .collect(Collectors.toSet());
        if (drawn.size() != wanted.length()) {
            throw new BadInputException(Wording.quote(letters)
                    + " is not a set of sources; use the letters u, c and e, as in u, uc or uce");
        }
        return new Sources(drawn);
    }

    /** Sets with commas between them: {@code u,uc,uce}. */
    public static List<Sources> parseList(String text) {
        return Arrays.stream(text.split(",", -1)).map(Sources::parse).distinct().toList();
    }

    /** The sources added one at a time, as in the rows of Fair's tables: u, uc, uce. */
    public List<Sources> buildUp() {
        List<Source> ordered = List.copyOf(drawn);
        return IntStream.rangeClosed(1, ordered.size())
                .mapToObj(count -> new Sources(Set.copyOf(ordered.subList(0, count))))
                .toList();
    }

    public boolean has(Source source) {
        return drawn.contains(source);
    }

    /** "error terms and coefficients". */
    public String description() {
        return Wording.list(drawn.stream().map(Source::description).toList());
    }

    @Override
    public String toString() {
        return drawn.stream().map(source -> String.valueOf(source.letter())).collect(joining());
    }

    /** The letters with their meaning, for a caption: "errors and coefficients (uc)". */
    public String inWords() {
        return description().replace("error terms", "errors").replace("variables", "series") + " (" + this + ")";
    }

    /** Those that a forecast has anything to draw for; the whole set if there are none. */
    @API(status = INTERNAL)
    public Sources within(Forecast forecast) {
        Set<Source> real = drawn.stream().filter(forecast::draws).collect(Collectors.toSet());
        return real.isEmpty() ? this : new Sources(real);
    }
}
