package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens .xlsx, in its usual or its strict form: finds the sheets, and the text and styles that they share. */
final class XlsxCells {
    private static final long MOST_INFLATED = 1_000_000_000;

    /** Shared text is held in memory all at once. */
    private static final long MOST_TEXT = 50_000_000;

    /** Numbers compress about five times, and empty formatted cells up to fifty. */
    private static final int MOST_RATIO = 100;

    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final ZipFile zip;

    /** A part that another refers to, and the last word of its type. */
    private record Link(String type, String part) {}

    private XlsxCells(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    /** Some programs write backslashes, or differ in case from their own links. */
    private static String key(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    static Workbook open(String source, byte[] bytes) {
        return Workbook.guarded(source, () -> {
            XlsxCells file = new XlsxCells(bytes);
            OtherFormats.refuseArchive(file.parts.keySet(), Place.of(source));
            file.refuseIfHuge(source, bytes.length);
            return file.workbook(source);
        });
    }

    private Workbook workbook(String source) throws IOException, XMLStreamException {
        String main = linked(links(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = links(main);
        Map<String, String> sheets = new LinkedHashMap<>();
        Set<String> hidden = new HashSet<>();
        boolean from1904 = false;
        boolean recalculates = false;
        for (Xml xml = xml(main); xml.next(); ) {
            from1904 |= xml.name().equals("workbookPr") && xml.flag("date1904");
            recalculates |= xml.name().equals("calcPr") && xml.flag("fullCalcOnLoad");
            Link link = xml.name().equals("sheet") ? links.get(xml.attribute("id")) : null;
            if (link != null && link.type.equals("worksheet")) {
                sheets.put(xml.attribute("name"), link.part);
                if (xml.attribute("state").matches("hidden|veryHidden")) {
                    hidden.add(xml.attribute("name"));
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("no sheets");
        }
        XlsxSheet.Shared shared = new XlsxSheet.Shared(
                strings(linked(links, "sharedStrings").orElse("xl/sharedstrings.xml")),
                dateStyles(linked(links, "styles").orElse("xl/styles.xml")),
                from1904,
                recalculates);
        List<String> paths = List.copyOf(sheets.values());
        return new Workbook(
                List.copyOf(sheets.keySet()),
                hidden,
                index -> Workbook.guarded(source, () -> XlsxSheet.read(source, () -> xml(paths.get(index)), shared)));
    }

    private Xml xml(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        return new Xml(zip.getInputStream(entry));
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (parts.containsKey(list)) {
            for (Xml xml = xml(list); xml.next(); ) {
                String target = xml.attribute("Target");
                String type = xml.attribute("Type");
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                key(target.startsWith("/") ? target : folder + target)));
            }
        }
        return links;
    }

    private static Optional<String> linked(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.equals(type))
                .map(Link::part)
                .findFirst();
    }

    private List<String> strings(String part) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        if (parts.containsKey(part)) {
            for (Xml xml = xml(part); xml.next(); ) {
                if (xml.name().equals("si")) {
                    strings.add(XlsxSheet.richText(xml));
                }
            }
        }
        return strings;
    }

    /** Which of the cells' styles show a date. */
    private BitSet dateStyles(String part) throws IOException, XMLStreamException {
        BitSet dates = new BitSet();
        if (!parts.containsKey(part)) {
            return dates;
        }
        Map<String, String> formats = new HashMap<>();
        int style = 0;
        for (Xml xml = xml(part); xml.next(); ) {
            String list = xml.name();
            while ((list.equals("numFmts") || list.equals("cellXfs")) && xml.nextWithin(list)) {
                String id = xml.attribute("numFmtId");
                if (xml.name().equals("numFmt")) {
                    formats.put(id, xml.attribute("formatCode"));
                } else if (xml.name().equals("xf")) {
                    dates.set(
                            style++,
                            !id.isEmpty()
                                    && Workbook.isDateFormat(
                                            formats.containsKey(id) ? -1 : Integer.parseInt(id), formats.get(id)));
                }
            }
        }
        return dates;
    }

    /** The sizes that a zip file declares cannot be trusted, so they are counted. */
    private void refuseIfHuge(String source, int size) throws IOException {
        long room = Math.min(MOST_INFLATED, 10_000_000 + (long) MOST_RATIO * size);
        byte[] buffer = new byte[1 << 16];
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
