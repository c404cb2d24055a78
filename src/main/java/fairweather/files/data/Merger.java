package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts the series of several files on one calendar. */
final class Merger {
    /** A file and a workbook may hold one number to different last digits. */
    private static final double AGREEMENT = 1e-12;

    private final Frequency frequency;
    private final List<Diagnostic> notes;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Function<Period, String>> origins = new HashMap<>();
    private long values;

    Merger(Optional<Dataset> known, Frequency frequency, List<Diagnostic> notes) {
        this.frequency = frequency;
        this.notes = notes;
        known.ifPresent(data -> {
            series.putAll(data.asMap());
            data.names().forEach(name -> labels.put(name, data.label(name)));
        });
    }

    void add(Reading reading) {
        Place place = Place.of(reading.source().location().toString());
        ReadOptions.Aggregation aggregation = reading.source().options().aggregation();
        Optional<Frequency> own = reading.frequency();
        if (own.filter(found -> found.compareTo(frequency) < 0).isPresent()) {
            throw new BadInputException(
                    place,
                    "these data are " + own.get() + ", and " + frequency + " ones are needed; a "
                            + own.get().unit() + " cannot be split");
        }
        if (!own.equals(Optional.of(frequency))) {
            notes.add(Diagnostic.note(
                    place,
                    "%s data become %s by their %s; an incomplete %s stays missing"
                            .formatted(
                                    own.map(Object::toString).orElse("daily or weekly"),
                                    frequency,
                                    aggregation == ReadOptions.Aggregation.LAST
                                            ? "last value"
                                            : aggregation.name().toLowerCase(Locale.ROOT),
                                    frequency.unit())));
        }
        for (Column column : reading.columns()) {
            List<String> bridged = new ArrayList<>();
            Series more = Conversion.to(frequency, column, aggregation, period -> bridged.add(period.toString()));
            if (!bridged.isEmpty()) {
                notes.add(Diagnostic.note(
                        place,
                        "%s lacks a %s in %s, which takes the %s of the rest"
                                .formatted(
                                        Wording.quote(column.name()),
                                        own.orElseThrow().unit(),
                                        Wording.list(bridged),
                                        aggregation.name().toLowerCase(Locale.ROOT))));
            }
            values += more.span().length();
            if (values > 2L * Sheet.MOST_CELLS) {
                throw new BadInputException(
                        place,
                        "the series have more than " + Wording.count(2L * Sheet.MOST_CELLS, "period")
                                + " between them, which is the limit; is a date mistyped?");
            }
            Function<Period, String> origin = period -> IntStream.range(0, column.values().length)
                            .filter(entry -> own.equals(Optional.of(frequency))
                                    && column.timeline().times()[entry] == period.index())
                            .mapToObj(entry -> column.where().apply(entry) + " of ")
                            .findFirst()
                            .orElse("")
                    + reading.source().location().fileName();
            series.merge(column.name(), more, (earlier, later) -> joined(column.name(), earlier, later, origin, place));
            origins.putIfAbsent(column.name(), origin);
            labels.putIfAbsent(column.name(), column.label());
        }
    }

    private Series joined(String name, Series earlier, Series later, Function<Period, String> origin, Place place) {
        return Series.of(earlier.span().hull(later.span()), period -> {
            if (Math.abs(earlier.get(period) - later.get(period)) > AGREEMENT * Math.abs(earlier.get(period))) {
                throw new BadInputException(
                        place,
                        "%s in %s is %s in %s, but %s in %s; remove or rename one of them"
                                .formatted(
                                        Wording.quote(name),
                                        period,
                                        Decimals.exact(later.get(period)),
                                        origin.apply(period),
                                        Decimals.exact(earlier.get(period)),
                                        origins.getOrDefault(name, unused -> "the model's own data")
                                                .apply(period)));
            }
            return earlier.has(period) ? earlier.get(period) : later.get(period);
        });
    }

    Dataset dataset() {
        return Dataset.of(series).withLabels(labels);
    }
}
