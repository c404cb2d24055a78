package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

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
        List<Diagnostic> notes,
        Digest digest) {
    /** A report that leaves a briefing to choose from it. */
    public Report(
            Method method,
            String title,
            List<String> summary,
            List<Table> tables,
            List<Chart> charts,
            List<Diagnostic> notes) {
        this(method, title, summary, tables, charts, notes, Digest.NONE);
    }

    /** With what a briefing is to say of it. */
    @API(status = INTERNAL)
    public Report with(Digest other) {
        return new Report(method, title, summary, tables, charts, notes, other);
    }

    /** With its charts and its digest made now, rather than when they are first read. */
    @API(status = INTERNAL)
    public Report withPartsMade() {
        Optional<Digest.Outlook> outlook = digest.outlook().get();
        return new Report(
                method, title, summary, tables, List.copyOf(charts), notes, digest.withOutlook(() -> outlook));
    }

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
        return mapCharts(chart -> Caption.apply(captions, chart));
    }

    /** With each chart changed as it is read. */
    public Report mapCharts(UnaryOperator<Chart> change) {
        return new Report(
                method,
                title,
                summary,
                tables,
                new DeferredList<>(() -> new LazyList<>(charts.size(), i -> change.apply(charts.get(i)))),
                notes,
                digest.mapCharts(change));
    }
}
