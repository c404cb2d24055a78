package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Names the formats that cannot be read, and says how to get their data into one that can. */
final class OtherFormats {
    private static final String RESAVE = "open it in a spreadsheet, and save it as .xlsx or CSV";
    private static final String UNPACK = "unpack it, and open the file inside";
    private static final String DOWNLOAD = "download the data again as CSV or .xlsx";
    private static final String COPY = "copy its table into a spreadsheet, or download the data as CSV or .xlsx";
    private static final String PANDAS = "load it in Python or R, and export it as CSV";

    /** The start of a text file: perhaps a byte-order mark, and white space. */
    private static final String TEXT = "(?:\\xef\\xbb\\xbf)?\\s*+";

    private static final int BYTES_SEEN = 2000;

    private record Format(Pattern sign, String name, String cure) {
        Format(String sign, String name, String cure) {
            this(Pattern.compile(sign, Pattern.DOTALL), name, cure);
        }

        BadInputException refusal(Place place) {
            return new BadInputException(place, "this is " + name + ", which cannot be read; " + cure);
        }
    }

    /** By their first bytes, since an extension often lies. */
    private static final List<Format> FILES = List.of(
            new Format("%PDF-", "a PDF document", COPY),
            new Format("\\{\\\\rtf", "an RTF document", COPY),
            new Format("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", "a picture", DOWNLOAD),
            new Format("\\$FL[23]@", "an SPSS file", "in SPSS, export it as CSV or .xlsx"),
            new Format(
                    "\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}LIB",
                    "a SAS file", "in SAS, export it as CSV or .xlsx"),
            new Format("RD[XAB][23]\\n|X\\n\\x00\\x00\\x00", "an R data file", "in R, export it as CSV with write.csv"),
            new Format("MATLAB \\d\\.\\d MAT-file", "a MATLAB file", "in MATLAB, export it as CSV with writetable"),
            new Format("gretl-purebin", "a binary gretl file", "in gretl, save it as .gdt or export it as CSV"),
            new Format("PAR1[\\x00-\\x1f]", "a Parquet file", PANDAS),
            new Format("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather file", PANDAS),
            new Format("\\x89HDF|CDF[\\x01\\x02\\x05]", "an HDF5 or NetCDF file", PANDAS),
            new Format(
                    "\\x93NUMPY|\\x80[\\x02-\\x05]",
                    "a NumPy or pickle file",
                    "load it in Python, and export it as CSV"),
            new Format(
                    "SQLite format 3|\\x00\\x01\\x00\\x00Standard (?:Jet|ACE)",
                    "a database",
                    "export the table as CSV"),
            new Format(
                    "\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00|\\x00\\x00[\\x02\\x1a]\\x00",
                    "a workbook of Lotus or an early Excel",
                    RESAVE),
            new Format(
                    "[\\x03\\x83].[\\x01-\\x0c][\\x01-\\x1f]|ID;P[A-Z]|TABLE\\r?\\n0,1",
                    "a dBase, SYLK or DIF table",
                    RESAVE),
            new Format(
                    "\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd|.{257}ustar[ \\x00]",
                    "a compressed file or an archive",
                    UNPACK),
            new Format("version https://git-lfs", "a Git LFS pointer to a file", "download the file itself"),
            new Format(TEXT + "(?:CHARSET|AXIS-VERSION)=\"", "a PC-Axis file", DOWNLOAD),
            new Format(TEXT + "<.*(?:office:spreadsheet|opendocument)", "a spreadsheet saved as XML", RESAVE),
            new Format(
                    TEXT + "(?i)(?:MIME-Version:|(?!.*<pre)(?=<).*<(?:!doctype html|html|table)\\b)",
                    "a web page (HTML)",
                    "if it shows the data, " + RESAVE + "; if not, the download failed"),
            new Format(TEXT + "<.*(?i:sdmx)", "SDMX-ML", DOWNLOAD),
            new Format(TEXT + "<\\?xml", "XML", DOWNLOAD),
            new Format(TEXT + "(?:\\{\\s*+\"[^\"]*+\"\\s*+:|\\[\\s*+[\\[{])", "JSON", DOWNLOAD));

    /** By the name of a part. */
    private static final List<Format> ARCHIVES = List.of(
            new Format("xl/workbook\\.bin", "a binary Excel workbook (.xlsb)", RESAVE),
            new Format("content\\.xml", "an OpenDocument file, such as .ods", RESAVE),
            new Format(
                    "index/document\\.iwa|index\\.zip",
                    "an Apple Numbers file",
                    "in Numbers, export it as .xlsx or CSV"),
            new Format("word/document\\.xml|ppt/presentation\\.xml", "a Word or PowerPoint document", COPY),
            new Format("data\\.bin", "a binary gretl file", "in gretl, save it as .gdt or export it as CSV"));

    private OtherFormats() {}

    /** Does nothing unless the file is in one of them. What is packed with gzip is named by its content, if that is known. */
    static void refuse(byte[] bytes, Place place) {
        Stream.of(start(bytes), new String(bytes, 0, Math.min(BYTES_SEEN, bytes.length), StandardCharsets.ISO_8859_1))
                .flatMap(start -> FILES.stream()
                        .filter(format -> format.sign.matcher(start).lookingAt()))
                .findFirst()
                .ifPresent(format -> {
                    throw format.refusal(place);
                });
    }

    /** Does nothing if the parts of a zip file, in lower case, could be a workbook's. */
    static void refuseArchive(Set<String> parts, Place place) {
        if (parts.contains("xl/workbook.xml")) {
            return;
        }
        ARCHIVES.stream()
                .filter(format -> parts.stream().anyMatch(format.sign.asMatchPredicate()))
                .findFirst()
                .ifPresent(format -> {
                    throw format.refusal(place);
                });
        if (!parts.contains("_rels/.rels") && parts.stream().noneMatch(part -> part.startsWith("xl/"))) {
            throw new BadInputException(place, "this is a zip archive, which cannot be read; " + UNPACK);
        }
    }

    /** A file's first bytes as characters, unpacked if need be. */
    static String start(byte[] bytes) {
        try (InputStream in = unpacked(bytes)) {
            return new String(in.readNBytes(BYTES_SEEN), StandardCharsets.ISO_8859_1);
        } catch (IOException damaged) {
            return "";
        }
    }

    static InputStream unpacked(byte[] bytes) throws IOException {
        InputStream plain = new ByteArrayInputStream(bytes);
        return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b ? new GZIPInputStream(plain) : plain;
    }
}
