package fairweather.files.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names that take several rows of headings to tell apart, such as a country over each group of columns. */
final class StackedNames {
    private static final int MOST_ROWS = 8;

    private final PeriodAxis axis;
    private final Sheet sheet;
    private final int[] series;

    private StackedNames(PeriodAxis axis, int[] series) {
        this.axis = axis;
        this.sheet = axis.sheet();
        this.series = series;
    }

    /** A name for each column of the sheet; none if the header's own row will do for the series, or no other helps. Labels down the side that are not grouped by blanks are joined only if the last argument allows. */
    static Optional<List<String>> of(PeriodAxis axis, Header header, int[] series, boolean groupedOrNot) {
        if (header.row() < 0 || header.shift() > 0) {
            return Optional.empty();
        }
        StackedNames stack = new StackedNames(axis, series);
        long alone = stack.told(stack.names(List.of(header.row())));
        if (alone == series.length) {
            return Optional.empty();
        }
        List<Integer> rows = stack.rows(header.row());
        // Down the side, a repeated label is usual and is numbered, unless blanks show that the labels are grouped.
        boolean grouped = !axis.sheet().isTurned()
                || rows.stream()
                        .anyMatch(row -> Arrays.stream(series)
                                .anyMatch(
                                        column -> axis.sheet().raw(row, column).isEmpty()));
        return Optional.of(stack.names(rows))
                .filter(names ->
                        (grouped || (groupedOrNot && stack.told(names) == series.length)) && stack.told(names) > alone);
    }

    /** How many of the series the names tell apart. */
    private long told(List<String> names) {
        return Arrays.stream(series)
                .mapToObj(names::get)
                .filter(name -> !name.isEmpty())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .count();
    }

    /** The headings above the header as far as a title or a gap, and those beneath it that are needed. */
    private List<Integer> rows(int header) {
        List<Integer> rows = new ArrayList<>(List.of(header));
        for (int row = header - 1;
                row >= Math.max(0, header - MOST_ROWS) && sheet.number(row) + 1 == sheet.number(row + 1);
                row--) {
            List<String> cells = labels(row);
            boolean uniform = cells.stream().distinct().count() == 1
                    && !sheet.raw(row, series[0]).isEmpty();
            if (uniform && cells.size() < series.length) {
                break;
            }
            if (!uniform && 2 * cells.stream().filter(Numbers::isNumber).count() < cells.size()) {
                rows.add(0, row);
            }
        }
        for (int row = header + 1;
                row < Math.min(header + MOST_ROWS, axis.stamps().firstKey());
                row++) {
            List<Integer> more = Stream.concat(rows.stream(), Stream.of(row)).toList();
            if (Stamps.parse(sheet.text(row, axis.column())).isEmpty()
                    && !labels(row).stream().allMatch(cell -> Numbers.isValue(cell) && cell.matches(".*[.,].*"))
                    && told(names(more)) > told(names(rows))) {
                rows.add(row);
            }
        }
        return rows;
    }

    private List<String> labels(int row) {
        return Arrays.stream(series)
                .mapToObj(column -> sheet.text(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** From the lowest row up. A label reaches over the blanks after it only as far as the next label in a higher row. */
    private List<String> names(List<Integer> rows) {
        String[] names = new String[sheet.columnCount()];
        Arrays.fill(names, "");
        boolean spans = false;
        for (int level = rows.size() - 1; level >= 0; level--) {
            int row = rows.get(level);
            spans = (spans && standsOver(row, rows.get(level + 1))) || headsGroups(row, names);
            String carried = "";
            for (int column = 0; column < names.length; column++) {
                int own = column;
                String cell = axis.holds(column) ? "" : sheet.text(row, column).replaceAll("[\\s\\p{Z}]+", " ");
                boolean ended = column <= axis.column()
                        || rows.subList(0, level).stream()
                                .anyMatch(higher -> !sheet.raw(higher, own).isEmpty());
                carried = !cell.isEmpty() || ended ? cell : carried;
                String label = spans && !names[column].isEmpty() ? carried : cell;
                names[column] = label.equals(names[column]) ? label : (label + " " + names[column]).strip();
            }
        }
        return List.of(names);
    }

    /** As a label does over its translation. */
    private boolean standsOver(int row, int lower) {
        return Arrays.stream(series)
                .allMatch(column -> sheet.raw(row, column).isEmpty()
                        == sheet.raw(lower, column).isEmpty());
    }

    /** Whether a row's labels each stand for several columns, rather than being the first words of one column's name. */
    private boolean headsGroups(int row, String[] beneath) {
        Map<Boolean, List<String>> lower = Arrays.stream(series)
                .filter(column -> !beneath[column].isEmpty())
                .boxed()
                .collect(Collectors.partitioningBy(
                        column -> sheet.raw(row, column).isEmpty(),
                        Collectors.mapping(column -> beneath[column], Collectors.toList())));
        List<String> underBlanks = lower.getOrDefault(true, List.of());
        List<String> underLabels = lower.getOrDefault(false, List.of());
        // A label over the middle of its group leaves no telling where the group starts.
        Set<String> before = Arrays.stream(series)
                .takeWhile(column -> sheet.raw(row, column).isEmpty())
                .mapToObj(column -> beneath[column])
                .collect(Collectors.toSet());
        boolean centred = !sheet.isTurned()
                && underBlanks.stream().filter(before::contains).count() > before.size();
        return !centred
                && (sheet.isTurned()
                        || Set.copyOf(underBlanks).size() < underBlanks.size()
                        || 2 * Set.copyOf(underLabels).size() <= underLabels.size());
    }
}
