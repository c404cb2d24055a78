package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** Reads the old .xls format: the values that were last calculated, with dates in ISO form. */
final class XlsCells {
    /** The library holds the whole workbook in memory, at some ten times its size. */
    private static final int MOST_BYTES = 30_000_000;

    private static final int FORMULAS_TRIED = 20;

    private XlsCells() {}

    static Workbook open(String source, byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(
                    Place.of(source), "an .xls file may have at most 30 MB; save it as .xlsx or CSV");
        }
        HSSFWorkbook book = Workbook.guarded(source, () -> new HSSFWorkbook(new ByteArrayInputStream(bytes)));
        return new Workbook(
                IntStream.range(0, book.getNumberOfSheets())
                        .mapToObj(book::getSheetName)
                        .toList(),
                IntStream.range(0, book.getNumberOfSheets())
                        .filter(index -> book.isSheetHidden(index) || book.isSheetVeryHidden(index))
                        .mapToObj(book::getSheetName)
                        .collect(Collectors.toSet()),
                index -> Workbook.guarded(source, () -> {
                    Sheet.Builder cells = new Sheet.Builder(source);
                    boolean unsaved = wasNeverCalculated(book, index);
                    for (Row row : book.getSheetAt(index)) {
                        cells.add(
                                row.getRowNum() + 1,
                                IntStream.range(0, row.getLastCellNum())
                                        .mapToObj(column -> text(
                                                row.getCell(column),
                                                unsaved,
                                                book.getInternalWorkbook().isUsing1904DateWindowing()))
                                        .toList());
                    }
                    return cells.build('\0');
                }));
    }

    /** A program that writes formulas without working them out saves each as zero or as empty text. */
    private static boolean wasNeverCalculated(HSSFWorkbook book, int sheet) {
        List<Cell> formulas = new ArrayList<>();
        book.getSheetAt(sheet)
                .forEach(row -> row.forEach(cell -> {
                    if (cell.getCellType() == CellType.FORMULA) {
                        formulas.add(cell);
                    }
                }));
        if (!formulas.stream()
                .map(cell -> text(cell, false, false))
                .allMatch(saved -> saved.isEmpty() || saved.equals(Workbook.number(0)))) {
            return false;
        }
        try {
            return formulas.stream()
                    .limit(FORMULAS_TRIED)
                    .anyMatch(cell -> book.getCreationHelper()
                                    .createFormulaEvaluator()
                                    .evaluate(cell)
                                    .getNumberValue()
                            != 0);
        } catch (RuntimeException | StackOverflowError beyondTheLibrary) {
            return false;
        }
    }

    private static String text(@Nullable Cell cell, boolean unsaved, boolean from1904) {
        if (cell == null) {
            return "";
        }
        if (unsaved && cell.getCellType() == CellType.FORMULA) {
            return "=" + cell.getCellFormula();
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Workbook.cell(
                        cell.getNumericCellValue(),
                        Workbook.isDateFormat(
                                cell.getCellStyle().getDataFormat(),
                                cell.getCellStyle().getDataFormatString()),
                        from1904);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
