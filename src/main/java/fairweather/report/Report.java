package fairweather.report;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import java.util.Comparator;
import java.util.List;

/**
 * A result, ready to be shown.
 *
 * @param summary lines that say what was run: the window, the seed and so on
 */
public record Report(
        String title, List<String> summary, List<Table> tables, List<Chart> charts, List<Diagnostic> notes) {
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
}
