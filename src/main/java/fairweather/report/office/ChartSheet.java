package fairweather.report.office;

import fairweather.diagnostics.Wording;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The worksheet inside a native chart. Each column that is added gives the markup that refers to it, with its values cached. */
final class ChartSheet {
    private static final String NAME = "Data";

    private final XSSFSheet sheet;
    private int columns;

    ChartSheet(XSSFWorkbook workbook) {
        workbook.setSheetName(0, NAME);
        this.sheet = workbook.getSheetAt(0);
    }

    /** The letters of the column that will be added next. */
    String next() {
        return CellReference.convertNumToColString(columns);
    }

    private XSSFCell cell(int row) {
        return Objects.requireNonNullElseGet(sheet.getRow(row), () -> sheet.createRow(row))
                .createCell(columns);
    }

    /** The markup of a column's name, and of its values. */
    record Column(String letters, String name, String values) {}

    Column texts(String name, List<String> texts) {
        IntStream.range(0, texts.size()).forEach(i -> cell(i + 1).setCellValue(Wording.printable(texts.get(i))));
        return finish(name, "str", texts.size(), i -> Optional.of(texts.get(i)));
    }

    Column numbers(String name, double[] values) {
        return formulas(name, values, row -> Optional.empty());
    }

    /** The formulas are by the sheet's row numbers, so that the chart follows when the user changes a figure. */
    Column formulas(String name, double[] values, IntFunction<Optional<String>> formula) {
        IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .forEach(i -> {
                    XSSFCell cell = cell(i + 1);
                    formula.apply(i + 2).ifPresent(cell::setCellFormula);
                    cell.setCellValue(values[i]);
                });
        return finish(
                name,
                "num",
                values.length,
                i -> Double.isFinite(values[i]) ? Optional.of(Double.toString(values[i])) : Optional.empty());
    }

    private Column finish(String name, String kind, int count, IntFunction<Optional<String>> value) {
        cell(0).setCellValue(Wording.printable(name));
        String letters = next();
        columns++;
        return new Column(
                letters,
                reference("str", "$%s$1".formatted(letters), 1, i -> Optional.of(name)),
                reference(kind, "$" + letters + "$2:$" + letters + "$" + (count + 1), count, value));
    }

    private static String reference(String kind, String cells, int count, IntFunction<Optional<String>> value) {
        String points = IntStream.range(0, count)
                .mapToObj(i -> value.apply(i)
                        .map(text -> "<c:pt idx=\"" + i + "\">" + Xml.element("c:v", Xml.escaped(text)) + "</c:pt>")
                        .orElse(""))
                .collect(Collectors.joining());
        return Xml.element(
                "c:" + kind + "Ref",
                Xml.element("c:f", NAME + "!" + cells),
                Xml.element("c:" + kind + "Cache", Xml.settings("ptCount", count), points));
    }
}
