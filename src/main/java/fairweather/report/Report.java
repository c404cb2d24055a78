package fairweather.report;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A result, ready to be shown.
 *
 * @param summary lines that say what was run: the window, the seed and so on
 */
public record Report(
        Method method,
        String title,
        List<String> summary,
        List<Table> tables,
        List<Chart> charts,
        List<Diagnostic> notes) {
    public Table table(String name) {
        return tables.stream()
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no table " + Wording.quote(name) + "; choose from "
                        + Wording.quotedList(tables.stream()
                                .sorted(Comparator.comparing(Table::audience))
                                .map(Table::name)
                                .toList())));
    }

    public List<Table> tablesForPeople() {
        return tables.stream()
                .filter(table -> table.audience() == Table.Audience.PEOPLE
                        && !table.rows().isEmpty())
                .toList();
    }

    /** With the user's captions, which are by the names of their charts. */
    public Report withCaptions(Map<String, Caption> captions) {
        return new Report(
                method,
                title,
                summary,
                tables,
                new DeferredList<>(() -> new LazyList<>(charts.size(), i -> Caption.apply(captions, charts.get(i)))),
                notes);
    }
}
