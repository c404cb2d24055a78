package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads gretl's .gdt: XML, often packed with gzip, with a row of numbers for each observation. */
final class GretlFile {
    private static final long MOST_BYTES = 300_000_000;
    private static final int MOST_RATIO = 200;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Place place;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private final List<String> rows = new ArrayList<>();
    private final List<String> markers = new ArrayList<>();

    /** The variables whose numbers are only codes for text. */
    private final Set<String> worded = new HashSet<>();

    /** The attributes that describe the whole data set. */
    private final Map<String, String> said = new HashMap<>();

    private GretlFile(Place place) {
        this.place = place;
    }

    static boolean isOne(byte[] bytes) {
        String start = OtherFormats.start(bytes);
        return start.contains("<gretldata") && start.indexOf('<') < 8;
    }

    static Variables read(String source, byte[] bytes) {
        GretlFile file = new GretlFile(Place.of(source));
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(OtherFormats.unpacked(bytes))
                .setMaxCount(Math.min(MOST_BYTES, 1_000_000 + (long) MOST_RATIO * bytes.length))
                .get()) {
            file.parse(new Xml(in));
            return file.variables(source);
        } catch (IOException | XMLStreamException | NumberFormatException | DateTimeException damaged) {
            throw file.fault("is damaged, cut short or too large; in gretl, save it again or export it as CSV");
        }
    }

    private BadInputException fault(String predicate) {
        return new BadInputException(place, "this gretl file " + predicate);
    }

    private void parse(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            switch (xml.name()) {
                case "gretldata" ->
                    Stream.of("type", "frequency", "startobs", "endobs")
                            .forEach(key -> said.put(key, xml.attribute(key)));
                case "observations" -> Stream.of("count", "missval").forEach(key -> said.put(key, xml.attribute(key)));
                case "panel-info" ->
                    Stream.of("time-frequency", "time-start", "skip-padding")
                            .forEach(key -> said.put(key, xml.attribute(key)));
                case "variable" -> {
                    names.add(xml.attribute("name"));
                    if (!xml.attribute("label").isBlank()) {
                        labels.put(
                                SeriesNames.of(xml.attribute("name")),
                                xml.attribute("label").strip());
                    }
                }
                case "obs" -> {
                    markers.add(xml.attribute("label"));
                    rows.add(xml.text().strip());
                }
                case "valstrings" -> worded.add(xml.attribute("owner"));
                default -> {}
            }
            if (rows.size() > Sheet.MOST_CELLS / 25) {
                throw fault("has more than " + Wording.count(Sheet.MOST_CELLS / 25, "observation")
                        + ", which is the limit");
            }
        }
    }

    private String said(String key) {
        return said.getOrDefault(key, "");
    }

    private Variables variables(String source) {
        if (rows.size() != Integer.parseInt(said("count"))) {
            throw fault("should have " + said("count") + " observations, but has " + rows.size()
                    + "; in gretl, save it again as .gdt");
        }
        boolean panel = said("type").equals("stacked-time-series")
                && said("skip-padding").isEmpty();
        int length = panel ? Math.max(1, Integer.parseInt(said("frequency"))) : rows.size();
        List<String> periods = panel
                ? periods(said("time-frequency"), said("time-start"), Math.min(length, rows.size()))
                : said("type").equals("time-series") ? periods(said("frequency"), said("startobs"), length) : List.of();
        boolean marked = periods.isEmpty()
                && markers.stream().allMatch(marker -> Stamps.parse(marker).isPresent());
        boolean dated = marked || !periods.isEmpty();
        Sheet.Builder sheet = new Sheet.Builder(source);
        sheet.add(
                1,
                Stream.concat(Stream.of(dated ? "(period)" : "", panel ? "(unit)" : ""), names.stream())
                        .toList());
        for (int row = 0; row < rows.size(); row++) {
            String[] values = SPACES.split(rows.get(row), names.size() + 1);
            if (values.length != names.size()) {
                throw fault("has " + Wording.count(names.size(), "variable")
                        + ", but another number of values in observation " + (row + 1));
            }
            List<String> cells = new ArrayList<>(List.of(
                    marked ? markers.get(row) : dated ? periods.get(row % length) : "",
                    panel ? "unit " + (1 + row / length) : ""));
            for (int i = 0; i < values.length; i++) {
                cells.add(cell(values[i], worded.contains(names.get(i))));
            }
            sheet.add(row + 2, cells);
        }
        return new Variables(sheet.build('\0'), labels, dated, "a gretl file");
    }

    private String cell(String text, boolean code) {
        double value = text.matches("(?i)na|-?nan|-?inf") || text.equals(said("missval"))
                ? Double.NaN
                : Double.parseDouble(text);
        return !Double.isFinite(value) ? "" : code ? "text " + text : Workbook.number(value);
    }

    /** None unless they are on the calendar. Days that skip holidays are dated by their markers instead. */
    private List<String> periods(String frequency, String start, int count) {
        if (frequency.matches("1|4|12") && start.matches("[12]\\d{3}([:.]\\d\\d?)?")) {
            int parts = Integer.parseInt(frequency);
            int within = start.length() == 4
                    ? 1
                    : Integer.parseInt(start.substring(5) + (parts == 12 && start.endsWith(".1") ? "0" : ""));
            if (within < 1 || within > parts) {
                throw fault("starts in " + Wording.quote(start) + ", which is not a period");
            }
            int first = parts * Integer.parseInt(start.substring(0, 4)) + within - 1;
            return IntStream.range(first, first + count)
                    .mapToObj(time -> time / parts + (parts == 1 ? "" : (parts == 4 ? "Q" : "M") + (1 + time % parts)))
                    .toList();
        }
        if (!frequency.matches("5|6|7|52")
                || !start.matches("\\d{4}[-/]\\d\\d[-/]\\d\\d")
                || markers.stream().allMatch(marker -> Stamps.parse(marker).isPresent())) {
            return List.of();
        }
        int days = Integer.parseInt(frequency);
        List<String> dates = Stream.iterate(
                        LocalDate.parse(start.replace('/', '-')), day -> day.plusDays(days == 52 ? 7 : 1))
                .filter(day -> day.getDayOfWeek().getValue() <= days)
                .limit(count)
                .map(LocalDate::toString)
                .toList();
        return count < rows.size() || dates.contains(said("endobs").replace('/', '-')) ? dates : List.of();
    }
}
