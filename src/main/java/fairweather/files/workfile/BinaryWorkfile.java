package fairweather.files.workfile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Limits;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The series and coefficients of a {@code .wf1}'s first page. EViews publishes no layout, so this follows the one in Allin Cottrell's notes for gretl. */
final class BinaryWorkfile {
    private static final int HEADER_SIZE_AT = 80;
    private static final int OBJECTS_AT = 114;
    private static final int FREQUENCY_AT = 124;
    private static final int YEAR_AT = 128;
    private static final int SUBPERIOD_AT = 132;
    private static final int OBSERVATIONS_AT = 140;
    private static final int DIRECTORY_OFFSET = 26;

    private static final int ENTRY_BYTES = 70;
    private static final int DATA_BYTES_AT = 10;
    private static final int DATA_AT = 14;
    private static final int NAME_AT = 22;
    private static final int NAME_BYTES = 32;
    private static final int TYPE_AT = 62;
    private static final int COEFFICIENTS = 43;
    private static final int SERIES = 44;
    private static final int VALUES_OFFSET = 22;
    private static final int MOST_VECTOR_BYTES = 16_000;
    private static final double MISSING = 1e-37;

    private BinaryWorkfile() {}

    static boolean isOne(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 21), StandardCharsets.ISO_8859_1);
        return start.equals("New MicroTSP Workfile") || start.startsWith("EViews File V0");
    }

    static Page read(byte[] content, Place place) {
        try {
            return page(ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN), place);
        } catch (IndexOutOfBoundsException | ArithmeticException damaged) {
            throw fault(place, "is cut short or damaged");
        }
    }

    private static BadInputException fault(Place place, String predicate) {
        return new BadInputException(place, "this workfile " + predicate + "; in EViews, save it as a .wf2");
    }

    private static Page page(ByteBuffer file, Place place) {
        Frequency frequency = Arrays.stream(Frequency.values())
                .filter(one -> one.periodsPerYear() == file.getShort(FREQUENCY_AT))
                .findFirst()
                .orElseThrow(() -> fault(place, "is not annual, quarterly or monthly"));
        int year = file.getInt(YEAR_AT);
        int within = frequency == Frequency.ANNUAL ? 1 : file.getInt(SUBPERIOD_AT);
        int length = file.getInt(OBSERVATIONS_AT);
        // An undated page looks like years from 1.
        if (year < (frequency == Frequency.ANNUAL ? Limits.HORIZON : 1)
                || within < 1
                || within > frequency.periodsPerYear()
                || length < 1
                || year + (long) length / frequency.periodsPerYear() > 9000) {
            throw fault(place, "has no dates that can be read");
        }
        Map<String, Series> series = new LinkedHashMap<>();
        Map<String, JsonNode> vectors = new HashMap<>();
        int entry = Math.toIntExact(file.getLong(HEADER_SIZE_AT) + DIRECTORY_OFFSET);
        for (int object = 1; object < file.getInt(OBJECTS_AT); object++, entry += ENTRY_BYTES) {
            byte[] padded = new byte[NAME_BYTES];
            file.get(entry + NAME_AT, padded);
            String name = new String(padded, StandardCharsets.ISO_8859_1).split("\0", 2)[0];
            if (file.getShort(entry + TYPE_AT) == COEFFICIENTS
                    && file.getInt(entry + DATA_BYTES_AT) <= MOST_VECTOR_BYTES) {
                vectors.put(name.toLowerCase(Locale.ROOT), vector(file, entry));
            } else if (file.getShort(entry + TYPE_AT) == SERIES && !name.equals("RESID")) {
                int start = Math.toIntExact(file.getLong(entry + DATA_AT));
                if (file.getInt(start) != length
                        || file.getInt(entry + DATA_BYTES_AT) != length * Double.BYTES
                        || (series.size() + 1L) * length * Double.BYTES > file.limit()) {
                    throw fault(place, "holds " + Wording.quote(name) + " compressed or in single precision");
                }
                double[] values = new double[length];
                Arrays.setAll(values, i -> file.getDouble(start + VALUES_OFFSET + i * Double.BYTES));
                series.put(
                        name,
                        Series.of(Period.of(frequency, year, within), values)
                                .map(value -> value == MISSING || !Double.isFinite(value) ? Double.NaN : value));
            }
        }
        return new Page("1", Optional.of(series).filter(all -> !all.isEmpty()).map(Dataset::of), vectors);
    }

    /** As a {@code .wf2} would have it. */
    private static JsonNode vector(ByteBuffer file, int entry) {
        int start = Math.toIntExact(file.getLong(entry + DATA_AT)) + VALUES_OFFSET;
        double[] values = IntStream.range(0, file.getInt(entry + DATA_BYTES_AT) / Double.BYTES)
                .mapToDouble(i -> file.getDouble(start + i * Double.BYTES))
                .map(value -> value == MISSING ? Double.NaN : value)
                .toArray();
        return JsonNodeFactory.instance.objectNode().put("_type", "coefficient").putPOJO("data", values);
    }
}
