package fairweather.files.data;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sheet with a row for each value, as SDMX has them, or for each unit and period of a panel.
 *
 * @param values the columns that hold them
 * @param keys the columns that say which series a row belongs to
 */
record LongLayout(PeriodAxis axis, int header, List<Integer> values, SeriesKeys keys) {
    private static final Pattern VALUE = Pattern.compile("(?i)obs_value(:.*)?|value");
    private static final Pattern TIME = Pattern.compile("(?i)time_period(:.*)?|time|.*date|period|quarter|year");
    private static final int ROWS_SEARCHED = 30;

    /** By SDMX's headings. A column called just "value" is an ordinary series, unless its periods repeat or it stands among codes. */
    static Optional<LongLayout> byHeadings(Sheet sheet) {
        for (int row = 0; row < Math.min(ROWS_SEARCHED, sheet.rowCount()); row++) {
            OptionalInt value = headed(sheet, row, VALUE);
            OptionalInt time = headed(sheet, row, TIME);
            if (value.isPresent() && time.isPresent()) {
                PeriodAxis axis = PeriodAxis.at(sheet, time.getAsInt(), Integer.MAX_VALUE);
                boolean sdmx = sheet.text(row, value.getAsInt()).contains("_");
                SeriesKeys keys = SeriesKeys.of(axis, row, column -> column != value.getAsInt(), sdmx);
                return Optional.of(new LongLayout(axis, row, List.of(value.getAsInt()), keys))
                        .filter(layout -> !axis.stamps().isEmpty()
                                && (sdmx || !keys.columns().isEmpty() || layout.isLoneAmongCodes()));
            }
        }
        return Optional.empty();
    }

    private static OptionalInt headed(Sheet sheet, int header, Pattern pattern) {
        return IntStream.range(0, Math.min(200, sheet.columnCount()))
                .boxed()
                .filter(column -> pattern.matcher(sheet.text(header, column)).matches()
                        && (!pattern.equals(TIME)
                                || Stamps.parse(sheet.text(header + 1, column)).isPresent()))
                .sorted(Comparator.<Integer, Boolean>comparing(column -> PeriodAxis.RELEASE
                                .matcher(sheet.text(header, column))
                                .matches())
                        .thenComparing(column -> !sheet.text(header, column).contains("_")))
                .mapToInt(column -> column)
                .findFirst();
    }

    private boolean isLoneAmongCodes() {
        List<Integer> numeric = numeric(axis);
        return numeric.stream().allMatch(column -> values.contains(column) || keys.isCode(column))
                && (numeric.size() > 1
                        || keys.title(Math.min(axis.column(), values.get(0))).isPresent());
    }

    private static List<Integer> numeric(PeriodAxis axis) {
        return IntStream.range(0, axis.sheet().columnCount())
                .filter(column -> !axis.holds(column)
                        && axis.stamps().keySet().stream()
                                .anyMatch(row -> Numbers.isNumber(axis.sheet().raw(row, column))))
                .boxed()
                .toList();
    }

    /** Whatever its headings: many periods repeat, and other columns sort the rows into series of several periods each. */
    static Optional<LongLayout> byShape(PeriodAxis axis, OptionalInt told) {
        Sheet sheet = axis.sheet();
        int rows = axis.stamps().size();
        long periods = axis.stamps().values().stream().distinct().count();
        int header = told.isPresent()
                ? sheet.rowNumbered(told.getAsInt()).orElse(-1)
                : axis.stamps().firstKey() - 1;
        if (sheet.isTurned()
                || header < 0
                || header >= axis.stamps().firstKey()
                || 4L * rows < 5 * periods
                || periods < 2) {
            return Optional.empty();
        }
        List<Integer> numeric = numeric(axis);
        SeriesKeys keys = SeriesKeys.of(axis, header, column -> !numeric.contains(column), true);
        if (keys.entries() < rows) {
            SeriesKeys words = keys;
            keys = SeriesKeys.of(
                    axis,
                    header,
                    column -> !numeric.contains(column)
                            || words.isCode(column)
                            || (column < axis.column() && words.isWhole(column)),
                    true);
        }
        SeriesKeys found = keys;
        List<Integer> measures = numeric.stream()
                .filter(column -> !found.columns().contains(column) && !found.isCode(column))
                .toList();
        return Optional.of(new LongLayout(axis, header, measures, found))
                .filter(unused ->
                        !measures.isEmpty() && 4 * found.entries() >= 5 * periods && 2 * found.series() <= rows);
    }

    Content read(String baseName, ReadOptions options, Optional<Frequency> wanted, List<Diagnostic> notes) {
        Sheet sheet = axis.sheet();
        int time = axis.column();
        IntStream.range(options.firstPeriod().isPresent() ? axis.stamps().firstKey() : header + 1, sheet.rowCount())
                .filter(row -> !axis.stamps().containsKey(row)
                        && values.stream().anyMatch(value -> Numbers.isNumber(sheet.raw(row, value))))
                .findFirst()
                .ifPresent(row -> {
                    throw sheet.fault(row, time, "is not a period, but has a value beside it");
                });
        Timeline all = Dating.of(sheet, time, axis.stamps(), options, wanted, notes);
        Numbers numbers = Numbers.of(
                sheet, all.rows(), values.stream().mapToInt(column -> column).toArray(), options.decimalMark(), notes);
        Marks marks = new Marks(sheet, numbers, options.dashMeans());
        SeriesKeys naming = keys.naming(
                all.rows(),
                Math.min(time, values.get(0)),
                !sheet.text(header, values.get(0)).contains("_"));
        Map<String, List<Integer>> entries = IntStream.range(0, all.rows().length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> naming.key(all.rows()[i]).isBlank() ? baseName : naming.key(all.rows()[i]),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<String> taken = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        entries.forEach((key, own) -> series(key, all.select(own), marks, notes).forEach(column -> {
            String name = SeriesNames.distinct(column.name(), taken);
            if (!name.equals(column.name()) && !SeriesNames.isCut(column.name())) {
                notes.add(Diagnostic.warning(
                        sheet.place(column.timeline().rows()[0], time),
                        Wording.quote(column.label()) + " would share a name with an earlier series, so it is "
                                + Wording.quote(name) + "; if they are one series, spell them alike"));
            }
            columns.add(column.named(name));
        }));
        notes.addAll(marks.warnings());
        return new Content(
                columns,
                (values.size() == 1 ? "a row for each value" : "a row for each unit and period")
                        + ", periods in column " + (time + 1) + ", " + numbers.description(),
                Optional.of(axis.axes(header)));
    }

    /** Those of one key. Where there are several, each adds its heading to the name. */
    private List<Column> series(String key, Timeline timeline, Marks marks, List<Diagnostic> notes) {
        Sheet sheet = axis.sheet();
        timeline.refuseDuplicates(sheet, axis.column());
        List<Column> own = values.stream()
                .map(value -> {
                    String label = values.size() == 1 ? key : sheet.text(header, value);
                    double[] read = Column.read(sheet, timeline, value, marks, true, label)
                            .orElseThrow(() -> sheet.fault(timeline.rows()[0], value, "is not a number"));
                    return new Column(
                            SeriesNames.of(label),
                            label,
                            timeline,
                            read,
                            entry -> sheet.where(timeline.rows()[entry], value));
                })
                .toList();
        return own.size() == 1
                ? own
                : YearGrid.unfold(own, key, Place.of(sheet.source()), notes)
                        .map(List::of)
                        .orElseGet(() -> own.stream()
                                .map(column -> column.labelled(key + " " + column.label()))
                                .map(column -> column.named(SeriesNames.of(column.label())))
                                .toList());
    }
}
