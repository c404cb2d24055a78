package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.ByteArrayInputStream;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** Reads the old .xls format: the values that were last calculated, with dates in ISO form. */
final class XlsCells {
    /** The library holds the whole workbook in memory, at some ten times its size. */
    private static final int MOST_BYTES = 30_000_000;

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
                index -> Workbook.guarded(source, () -> {
                    Sheet.Builder cells = new Sheet.Builder(source);
                    for (Row row : book.getSheetAt(index)) {
                        cells.add(
                                row.getRowNum() + 1,
                                IntStream.range(0, row.getLastCellNum())
                                        .mapToObj(column -> text(row.getCell(column)))
                                        .toList());
                    }
                    return cells.build('\0');
                }));
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? cell.getLocalDateTimeCellValue().toLocalDate().toString()
                        : Workbook.number(cell.getNumericCellValue());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
