package fairweather.files.workfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.node.TextNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.language.Limits;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A {@code .wf2}: JSON, usually gzipped. It is streamed, and only what is used is kept, so that a hostile file cannot fill the heap. */
final class JsonWorkfile {
    private static final long MOST_BYTES = 400_000_000;
    private static final int DEEPEST = 64;

    /** What is kept may take about so many bytes. */
    private static final long BUDGET = 120_000_000;

    private static final int NODE_BYTES = 100;
    private static final int LONGEST_ARRAY = 1_000_000;
    private static final Set<String> UNUSED = Set.of(
            "format",
            "history",
            "remarks",
            "dependency spec 2",
            "rpn string",
            "v6 comments",
            "_updatetime",
            "_shortname",
            "_basetype",
            "_extendedtype",
            "series type",
            "smpl");
    private static final Map<String, Frequency> FREQUENCIES =
            Map.of("A", Frequency.ANNUAL, "Q", Frequency.QUARTERLY, "M", Frequency.MONTHLY);

    private final JsonParser parser;
    private final Place place;
    private long spent;

    private JsonWorkfile(JsonParser parser, Place place) {
        this.parser = parser;
        this.place = place;
    }

    private static InputStream inflated(byte[] content) throws IOException {
        InputStream bytes = new ByteArrayInputStream(content);
        return content.length > 1 && content[0] == (byte) 0x1f && content[1] == (byte) 0x8b
                ? new GZIPInputStream(bytes, 1 << 16)
                : bytes;
    }

    static boolean isOne(byte[] content) {
        try (InputStream stream = inflated(content)) {
            return new String(stream.readNBytes(2000), StandardCharsets.ISO_8859_1)
                    .matches("(?s).{0,3}\\s*\\{.*\"_pages\".*");
        } catch (IOException other) {
            return false;
        }
    }

    /** Made when needed, since every model that is opened is first tried for a workfile. */
    private static JsonFactory factory() {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxStringLength(Limits.TEXT_BYTES)
                        .build())
                .build();
    }

    static List<Page> read(byte[] content, Place place) {
        try (JsonParser parser =
                factory().createParser(new InputStreamReader(inflated(content), charset(content, place)))) {
            parser.nextToken();
            List<Page> pages = new JsonWorkfile(parser, place)
                    .value()
                    .path("_pages")
                    .valueStream()
                    .map(JsonWorkfile::page)
                    .toList();
            if (pages.isEmpty()) {
                throw new BadInputException(place, "this workfile has no pages");
            }
            return pages;
        } catch (StreamConstraintsException excess) {
            throw new BadInputException(
                    place,
                    "this workfile nests too deeply, or holds too long a text or number, to be one that EViews wrote");
        } catch (IOException damaged) {
            throw new BadInputException(place, "this workfile is cut short or damaged");
        }
    }

    /** EViews may write labels in the Windows code page. This pass also stops a file that inflates without end. */
    private static Charset charset(byte[] content, Place place) throws IOException {
        boolean valid = true;
        try (Reader reader = new InputStreamReader(inflated(content), StandardCharsets.UTF_8)) {
            char[] buffer = new char[1 << 16];
            long total = 0;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                valid &= new String(buffer, 0, count).indexOf('\uFFFD') < 0;
                total += count;
                if (total > MOST_BYTES) {
                    throw new BadInputException(
                            place,
                            "this workfile inflates to more than the limit of " + MOST_BYTES / 1_000_000 + " MB");
                }
            }
        }
        return valid ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private void spend(long bytes) {
        spent += bytes;
        if (spent > BUDGET) {
            throw tooLarge();
        }
    }

    private BadInputException tooLarge() {
        return new BadInputException(
                place, "this workfile holds more than can be read; in EViews, save just the model's page and series");
    }

    private JsonNode value() throws IOException {
        spend(NODE_BYTES);
        if (parser.isExpectedStartArrayToken()) {
            return array();
        }
        if (parser.isExpectedStartObjectToken()) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                if (UNUSED.contains(key)) {
                    parser.skipChildren();
                } else {
                    spend(key.length());
                    object.set(key, value());
                }
            }
            return object;
        }
        spend(2L * parser.getTextLength());
        return isNumber() ? DoubleNode.valueOf(number()) : TextNode.valueOf(parser.getText());
    }

    private boolean isNumber() throws IOException {
        return parser.currentToken().isNumeric()
                || parser.hasToken(JsonToken.VALUE_NULL)
                || parser.getText().equals("NA");
    }

    private double number() throws IOException {
        return parser.currentToken().isNumeric() && Double.isFinite(parser.getDoubleValue())
                ? parser.getDoubleValue()
                : Double.NaN;
    }

    /** One that holds only numbers is kept as doubles. */
    private JsonNode array() throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        ArrayNode others = JsonNodeFactory.instance.arrayNode();
        for (int count = 0; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count > LONGEST_ARRAY) {
                throw tooLarge();
            }
            if (isNumber()) {
                spend(Double.BYTES);
                numbers.add(number());
            } else {
                others.add(value());
            }
        }
        return others.isEmpty() ? new POJONode(numbers.build().toArray()) : others;
    }

    private static Page page(JsonNode page) {
        Map<String, JsonNode> objects = new LinkedHashMap<>();
        Map<String, Series> series = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        Optional<Span> span = span(page);
        for (JsonNode object : page.path("_objects")) {
            String name = object.path("_name").asText().toLowerCase(Locale.ROOT);
            double[] values = Page.numbers(object.path("data"));
            if (!object.path("_type").asText().startsWith("series_")) {
                objects.put(name, object);
            } else if (span.filter(own -> own.length() == values.length).isPresent() && !name.equals("resid")) {
                series.put(name, Series.of(span.orElseThrow().first(), values));
                Stream.of("description", "display name")
                        .map(key -> object.path("_labels")
                                .path(key)
                                .asText()
                                .replaceAll("\\s+", " ")
                                .strip())
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .ifPresent(label -> labels.put(name, label));
            }
        }
        return new Page(
                page.path("page name").asText(),
                Optional.of(series)
                        .filter(all -> !all.isEmpty())
                        .map(all -> Dataset.of(all).withLabels(labels)),
                objects);
    }

    /** A panel or an irregular page has a frequency too, but its observations' dates do not run on. */
    private static Optional<Span> span(JsonNode page) {
        int length = page.path("range").asInt();
        return Optional.ofNullable(
                        FREQUENCIES.get(page.path("frequency").path("value").asText()))
                .flatMap(frequency -> period(page.path("frequency").path("start"), frequency))
                .filter(first -> length > 0
                        && length < LONGEST_ARRAY
                        && first.plus(length).year() < 9000)
                .map(first -> Span.of(first, length))
                .filter(span -> page.path("_objects")
                        .valueStream()
                        .filter(object -> object.path("_name").asText().equals("@date"))
                        .allMatch(index -> index.path("data")
                                .valueStream()
                                .flatMap(date -> period(date, span.frequency()).stream())
                                .toList()
                                .equals(span.periods())));
    }

    private static Optional<Period> period(JsonNode date, Frequency frequency) {
        return Optional.of(date.asText())
                .filter(text -> text.matches("[1-8]\\d{3}-(0[1-9]|1[0-2]).*"))
                .map(text -> Period.of(
                        frequency,
                        Integer.parseInt(text.substring(0, 4)),
                        1 + (Integer.parseInt(text.substring(5, 7)) - 1) * frequency.periodsPerYear() / 12));
    }
}
