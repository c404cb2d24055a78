package fairweather.files.data;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.Diagnostic;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet with a row for each value, as SDMX has them. The other columns say which series it belongs to. */
record LongLayout(Sheet sheet, int header, int time, int value) {
    private static final Pattern VALUE = Pattern.compile("(?i)obs_value(:.*)?|value");
    private static final Pattern TIME = Pattern.compile("(?i)time_period(:.*)?|time|.*date|period|quarter|year");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(?i)obs[_ ].*|.*(flag|status|comment|update|footnote).*|decimals.*|time.*|realtime_.*|freq(uency)?(:.*)?");
    private static final int ROWS_SEARCHED = 30;

    /** A column called just "value" is an ordinary series unless its periods repeat. */
    static Optional<LongLayout> find(Sheet sheet) {
        for (int row = 0; row < Math.min(ROWS_SEARCHED, sheet.rowCount()); row++) {
            int header = row;
            Function<Pattern, OptionalInt> headed = pattern -> IntStream.range(0, Math.min(200, sheet.columnCount()))
                    .boxed()
                    .filter(column ->
                            pattern.matcher(sheet.text(header, column)).matches()
                                    && (!pattern.equals(TIME)
                                            || Stamps.parse(sheet.text(header + 1, column))
                                                    .isPresent()))
                    .sorted(Comparator.comparing(
                            column -> !sheet.text(header, column).contains("_")))
                    .mapToInt(column -> column)
                    .findFirst();
            if (headed.apply(VALUE).isPresent() && headed.apply(TIME).isPresent()) {
                LongLayout layout = new LongLayout(
                        sheet,
                        row,
                        headed.apply(TIME).getAsInt(),
                        headed.apply(VALUE).getAsInt());
                return Optional.of(layout)
                        .filter(unused -> sheet.text(header, layout.value).contains("_")
                                || !layout.keyColumns(PeriodAxis.at(sheet, layout.time, Integer.MAX_VALUE))
                                        .isEmpty());
            }
        }
        return Optional.empty();
    }

    /** From the left, each column that tells apart rows of the same period which those before it do not. */
    private List<Integer> keyColumns(PeriodAxis axis) {
        List<Integer> keys = new ArrayList<>();
        ToLongFunction<List<Integer>> groups = columns -> axis.stamps().entrySet().stream()
                .map(entry -> List.of(entry.getValue(), key(entry.getKey(), columns)))
                .distinct()
                .count();
        boolean sdmx = sheet.text(header, value).contains("_");
        long found = groups.applyAsLong(keys);
        for (int column = 0;
                column < sheet.columnCount() && found < axis.stamps().size();
                column++) {
            if (!axis.holds(column)
                    && column != value
                    && !ATTRIBUTE.matcher(sheet.text(header, column)).matches()
                    && (sdmx || !Numbers.isNumber(sheet.raw(header + 1, column)))) {
                keys.add(column);
                long more = groups.applyAsLong(keys);
                if (more == found) {
                    keys.remove(keys.size() - 1);
                }
                found = more;
            }
        }
        return keys;
    }

    /** A code may come with its label, as in "DE:Germany". */
    private String key(int row, List<Integer> columns) {
        return columns.stream()
                .map(column -> sheet.text(row, column).replaceFirst("^(\\w+):.*", "$1"))
                .collect(joining(" "));
    }

    Content read(String baseName, ReadOptions options, Optional<Frequency> wanted, List<Diagnostic> notes) {
        PeriodAxis axis = PeriodAxis.at(sheet, time, Integer.MAX_VALUE);
        IntStream.range(header + 1, sheet.rowCount())
                .filter(row -> !axis.stamps().containsKey(row) && Numbers.isNumber(sheet.raw(row, value)))
                .findFirst()
                .ifPresent(row -> {
                    throw sheet.fault(row, time, "is not a period, but has a value beside it");
                });
        Timeline all = Dating.of(sheet, time, axis.stamps(), options, wanted, notes);
        Numbers numbers = Numbers.of(sheet, all.rows(), new int[] {value}, options.decimalMark(), notes);
        List<Integer> keys = naming(keyColumns(axis), all);
        Map<String, List<Integer>> entries = IntStream.range(0, all.rows().length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> keys.isEmpty() ? baseName : key(all.rows()[i], keys),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<String> taken = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        entries.forEach((label, own) -> {
            Timeline timeline = all.select(own);
            timeline.refuseDuplicates(sheet, time);
            double[] values = Column.read(sheet, timeline, value, numbers, label)
                    .orElseThrow(() -> sheet.fault(timeline.rows()[0], value, "is not a number"));
            columns.add(new Column(
                    SeriesNames.distinct(SeriesNames.of(label), taken),
                    label,
                    timeline,
                    values,
                    entry -> sheet.where(timeline.rows()[entry], value)));
        });
        return new Content(
                columns, "a row for each value, periods in column " + (time + 1) + ", " + numbers.description());
    }

    /** Series that share no period still differ, so any other code that varies joins the name. A lone series has its key. */
    private List<Integer> naming(List<Integer> keys, Timeline all) {
        List<Integer> naming = new ArrayList<>(keys);
        ToLongFunction<List<Integer>> series = columns -> Arrays.stream(all.rows())
                .mapToObj(row -> key(row, columns))
                .distinct()
                .count();
        for (int column = 0; column < Math.min(time, value); column++) {
            List<Integer> more =
                    Stream.concat(naming.stream(), Stream.of(column)).sorted().toList();
            String heading = sheet.text(header, column);
            if (!ATTRIBUTE.matcher(heading).matches()
                    && !PeriodAxis.HEADING.matcher(heading).matches()
                    && !Numbers.isNumber(sheet.raw(header + 1, column))
                    && (series.applyAsLong(more) > series.applyAsLong(naming)
                            || (naming.isEmpty() && heading.matches("(?i)key|series.*|variable|indicator")))) {
                naming.clear();
                naming.addAll(more);
            }
        }
        return naming;
    }
}
