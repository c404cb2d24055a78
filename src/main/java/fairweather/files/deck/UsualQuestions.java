package fairweather.files.deck;

import fairweather.language.ModelText;
import fairweather.language.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A deck has no events. One with the growth rates that Fair's US model defines gets those of his 1993 paper. */
final class UsualQuestions {
    private static final Map<String, String> BY_VARIABLE =
            new TreeMap<>(Map.of("pcgdpr", """
            show pcgdpr "Real GDP growth" "Percent, annual rate"
            event A "Recession" = consecutive(pcgdpr < 0) >= 2
            event B "Two bad quarters" = count(pcgdpr < 0) >= 2
            """, "pcgdpd", """
            show pcgdpd "GDP deflator inflation" "Percent, annual rate"
            event C "Inflation scare" = count(pcgdpd > 7) >= 2
            """)).descendingMap();

    private UsualQuestions() {}

    /** Those events, and a {@code show} for each variable that the deck prints after solving. */
    static List<Statement> of(Set<String> endogenous, List<String> printed) {
        StringBuilder text = new StringBuilder();
        BY_VARIABLE.forEach((name, statements) -> text.append(endogenous.contains(name) ? statements : ""));
        printed.stream()
                .distinct()
                .filter(name -> endogenous.contains(name) && !BY_VARIABLE.containsKey(name))
                .forEach(name -> text.append("show ").append(name).append('\n'));
        return ModelText.parse("", text.toString()).statements().stream()
                .sorted(Comparator.comparing(Statement.Occurrence.class::isInstance))
                .toList();
    }
}
