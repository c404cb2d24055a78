package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.numerics.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A file's sheets, each read when it is asked for. */
record Workbook(List<String> names, Set<String> hidden, IntFunction<Sheet> sheets) {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_FILE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    /** Goes by the content, since a file's extension often lies. */
    static Optional<Workbook> of(String source, byte[] bytes) {
        byte[] start = Arrays.copyOf(bytes, 4);
        return Arrays.equals(start, ZIP)
                ? Optional.of(XlsxCells.open(source, bytes))
                : Arrays.equals(start, COMPOUND_FILE) ? Optional.of(XlsCells.open(source, bytes)) : Optional.empty();
    }

    /** Turns whatever a library throws at a damaged workbook into a message. */
    static <T> T guarded(String source, Callable<T> reader) {
        try {
            return reader.call();
        } catch (BadInputException ours) {
            throw ours;
        } catch (OldExcelFormatException old) {
            throw new BadInputException(
                    Place.of(source),
                    "this is a workbook of Excel 95 or earlier; open it in a spreadsheet, and save it as .xlsx or CSV");
        } catch (Exception damaged) {
            throw new BadInputException(
                    Place.of(source),
                    "this cannot be read as an Excel workbook: it is damaged, protected by a password, or of another kind; save it again as .xlsx or CSV");
        }
    }

    static String number(double value) {
        return Sheet.TYPED + Decimals.exact(value);
    }

    /** POI knows the western formats. The others are those built into Asian versions of Excel, and any that shows a year and no digits. */
    static boolean isDateFormat(int id, @Nullable String format) {
        return (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || DateUtil.isADateFormat(id, format)
                || (format != null
                        && format.length() < 200
                        && format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                                .matches("(?i)[^0#?]*(yy|\\bg+e(?!neral))[^0#?]*"));
    }

    /** A number, or in ISO form the date that it stands for. */
    static String cell(double value, boolean dateFormat, boolean from1904) {
        return dateFormat && value > 0 && value < 3_000_000
                ? DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString()
                : number(value);
    }
}
