package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.Chart;
import fairweather.report.Digest;
import fairweather.report.Report;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    /** What one slide holds. */
    public static final int TABLE_ROWS = 16;

    private static final int TABLE_COLUMNS = 10;

    private static final int MOST_ALIKE = 6;
    private static final int LONGEST_TABLE = 60;
    /** The rows of all the tables that one pattern may bring, beyond which it brings none. */
    private static final int MOST_ROWS = 130;

    /** All that an analysis offers: its usual ones in their order, as many as have room, and then the rest. */
    static List<Item> of(String analysis, Report report, Optional<Digest.Outlook> outlook, double room) {
        Map<String, Item> byId = new LinkedHashMap<>();
        Stream.concat(outlook.stream().flatMap(own -> own.charts().stream()), report.charts().stream())
                .map(chart -> new Item(
                        analysis + "/chart/" + chart.name(), analysis, Optional.of(chart), Optional.empty(), false))
                .forEach(item -> byId.putIfAbsent(item.id, item));
        Stream.concat(outlook.stream().flatMap(own -> own.tables().stream()), report.tablesForPeople().stream())
                .filter(table -> !table.rows().isEmpty())
                .map(Table::forReaders)
                .map(table -> new Item(
                        analysis + "/table/" + table.name(), analysis, Optional.empty(), Optional.of(table), false))
                .forEach(item -> byId.putIfAbsent(item.id, item));
        List<Item> rest = new ArrayList<>(byId.values());
        List<Item> all = new ArrayList<>();
        for (String pattern : report.digest().usual().isEmpty()
                ? List.of("chart/.*", "table/.*")
                : report.digest().usual()) {
            List<Item> matching = rest.stream()
                    .filter(item -> item.matches(pattern) && item.rows() <= LONGEST_TABLE)
                    .limit(pattern.startsWith("chart") ? MOST_ALIKE : LONGEST_TABLE)
                    .toList();
            boolean swamps = matching.stream().mapToInt(Item::rows).sum() > MOST_ROWS
                    && !report.digest().usual().isEmpty();
            for (Item item : matching) {
                if (!swamps && all.stream().mapToDouble(Item::size).sum() + item.size() <= room) {
                    rest.removeIf(other -> other.id.equals(item.id));
                    all.add(new Item(item.id, analysis, item.chart, item.table, true));
                }
            }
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

    boolean matches(String pattern) {
        return id.substring(analysis.length() + 1).matches(pattern);
    }

    /** What one of these maps, whose keys are patterns, has for it. */
    Optional<String> in(Map<String, String> texts) {
        return texts.entrySet().stream()
                .filter(entry -> matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** In thirds of a page, which is also the number of its slides. */
    double size() {
        return table.map(own -> Math.ceil(own.rows().size() / (double) TABLE_ROWS)
                        * Math.ceil((own.columns().size() - 1.0) / TABLE_COLUMNS))
                .orElse(1.0);
    }
}
