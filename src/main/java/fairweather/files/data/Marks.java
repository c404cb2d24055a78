package fairweather.files.data;

import fairweather.diagnostics.Diagnostic;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the signs that stand in for a value and whose meaning is not certain, and says afterwards how it took them. */
final class Marks {
    private static final Pattern DASH = Pattern.compile("[-–—−‐‑―－]");

    /** For a value that is confidential, unreliable or not applicable. */
    private static final Pattern WITHHELD =
            Pattern.compile("[xX×/]|\\*{1,5}|\\((?:[DSXLx]|NM)\\)|\\[[cuw]]|n\\.?[rsm]\\.?");

    private static final Pattern REMARK = Pattern.compile("(?i)\\p{L}{2,}+(?: \\p{L}++)++\\.?|discontinued");

    private static final double[] CODES = {-99999, -9999, -999.99, -999.9, -999, -99.99, -99.9, -99};

    /** No real series has one of these twice running. */
    private static final Set<Double> LONG_CODES = Set.of(99999.0, 999999.0, 9999999.0, 123456789.0);

    private final Sheet sheet;
    private final Numbers numbers;
    private final ReadOptions.Dash dash;
    private final Map<String, Diagnostic> firsts = new LinkedHashMap<>();
    private final Map<String, Boolean> runs = new HashMap<>();

    Marks(Sheet sheet, Numbers numbers, ReadOptions.Dash dash) {
        this.sheet = sheet;
        this.numbers = numbers;
        this.dash = dash;
    }

    Numbers numbers() {
        return numbers;
    }

    /** As {@link Numbers#parse}. In a column with no number at all, a mark is only text. */
    double read(int row, int column, boolean amongNumbers) {
        String cell = sheet.raw(row, column);
        double value = numbers.parse(cell);
        if (value <= -99 && Arrays.binarySearch(CODES, value) >= 0 && cell.equals(sheet.raw(row + 1, column))) {
            warn("code", row, column, "is read as a number; if it stands for a missing value, leave such cells blank");
        }
        if (value >= 99999 && LONG_CODES.contains(value) && runs.computeIfAbsent(cell, this::hasRunOf)) {
            warn("long code", row, column, "is taken as a code for a missing value, there and wherever else it stands");
            return Double.NaN;
        }
        if (Double.isFinite(value) || cell.isEmpty()) {
            return value;
        }
        if (DASH.matcher(cell).matches()) {
            if (dash == ReadOptions.Dash.AUTOMATIC) {
                warn(
                        "dash",
                        row,
                        column,
                        "is taken as missing, like any other dash, but some agencies write it for zero; say which on the Data screen, or add --dash zero or --dash missing");
            }
            return dash == ReadOptions.Dash.ZERO ? 0 : Double.NaN;
        }
        if (amongNumbers
                && value == Numbers.NOT_A_NUMBER
                && WITHHELD.matcher(cell).matches()) {
            warn(cell, row, column, "is taken as missing, there and wherever else it stands");
            return Double.NaN;
        }
        return value;
    }

    private boolean hasRunOf(String cell) {
        return IntStream.range(1, sheet.rowCount())
                .anyMatch(row -> IntStream.range(0, sheet.width(row))
                        .anyMatch(column ->
                                cell.equals(sheet.raw(row, column)) && cell.equals(sheet.raw(row - 1, column))));
    }

    /** Whether a cell beyond the ends of its series holds words such as "Series discontinued". */
    boolean isRemark(int row, int column) {
        boolean remark = REMARK.matcher(sheet.raw(row, column)).matches();
        if (remark) {
            warn("remark", row, column, "is taken as a remark on where its series starts or ends");
        }
        return remark;
    }

    private void warn(String kind, int row, int column, String predicate) {
        firsts.computeIfAbsent(kind, unused -> sheet.warning(row, column, predicate));
    }

    /** One for each kind of mark that was read. */
    Collection<Diagnostic> warnings() {
        return firsts.values();
    }
}
