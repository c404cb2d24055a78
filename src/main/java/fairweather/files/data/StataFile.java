package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Reads Stata's .dta, from format 105 (Stata 5) to 119, as {@code help dta} describes it. From 117 on, each section stands between tags. */
final class StataFile {
    private static final String TAGGED = "<stata_dta>";
    private static final int LONG_TEXT = 32768;
    private static final int DOUBLE = 65526;
    private static final int FLOAT = 65527;
    private static final int LONG = 65528;
    private static final int INT = 65529;
    private static final int BYTE = 65530;

    private final ByteBuffer in;
    private final Place place;
    private final List<StataTable.Variable> variables = new ArrayList<>();
    private final Map<String, String> characteristics = new HashMap<>();
    private int release;
    private int count;
    private long observations;

    private StataFile(byte[] bytes, Place place) {
        this.in = ByteBuffer.wrap(bytes);
        this.place = place;
    }

    static boolean isOne(byte[] bytes) {
        return bytes.length > 12
                && (new String(bytes, 0, TAGGED.length(), StandardCharsets.ISO_8859_1).equals(TAGGED)
                        || (bytes[0] >= 102 && bytes[0] <= 115 && (bytes[1] == 1 || bytes[1] == 2) && bytes[2] == 1));
    }

    static Variables read(String source, byte[] bytes) {
        try {
            return new StataFile(bytes, Place.of(source)).contents(source);
        } catch (BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException
                | DateTimeException damaged) {
            throw new BadInputException(
                    Place.of(source),
                    "this Stata file is damaged or cut short; in Stata, save it again or export it as CSV");
        }
    }

    private Variables contents(String source) {
        header();
        require(count > 0 && count <= in.remaining() / 10 && observations >= 0);
        if (observations > Sheet.MOST_CELLS / Math.max(25, count)) {
            throw new BadInputException(
                    place,
                    "the limit is " + Wording.count(Sheet.MOST_CELLS, "cell") + " and "
                            + Wording.count(Sheet.MOST_CELLS / 25, "row") + ", and this has more");
        }
        int[] types = descriptors();
        characteristics();
        open("data");
        int[] offsets = new int[count + 1];
        for (int i = 0; i < count; i++) {
            offsets[i + 1] = offsets[i] + width(types[i]);
        }
        int start = in.position();
        skip(observations * offsets[count]);
        StataTable table = new StataTable(
                variables,
                characteristics,
                valueLabels(),
                (int) observations,
                (row, variable) -> cell(types[variable], start + row * offsets[count] + offsets[variable]));
        return table.variables(source);
    }

    private void header() {
        boolean tagged = in.get(0) == '<';
        if (tagged) {
            expect("<stata_dta><header><release>");
            release = Integer.parseInt(text(3));
        } else {
            release = in.get();
        }
        if (release < 105 || release > 119) {
            throw new BadInputException(
                    place,
                    "this Stata file has format " + release
                            + ", and only 105 to 119 can be read; in Stata, export it as CSV");
        }
        require(tagged == isTagged());
        if (!tagged) {
            in.order(in.get() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            skip(2);
            count = in.getShort();
            observations = in.getInt();
            skip((release > 105 ? 81 : 32) + 18);
            return;
        }
        expect("</release><byteorder>");
        in.order(text(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        expect("</byteorder><K>");
        count = release == 119 ? in.getInt() : in.getChar();
        expect("</K><N>");
        observations = release == 117 ? in.getInt() : in.getLong();
        expect("</N><label>");
        skip(release == 117 ? in.get() & 0xff : in.getChar());
        expect("</label><timestamp>");
        skip(in.get());
        expect("</timestamp></header><map>");
        skip(14 * Long.BYTES);
        expect("</map>");
    }

    private boolean isTagged() {
        return release >= 117;
    }

    private int nameLength() {
        return release >= 118 ? 129 : release > 108 ? 33 : 9;
    }

    /** Gives each variable's type, as the tagged formats number them. */
    private int[] descriptors() {
        open("variable_types");
        int[] types = IntStream.range(0, count)
                .map(unused -> isTagged() ? in.getChar() : oldType(in.get() & 0xff))
                .toArray();
        close("variable_types");
        List<String> names = texts("varnames", nameLength());
        open("sortlist");
        skip((count + 1L) * (release == 119 ? 4 : 2));
        close("sortlist");
        List<String> formats = texts("formats", release >= 118 ? 57 : release >= 114 ? 49 : 12);
        List<String> codings = texts("value_label_names", nameLength());
        List<String> labels = texts("variable_labels", release >= 118 ? 321 : release > 105 ? 81 : 32);
        IntStream.range(0, count)
                .forEach(i -> variables.add(
                        new StataTable.Variable(names.get(i), labels.get(i), formats.get(i), codings.get(i))));
        return types;
    }

    private int oldType(int code) {
        return release >= 111
                ? (code > 250 ? BYTE + 251 - code : code)
                : code > 127 ? code - 127 : DOUBLE + Objects.checkIndex("dflib".indexOf(code), 5);
    }

    private static int width(int type) {
        return switch (type) {
            case DOUBLE, LONG_TEXT -> 8;
            case FLOAT, LONG -> 4;
            case INT -> 2;
            case BYTE -> 1;
            default -> 1 + Objects.checkIndex(type - 1, 2045);
        };
    }

    /** Keeps those of the whole data set, where tsset and xtset leave their settings. */
    private void characteristics() {
        open("characteristics");
        while (isTagged() ? accept("<ch>") : in.get() != 0) {
            int length = isTagged() || release > 108 ? in.getInt() : in.getShort();
            int start = in.position();
            if (length > 2 * nameLength() && text(nameLength()).equals("_dta")) {
                characteristics.put(text(nameLength()), text(Math.min(nameLength(), length - 2 * nameLength())));
            }
            in.position(start);
            skip(length);
            close("ch");
        }
        skip(isTagged() ? 0 : release > 108 ? 4 : 2);
        close("characteristics");
    }

    /** By the name of their table, and then by code. */
    private Map<String, Map<Integer, String>> valueLabels() {
        Map<String, Map<Integer, String>> tables = new HashMap<>();
        close("data");
        open("strls");
        while (isTagged() && accept("GSO")) {
            skip(release == 117 ? 9 : 13);
            skip(in.getInt());
        }
        close("strls");
        open("value_labels");
        while (isTagged() ? accept("<lbl>") : release > 108 && in.hasRemaining()) {
            skip(4);
            Map<Integer, String> table = tables.computeIfAbsent(text(nameLength()), unused -> new HashMap<>());
            skip(3);
            int entries = in.getInt();
            int length = in.getInt();
            int start = in.position();
            skip(8L * entries);
            int words = in.position();
            skip(length);
            for (int i = 0; i < entries; i++) {
                int offset = Objects.checkIndex(in.getInt(start + 4 * i), length);
                table.put(in.getInt(start + 4 * (entries + i)), textAt(words + offset, Math.min(80, length - offset)));
            }
            close("lbl");
        }
        return tables;
    }

    /** The largest values of each type stand for missing ones. A float gives the short decimal that was typed. */
    private String cell(int type, int at) {
        boolean lettered = release >= 113;
        return switch (type) {
            case BYTE -> number(in.get(at), lettered ? 100 : 126);
            case INT -> number(in.getShort(at), lettered ? 32_740 : 32_766);
            case LONG -> number(in.getInt(at), lettered ? 2_147_483_620 : 2_147_483_646);
            case FLOAT -> number(Double.parseDouble(Float.toString(in.getFloat(at))), 1.701e38);
            case DOUBLE -> number(in.getDouble(at), release == 105 ? 1e100 : 8.988e307);
            case LONG_TEXT -> "(long text)";
            default -> textAt(at, type).replace(Sheet.TYPED, ' ');
        };
    }

    private static String number(double value, double largest) {
        return value <= largest && Double.isFinite(value) ? Workbook.number(value) : "";
    }

    private List<String> texts(String section, int length) {
        open(section);
        List<String> texts =
                IntStream.range(0, count).mapToObj(unused -> text(length)).toList();
        close(section);
        return texts;
    }

    private String text(int length) {
        skip(length);
        return textAt(in.position() - length, length);
    }

    private String textAt(int at, int most) {
        int length = 0;
        while (length < most && in.get(at + length) != 0) {
            length++;
        }
        return new String(
                in.array(), at, length, release >= 118 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
    }

    private void open(String tag) {
        expect(isTagged() ? "<" + tag + ">" : "");
    }

    private void close(String tag) {
        expect(isTagged() ? "</" + tag + ">" : "");
    }

    private void expect(String tags) {
        require(accept(tags));
    }

    private boolean accept(String tags) {
        boolean found = in.remaining() >= tags.length()
                && textAt(in.position(), tags.length()).equals(tags);
        skip(found ? tags.length() : 0);
        return found;
    }

    private void skip(long bytes) {
        require(bytes >= 0 && bytes <= in.remaining());
        in.position(in.position() + (int) bytes);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("not as the format has it");
        }
    }
}
