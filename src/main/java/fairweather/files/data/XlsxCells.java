package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.usermodel.DateUtil;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Reads .xlsx: the values that were last calculated, with dates in ISO form. */
final class XlsxCells {
    private static final long MOST_INFLATED = 1_000_000_000;

    /** Shared text is held in memory all at once. */
    private static final long MOST_TEXT = 50_000_000;

    /** Numbers compress about five times, and empty formatted cells up to fifty. */
    private static final int MOST_RATIO = 100;

    private XlsxCells() {}

    static Workbook open(String source, byte[] bytes) {
        return Workbook.guarded(source, () -> {
            refuseIfHuge(source, bytes);
            ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
            List<org.dhatim.fastexcel.reader.Sheet> sheets = book.getSheets().toList();
            return new Workbook(
                    sheets.stream().map(sheet -> sheet.getName()).toList(),
                    index -> Workbook.guarded(source, () -> {
                        Sheet.Builder cells = new Sheet.Builder(source);
                        try (Stream<Row> rows = sheets.get(index).openStream()) {
                            rows.forEach(row -> cells.add(
                                    row.getRowNum(),
                                    row.stream()
                                            .map(cell -> text(cell, book.isDate1904()))
                                            .toList()));
                        }
                        return cells.build('\0');
                    }));
        });
    }

    /** The sizes that a zip file declares cannot be trusted, so they are counted. */
    private static void refuseIfHuge(String source, byte[] bytes) throws IOException {
        long room = Math.min(MOST_INFLATED, 10_000_000 + (long) MOST_RATIO * bytes.length);
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                long own = entry.getName().matches("(?i).*(sharedStrings|styles|workbook)\\.xml") ? MOST_TEXT : room;
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = part.read(buffer)) {
                        room -= read;
                        own -= read;
                        if (Math.min(room, own) < 0 || entry.getSize() > MOST_INFLATED) {
                            throw new BadInputException(
                                    Place.of(source),
                                    "this workbook inflates past the limit of " + MOST_RATIO
                                            + " times its size, 1,000 MB in all, or 50 MB of text; save the sheet that you need as CSV");
                        }
                    }
                }
            }
        }
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            Integer format = cell.getDataFormatId();
            boolean date = format != null
                    && number.signum() > 0
                    && number.intValue() < 3_000_000
                    && DateUtil.isADateFormat(format, cell.getDataFormatString());
            return date
                    ? DateUtil.getLocalDateTime(number.doubleValue(), from1904)
                            .toLocalDate()
                            .toString()
                    : Workbook.number(number.doubleValue());
        }
        if (cell.getValue() == null && cell.getFormula() != null && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return cell.getValue() instanceof String text
                ? text
                : Objects.requireNonNullElse(cell.getValue(), Objects.requireNonNullElse(cell.getRawValue(), ""))
                        .toString();
    }
}
