package fairweather.files.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The cells of one sheet of an .xlsx file: the values that were last calculated, with dates in ISO form. */
final class XlsxSheet {
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /**
     * What a workbook says for all its sheets.
     *
     * @param recalculates whether it asks to be worked out afresh on opening
     */
    record Shared(List<String> strings, BitSet dateStyles, boolean from1904, boolean recalculates) {}

    private final Shared shared;
    private final boolean trustFormulas;
    private boolean zeroFormulas;
    private boolean otherFormulas;

    private XlsxSheet(Shared shared, boolean trustFormulas) {
        this.shared = shared;
        this.trustFormulas = trustFormulas;
    }

    /** Some programs save every formula as zero, and leave it to the spreadsheet to work them out. */
    static Sheet read(String source, Callable<Xml> part, Shared shared) throws Exception {
        XlsxSheet reader = new XlsxSheet(shared, true);
        Sheet sheet = reader.cells(source, part.call());
        return shared.recalculates && reader.zeroFormulas && !reader.otherFormulas
                ? new XlsxSheet(shared, false).cells(source, part.call())
                : sheet;
    }

    /** A row or a cell that does not say where it is follows the one before. */
    private Sheet cells(String source, Xml xml) throws XMLStreamException {
        Sheet.Builder sheet = new Sheet.Builder(source);
        int line = 0;
        while (xml.nextWithin("sheetData")) {
            if (xml.name().equals("row")) {
                line = xml.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(xml.attribute("r"));
                sheet.add(line, row(xml));
            }
        }
        return sheet.build('\0');
    }

    private List<String> row(Xml xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextWithin("row")) {
            if (xml.name().equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                String text = cell(xml);
                if (!text.isEmpty()) {
                    cells.addAll(Collections.nCopies(
                            Math.max(0, Objects.checkIndex(column, MOST_COLUMNS) + 1 - cells.size()), ""));
                    cells.set(column, text);
                }
            }
        }
        return cells;
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private String cell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String formula = null;
        String value = null;
        while (xml.nextWithin("c")) {
            switch (xml.name()) {
                case "f" -> formula = xml.text().strip();
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                default -> {}
            }
        }
        if (formula != null) {
            // Only a formula that gives text can have been saved as empty.
            if (!trustFormulas
                    || value == null
                    || (value.isBlank() && !type.equals("str") && !type.equals("inlineStr"))) {
                return "=" + (formula.isEmpty() ? "…" : formula);
            }
            zeroFormulas |= value.equals("0");
            otherFormulas |= !value.equals("0");
        }
        return value == null || value.isBlank()
                ? ""
                : switch (type) {
                    case "s" -> shared.strings.get(Integer.parseInt(value.strip()));
                    case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
                    case "d" -> value.replaceFirst("T.*", "");
                    case "", "n" -> number(value, !style.isEmpty() && shared.dateStyles.get(Integer.parseInt(style)));
                    default -> value;
                };
    }

    /** Some programs write NaN, or plain text, where a number belongs. */
    private String number(String text, boolean date) {
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? Workbook.cell(value, date, shared.from1904) : text;
        } catch (NumberFormatException words) {
            return text;
        }
    }

    /** The runs of the element at hand, without the reading aids that Japanese text carries. */
    static String richText(Xml xml) throws XMLStreamException {
        String parent = xml.name();
        StringBuilder text = new StringBuilder();
        boolean aid = false;
        while (xml.nextWithin(parent)) {
            aid |= xml.name().equals("rPh");
            if (!aid && xml.name().equals("t")) {
                text.append(xml.text());
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(
                        Character.toString(Math.max(' ', Integer.parseInt(code.group(1), 16)))));
    }
}
