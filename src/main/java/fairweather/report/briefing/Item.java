package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.Chart;
import fairweather.report.Digest;
import fairweather.report.Report;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A chart or a table that a briefing could hold.
 *
 * @param id as a composition names it
 * @param usual whether a briefing holds it unless the user chooses
 */
@API(status = INTERNAL)
public record Item(String id, String analysis, Optional<Chart> chart, Optional<Table> table, boolean usual) {
    private static final int MOST_ALIKE = 6;
    private static final int LONGEST_TABLE = 60;
    /** The rows of all the tables that one pattern may bring, beyond which it brings none. */
    private static final int MOST_ROWS = 130;

    /** All that an analysis offers: its usual ones in their order, and then the rest. */
    public static List<Item> of(String analysis, Report report, Optional<Digest.Outlook> outlook) {
        List<Item> rest = new ArrayList<>();
        report.charts()
                .forEach(chart -> rest.add(new Item(
                        analysis + "/chart/" + chart.name(), analysis, Optional.of(chart), Optional.empty(), false)));
        Stream.concat(outlook.map(Digest.Outlook::table).stream(), report.tablesForPeople().stream())
                .filter(table -> !table.rows().isEmpty())
                .map(Table::forReaders)
                .forEach(table -> rest.add(new Item(
                        analysis + "/table/" + table.name(), analysis, Optional.empty(), Optional.of(table), false)));
        List<Item> all = new ArrayList<>();
        for (String pattern : report.digest().usual().isEmpty()
                ? List.of("chart/.*", "table/.*")
                : report.digest().usual()) {
            List<Item> matching = rest.stream()
                    .filter(item ->
                            item.id.substring(analysis.length() + 1).matches(pattern) && item.rows() <= LONGEST_TABLE)
                    .limit(pattern.startsWith("chart") ? MOST_ALIKE : LONGEST_TABLE)
                    .toList();
            boolean swamps = matching.stream().mapToInt(Item::rows).sum() > MOST_ROWS
                    && !report.digest().usual().isEmpty();
            matching.stream().filter(unused -> !swamps).forEach(item -> {
                rest.removeIf(other -> other.id.equals(item.id));
                all.add(new Item(item.id, analysis, item.chart, item.table, true));
            });
        }
        all.addAll(rest);
        return all;
    }

    public String title() {
        return chart.map(Chart::title).orElseGet(() -> table.orElseThrow().title());
    }

    private int rows() {
        return table.map(own -> own.rows().size()).orElse(0);
    }
}
