package fairweather.files.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a long sheet that say which series each row belongs to.
 *
 * @param carried whether a blank cell means "as above"
 * @param cells by column and row, kept because each trial of a key reads them all
 */
record SeriesKeys(PeriodAxis axis, int header, List<Integer> columns, boolean carried, Map<Integer, String[]> cells) {
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "(?i)action|obs[_ ].*|.*(flag|status|comment|update|footnote).*|decimals.*|time.*|realtime_.*|freq(uency)?(:.*)?");
    private static final Pattern CODE = Pattern.compile(
            "(?i)(.*[_ ])?(id|codes?)|.*powercode.*|c[oó]digo.*|coordinate|unit_mult.*|(reference|base)[_ ]per.*");
    private static final Pattern TITLE = Pattern.compile("(?i)key|series.*|variable|indicator");
    private static final Pattern SUBJECT = Pattern.compile("(?i)subject|transact|vector|concept|item");
    private static final Pattern LABELLED = Pattern.compile("^(\\w+):.*");

    /** A blank is a key of its own, as for a total, unless that leaves rows that cannot be told apart. */
    static SeriesKeys of(PeriodAxis axis, int header, IntPredicate allowed, boolean numbersToo) {
        SeriesKeys plain = new SeriesKeys(axis, header, List.of(), false, new HashMap<>()).grown(allowed, numbersToo);
        if (plain.entries() == axis.stamps().size() && !plain.hasLoneLabels()) {
            return plain;
        }
        SeriesKeys carried = new SeriesKeys(axis, header, List.of(), true, new HashMap<>()).grown(allowed, numbersToo);
        return carried.entries() == axis.stamps().size() ? carried : plain;
    }

    /** Labels that are each written once, above blanks, head their rows. */
    private boolean hasLoneLabels() {
        return columns.stream().anyMatch(column -> {
            List<String> labels = axis.stamps().keySet().stream()
                    .map(row -> cell(row, column))
                    .filter(label -> !label.isEmpty())
                    .toList();
            return labels.size() < axis.stamps().size() && Set.copyOf(labels).size() == labels.size();
        });
    }

    /** From the left, each column that tells apart rows of the same period which those before it do not. */
    private SeriesKeys grown(IntPredicate allowed, boolean numbersToo) {
        Sheet sheet = axis.sheet();
        SeriesKeys keys = this;
        long found = entries();
        for (int column = 0;
                column < sheet.columnCount() && found < axis.stamps().size();
                column++) {
            if (!axis.holds(column)
                    && allowed.test(column)
                    && !ATTRIBUTE.matcher(sheet.text(header, column)).matches()
                    && (numbersToo || !Numbers.isNumber(sheet.raw(header + 1, column)))) {
                SeriesKeys more = keys.with(column);
                long entries = more.entries();
                keys = entries > found ? more : keys;
                found = entries;
            }
        }
        return keys;
    }

    private SeriesKeys with(int column) {
        return new SeriesKeys(
                axis,
                header,
                Stream.concat(columns.stream(), Stream.of(column))
                        .distinct()
                        .sorted()
                        .toList(),
                carried,
                cells);
    }

    /** How many different pairs of a key and a period there are. */
    long entries() {
        return axis.stamps().entrySet().stream()
                .map(entry -> List.of(entry.getValue(), key(entry.getKey())))
                .distinct()
                .count();
    }

    long series() {
        return axis.stamps().keySet().stream().map(this::key).distinct().count();
    }

    String key(int row) {
        return columns.stream().map(column -> cell(row, column)).collect(Collectors.joining(" "));
    }

    /** A code may come with its label, as in "DE:Germany", or in full-width letters. */
    private String cell(int row, int column) {
        return cells.computeIfAbsent(column, unused -> {
            String[] all = new String[axis.sheet().rowCount()];
            Map<String, String> known = new HashMap<>();
            for (int i = 0; i < all.length; i++) {
                String text = axis.sheet().text(i, column);
                all[i] = carried && text.isEmpty() && i > header + 1
                        ? all[i - 1]
                        : known.computeIfAbsent(
                                text,
                                own -> LABELLED.matcher(Normalizer.normalize(own, Normalizer.Form.NFKC))
                                        .replaceFirst("$1"));
            }
            return all;
        })[row];
    }

    /** Whether a column's numbers describe the values, or repeat their periods, rather than being values. */
    boolean isCode(int column) {
        Sheet sheet = axis.sheet();
        String heading = sheet.text(header, column);
        return CODE.matcher(heading).matches()
                || PeriodAxis.HEADING.matcher(heading).matches()
                || (ATTRIBUTE.matcher(heading).matches()
                        && !heading.matches("(?i)obs_value.*|time(?!$|[_ ](period|format|code)).*"))
                || axis.stamps().keySet().stream()
                        .allMatch(row -> sheet.text(row, column).equals(sheet.text(row, axis.column())));
    }

    boolean isWhole(int column) {
        return axis.stamps().keySet().stream()
                .allMatch(row -> axis.sheet().text(row, column).matches("\\d*"));
    }

    /** The column, before the one given, whose heading says that it names the series. */
    OptionalInt title(int before) {
        return Stream.of(TITLE, SUBJECT)
                .flatMapToInt(pattern -> IntStream.range(
                                0, pattern.equals(TITLE) ? before : axis.sheet().columnCount())
                        .filter(column -> pattern.matcher(axis.sheet().text(header, column))
                                        .matches()
                                && !Numbers.isNumber(axis.sheet().raw(header + 1, column))))
                .findFirst();
    }

    /** Series that share no period still differ, so any other code that varies joins the name. A lone series has its key, or perhaps its subject. */
    SeriesKeys naming(int[] rows, int before, boolean bySubject) {
        Sheet sheet = axis.sheet();
        ToLongFunction<SeriesKeys> series =
                keys -> Arrays.stream(rows).mapToObj(keys::key).distinct().count();
        SeriesKeys naming = this;
        for (int column = 0; column < before; column++) {
            String heading = sheet.text(header, column);
            if (!ATTRIBUTE.matcher(heading).matches()
                    && !PeriodAxis.HEADING.matcher(heading).matches()
                    && !axis.holds(column)
                    && !Numbers.isNumber(sheet.raw(header + 1, column))
                    && (series.applyAsLong(naming.with(column)) > series.applyAsLong(naming)
                            || (naming.columns.isEmpty()
                                    && TITLE.matcher(heading).matches()))) {
                naming = naming.with(column);
            }
        }
        return naming.columns.isEmpty() && bySubject && title(before).isPresent()
                ? with(title(before).getAsInt())
                : naming;
    }
}
