package fairweather.files.project;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.evaluation.Outlook;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Round;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.files.TextFile;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads and writes a round as JSON, in a {@code .round} file or within a project. Its file also opens as a model with its data. */
@API(status = INTERNAL)
public final class RoundFile implements Importer {

    public static final String EXTENSION = "round";

    static final int MOST_BYTES = 300_000_000;

    private static final int FORMAT = 1;

    private static final Pattern START = Pattern.compile("\\W{0,20}round\"\\s*:\\s*\\d");

    /** The names of these components, and of those of {@link Round}'s parts, are the format. */
    private record Stored(
            int round,
            String name,
            String date,
            Span window,
            int trials,
            List<Round.Chance> events,
            List<String> model,
            JsonNode settings,
            List<Outlook.Entry> outlook,
            List<Column> data) {}

    /** Each text of values is the first period and then the numbers, with spaces between. */
    private record Column(String name, String label, String values, Optional<String> months, Optional<Span> setAside) {}

    public static boolean isRound(Location location) {
        return location.fileName().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** Its name, as every system allows a file to be called. */
    public static String fileName(Round round) {
        return round.name().replaceAll("[^\\p{L}\\p{N}]+", "-").replaceFirst("(?<=.{80}).+", "");
    }

    public static Round read(Location location) {
        return parse(location, location.read(MOST_BYTES));
    }

    private static Round parse(Location location, byte[] content) {
        Place place = Place.of(location.toString());
        try {
            return fromJson(SettingsJson.MAPPER.readTree(TextFile.decode(content, place)), place);
        } catch (JsonProcessingException malformed) {
            throw new BadInputException(place, "this is not a round, or its JSON is cut short or malformed");
        }
    }

    /** Atomically. A round is never altered, so a file that exists is refused. */
    public static void write(Round round, Path file) {
        requireNew(file);
        SafeWriter.writeText(file, out -> out.write(ProjectFile.layOut(toJson(round))));
    }

    public static void requireNew(Path file) {
        if (Files.exists(file)) {
            throw new BadInputException(
                    Place.of(file.toString()), "this file exists, and a round never replaces one; choose another name");
        }
    }

    static JsonNode toJson(Round round) {
        Dataset data = round.data();
        List<Column> columns = data.names().stream()
                .map(name -> new Column(
                        name,
                        data.label(name),
                        text(data.get(name)),
                        Optional.ofNullable(data.months().get(name)).map(RoundFile::text),
                        data.setAside(name)))
                .toList();
        return SettingsJson.MAPPER.valueToTree(new Stored(
                FORMAT,
                round.name(),
                round.date().toString(),
                round.window(),
                round.trials(),
                round.events(),
                List.of(round.model().split("\n", -1)),
                SettingsJson.write(round.settings()),
                round.outlook(),
                columns));
    }

    static Round fromJson(JsonNode json, Place place) {
        if (json.path("round").asInt() > FORMAT) {
            throw new BadInputException(place, "this round is from a newer Fairweather, so please upgrade");
        }
        try {
            Stored stored = SettingsJson.MAPPER
                    .readerFor(Stored.class)
                    .with(
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(json);
            Map<String, Series> values = new LinkedHashMap<>();
            Map<String, Series> months = new HashMap<>();
            Map<String, String> labels = new HashMap<>();
            Map<String, Span> setAside = new HashMap<>();
            for (Column column : stored.data) {
                values.put(column.name, series(column.values, stored.window.frequency()));
                labels.put(column.name, column.label);
                column.months.ifPresent(text -> months.put(column.name, series(text, Frequency.MONTHLY)));
                column.setAside.ifPresent(span -> setAside.put(column.name, span));
            }
            return new Round(
                    stored.name,
                    RealTimeData.parseDay(stored.date),
                    String.join("\n", stored.model),
                    Dataset.of(values).withLabels(labels).withMonths(months).withSetAside(setAside),
                    SettingsJson.read(stored.settings, ProbabilitySettings.class, ProbabilitySettings.DEFAULT),
                    stored.window,
                    stored.trials,
                    stored.events,
                    stored.outlook);
        } catch (IOException | IllegalArgumentException | BadInputException damaged) {
            throw new BadInputException(
                    place,
                    "the round " + json.path("name")
                            + " is damaged: a part is missing, or has a value of the wrong kind");
        }
    }

    private static String text(Series series) {
        return Arrays.stream(series.values())
                .mapToObj(Double::toString)
                .collect(joining(" ", series.span().first() + " ", ""));
    }

    private static Series series(String text, Frequency frequency) {
        String[] words = text.split(" ", -1);
        Series series = Series.of(
                Period.parse(words[0]),
                Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
        series.span().requireFrequency(frequency);
        return series;
    }

    @Override
    public String description() {
        return "a round";
    }

    @Override
    public List<String> extensions() {
        return List.of(EXTENSION);
    }

    @Override
    public boolean recognises(byte[] content) {
        return START.matcher(new String(content, 0, Math.min(content.length, 50), StandardCharsets.UTF_8))
                .lookingAt();
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        Round round = parse(location, content);
        ModelText text = ModelText.parse(location.toString(), round.model());
        return new ImportedModel(
                this,
                text,
                Optional.of(round.data().stacking(text::words)),
                List.of(location),
                List.of(Diagnostic.note(
                        "this is the round “%s”, with its data as of %s".formatted(round.name(), round.date()))));
    }
}
