package fairweather.files.data;

import com.fasterxml.jackson.core.io.NumberInput;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/** Reads numbers as one sheet writes them. */
final class Numbers {
    /** What {@link #parse} gives for text that is neither a number nor a sign for a missing one. */
    static final double NOT_A_NUMBER = Double.POSITIVE_INFINITY;

    private static final Pattern MISSING = Pattern.compile(
            "(?i)[.…]++|[-–—−]{1,3}|\\(?n[./]?[adc]\\.?\\)?|nan|null|none|#n/?[adv](?: [a-z/. ]{1,40})?|<na>|n\\.?v\\.?|\\[[xz]]|:(\\s*@?[a-z]{1,3})?");

    /** Statistical offices' marks for provisional, estimated and so on. Letters such as k and m may be units. */
    private static final Pattern FLAG = Pattern.compile(
            "(?:\\s++(?:[bcdefnprsuz]{1,3}|[ABEFPRSU])|(?<=\\d)[pre]|\\s*+(?:\\([A-Za-z]{1,2}\\)|\\[[A-Za-z]{1,2}]|[*†]++))$");

    private static final Pattern WRAPPING = Pattern.compile("^'|[$€£¥]\\s?|\\s?[%$€£¥]$");
    private static final Pattern WITH_POINT = Pattern.compile(
            "[-+]?(?:(?:[1-9]\\d{0,2}(?:[, '’]\\d{3})++|\\d++)(?:\\.\\d*+)?|\\.\\d++)(?:[eED][-+]?\\d{1,3})?");
    private static final Pattern SPACE = Pattern.compile("\\p{Z}");
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９＋，－．％]");
    private static final Pattern MINUS = Pattern.compile("[−–‐‑] ?");
    private static final Pattern BRACKETED = Pattern.compile("^\\((.*)\\)$");
    private static final Pattern GROUPING = Pattern.compile("[, '’]");

    /** A number with either mark. A sheet may hold millions, and only the first tells anything. */
    private static final Pattern EITHER_WAY = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final int LONGEST = 60;

    private final boolean comma;

    private Numbers(boolean comma) {
        this.comma = comma;
    }

    /** Takes the decimal mark that most cells need. */
    static Numbers of(Sheet sheet, int[] rows, int[] columns, ReadOptions.DecimalMark told, List<Diagnostic> notes) {
        if (told != ReadOptions.DecimalMark.AUTOMATIC) {
            return new Numbers(told == ReadOptions.DecimalMark.COMMA);
        }
        int balance = 0;
        int[] doubt = null;
        for (int i = 0; i < rows.length && Math.abs(balance) < 1000; i++) {
            for (int column : columns) {
                String cell = sheet.raw(rows[i], column);
                if (plainlyNeedsPoint(cell)) {
                    balance++;
                } else if ((cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0)
                        && (doubt == null || !EITHER_WAY.matcher(cell).matches())) {
                    double asPoint = new Numbers(false).parse(cell);
                    double asComma = new Numbers(true).parse(cell);
                    balance += (asComma == NOT_A_NUMBER ? 1 : 0) - (asPoint == NOT_A_NUMBER ? 1 : 0);
                    doubt = doubt == null && Double.isFinite(asPoint + asComma) && asPoint != asComma
                            ? new int[] {rows[i], column}
                            : doubt;
                }
            }
        }
        return balance != 0 || doubt == null ? new Numbers(balance < 0) : guess(sheet, doubt[0], doubt[1], notes);
    }

    /** As in 12.5, where the point cannot mark thousands. It spares most cells the slow reading with a comma. */
    private static boolean plainlyNeedsPoint(String cell) {
        int point = cell.indexOf('.');
        return point >= 0 && cell.length() - point != 4 && !Double.isNaN(new Numbers(false).plain(cell));
    }

    /** Every mark is followed by three digits, as in 1,234. Only the delimiter can still tell. */
    private static Numbers guess(Sheet sheet, int row, int column, List<Diagnostic> notes) {
        String cell = sheet.text(row, column);
        boolean hasComma = cell.indexOf(',') >= 0;
        String subject = Wording.quote(cell) + " in " + sheet.where(row, column);
        if (hasComma && sheet.delimiter() != ',' && sheet.delimiter() != ';') {
            throw new UnclearException(
                    sheet.place(row, column),
                    "the comma of " + subject + " could mark decimals or thousands, and no other number tells",
                    "--decimal comma or --decimal point",
                    new Answer("Decimals", options -> options.withDecimalMark(ReadOptions.DecimalMark.COMMA)),
                    new Answer("Thousands", options -> options.withDecimalMark(ReadOptions.DecimalMark.POINT)));
        }
        Numbers numbers = new Numbers(hasComma && sheet.delimiter() == ';');
        if (hasComma || sheet.delimiter() == ';') {
            notes.add(Diagnostic.warning(
                    sheet.place(row, column),
                    subject + " is read as " + Decimals.exact(numbers.parse(cell))
                            + "; if that is wrong, set the decimal mark (--decimal)"));
        }
        return numbers;
    }

    /** Whether it is a number with either decimal mark. */
    static boolean isNumber(String cell) {
        return Double.isFinite(new Numbers(false).parse(cell)) || Double.isFinite(new Numbers(true).parse(cell));
    }

    /** Whether it is a number, or a sign for a missing one. */
    static boolean isValue(String cell) {
        return isNumber(cell) || Double.isNaN(new Numbers(false).parse(cell));
    }

    String description() {
        return comma ? "decimal comma" : "decimal point";
    }

    /** NaN for a missing value, and {@link #NOT_A_NUMBER} for other text. */
    double parse(String cell) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (cell.charAt(0) == Sheet.TYPED) {
            return Double.parseDouble(cell.substring(1));
        }
        double plain = plain(cell);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        if (cell.length() > LONGEST) {
            return NOT_A_NUMBER;
        }
        String text = FULL_WIDTH
                .matcher(SPACE.matcher(cell).replaceAll(" "))
                .replaceAll(wide -> Character.toString(wide.group().charAt(0) - '０' + '0'));
        if (MISSING.matcher(text).matches()) {
            return Double.NaN;
        }
        text = WRAPPING.matcher(FLAG.matcher(text).replaceFirst("")).replaceAll("");
        text = BRACKETED.matcher(MINUS.matcher(text).replaceAll("-")).replaceFirst("-$1");
        text = comma ? text.replace('.', '\0').replace(',', '.').replace('\0', ',') : text;
        double value = WITH_POINT.matcher(text).matches()
                ? Double.parseDouble(GROUPING.matcher(text).replaceAll("").replace('D', 'e'))
                : NOT_A_NUMBER;
        return Double.isFinite(value) ? value : NOT_A_NUMBER;
    }

    /** The usual case, quickly: a sign, digits and one mark. NaN for anything else. */
    private double plain(String cell) {
        char mark = comma ? ',' : '.';
        long digits = 0;
        int count = 0;
        double scale = 0;
        for (int i = cell.charAt(0) == '-' ? 1 : 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
                count++;
                scale *= 10;
            } else if (next == mark && scale == 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        if (count == 0 || count > LONGEST) {
            return Double.NaN;
        }
        // Up to 15 digits both operands are exact, so their quotient is correctly rounded. Past that, Jackson's parser
        // is much faster than Java's.
        return count > 15
                ? NumberInput.parseDouble(cell.replace(',', '.'), true)
                : (cell.charAt(0) == '-' ? -1.0 : 1.0) * digits / Math.max(1, scale);
    }
}
