package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The row that names the series, among whatever titles and metadata stand above the periods.
 *
 * @param row negative if there is none
 * @param shift 1 if the row lacks a cell for the periods, as R writes it
 * @param titles a row of longer descriptions, or the same row
 */
record Header(Sheet sheet, int row, int shift, int titles) {
    private static final Pattern CODES =
            Pattern.compile("(?i)cdid|mnemonic|code|name|variable|series( ?(id|key|code))?");
    private static final Pattern TITLES = Pattern.compile("(?i)title|titre|libell.|description|label|bezeichnung");
    private static final int ROWS_SEARCHED = 60;

    /** The columns are those that hold numbers. */
    static Header find(PeriodAxis axis, int[] columns, OptionalInt told) {
        Sheet sheet = axis.sheet();
        int first = axis.stamps().firstKey();
        List<Integer> near = IntStream.range(Math.max(0, first - ROWS_SEARCHED), first)
                .boxed()
                .toList();
        // Beneath another table, this one's own names come before that one's.
        int earlier = near.stream()
                .filter(row -> Stamps.parse(sheet.text(row, axis.column())).isPresent()
                        && PeriodAxis.hasNumbers(sheet, row, axis.column(), axis.partner()))
                .reduce(-1, Math::max);
        List<Integer> own = near.stream().filter(row -> row > earlier).toList();
        List<Integer> above = own.stream().anyMatch(row -> merit(axis, row, 0, columns) > 0) ? own : near;
        IntUnaryOperator shift = row -> axis.column() == 0
                        && sheet.width(row) == sheet.width(first) - 1
                        && sheet.width(row) == sheet.width(axis.stamps().lastKey()) - 1
                        && !sheet.text(row, 0).isEmpty()
                        && (!PeriodAxis.HEADING.matcher(sheet.text(row, 0)).matches() || axis.partner() == 1)
                        && row == first - 1
                        && !sheet.raw(first, sheet.width(row)).isEmpty()
                ? 1
                : 0;
        int chosen = told.isPresent()
                ? IntStream.range(0, first)
                        .filter(row -> sheet.number(row) == told.getAsInt())
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                Place.of(sheet.source()),
                                "the names cannot be in " + (sheet.isTurned() ? "column " : "row ") + told.getAsInt()
                                        + ", which is empty or not before the first period"))
                : above.stream()
                        .filter(row -> merit(axis, row, shift.applyAsInt(row), columns) > 0)
                        .max(Comparator.comparingDouble(row -> merit(axis, row, shift.applyAsInt(row), columns)))
                        .orElse(-1);
        int titles = above.stream()
                .filter(row -> TITLES.matcher(sheet.text(row, axis.column())).matches())
                .findFirst()
                .or(() -> describing(axis, above, chosen, columns))
                .orElse(chosen);
        return new Header(sheet, chosen, chosen < 0 ? 0 : shift.applyAsInt(chosen), titles);
    }

    /** Above a row of codes, the first row that has no heading of its own and a phrase over every series. */
    private static Optional<Integer> describing(PeriodAxis axis, List<Integer> above, int names, int[] columns) {
        Sheet sheet = axis.sheet();
        if (names < 0 || !CODES.matcher(sheet.text(names, axis.column())).matches()) {
            return Optional.empty();
        }
        return above.stream()
                .filter(row -> row < names
                        && sheet.text(row, axis.column()).isEmpty()
                        && Arrays.stream(columns)
                                .noneMatch(column -> sheet.text(row, column).isEmpty())
                        && Arrays.stream(columns)
                                .anyMatch(column -> sheet.text(row, column).contains(" ")))
                .findFirst();
    }

    /** Names are words, fill the row and differ. Beyond that, the row's own heading and its position tell. */
    private static double merit(PeriodAxis axis, int row, int shift, int[] columns) {
        Sheet sheet = axis.sheet();
        List<String> cells = Arrays.stream(columns)
                .limit(500)
                .mapToObj(column -> sheet.raw(row, column - shift))
                .toList();
        String corner = shift > 0 ? "" : sheet.text(row, axis.column());
        boolean headsPeriods = PeriodAxis.HEADING.matcher(corner).matches()
                && !corner.matches("(?i)(release|start|end|last|next|up).*");
        List<String> words = cells.stream()
                .filter(cell -> !cell.isEmpty()
                        && (headsPeriods
                                || (!Numbers.isNumber(cell)
                                        && Stamps.parse(cell).isEmpty())))
                .toList();
        if (words.isEmpty()) {
            return 0;
        }
        double filled = (words.size() + words.stream().distinct().count()) / (2.0 * cells.size());
        int first = axis.stamps().firstKey();
        boolean adjoins = sheet.number(first - 1) - sheet.number(row) == first - 1 - row;
        double heading = CODES.matcher(corner).matches()
                ? 3
                : headsPeriods
                        ? 2.5
                        : corner.isEmpty() || TITLES.matcher(corner).matches()
                                ? 1.5
                                : corner.matches("(?i).*:|#.*|(unit|source|note|freq).*") ? -1.5 : 0;
        return 2 + 10 * filled + heading + (adjoins ? 1 : 0) - row / 1e6;
    }

    String name(int column) {
        return sheet.text(row, column - shift).replaceAll("\\s+", " ");
    }

    /** Where the name is only a number in an outline, such as A.1, the nearest words above it. */
    String wordsFor(int column) {
        return IntStream.rangeClosed(1, name(column).matches("[A-Z]\\.\\d[\\d.]*") ? Math.min(row, 3) : 0)
                .mapToObj(above -> sheet.text(row - above, column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse(name(column));
    }

    String label(int column) {
        if (titles == row || sheet.text(titles, column).isEmpty()) {
            return name(column);
        }
        // The Australian Bureau of Statistics gives a series' trend, adjusted and original values the same description.
        String type = IntStream.range(titles + 1, row)
                .filter(between -> sheet.text(between, 0).equals("Series Type"))
                .mapToObj(between -> ", " + sheet.text(between, column).toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
        String more = IntStream.range(titles + 1, row)
                .takeWhile(next ->
                        sheet.text(titles, 0).isEmpty() && sheet.text(next, 0).isEmpty())
                .mapToObj(next -> " " + sheet.text(next, column))
                .collect(Collectors.joining())
                .stripTrailing();
        return type.isEmpty()
                ? sheet.text(titles, column) + more
                : sheet.text(titles, column).replaceFirst("[ ;]+$", "") + type;
    }
}
