package fairweather.files.data;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Revision;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts the series of several files on one calendar. */
final class Merger {
    /** A file and a workbook may hold one number to different last digits. */
    private static final double AGREEMENT = 1e-12;

    private static final int MOST_LISTED = 4;

    private final Frequency frequency;
    private final List<Diagnostic> notes;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Function<Period, String>> origins = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();
    private final Map<String, Span> setAside = new HashMap<>();
    private final Map<String, Series> months = new HashMap<>();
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
        reading.columns().stream()
                .map(column -> column.timeline().frequency())
                .distinct()
                .forEach(own -> noteConversion(own, aggregation, place));
        boolean newer = reading.source().options().newer();
        if (newer && !series.isEmpty() && reading.names().stream().noneMatch(series::containsKey)) {
            notes.add(Diagnostic.warning(
                    place,
                    "this file is marked as newer, but updates nothing, since the others have no series of its names"));
        }
        if (VintageFiles.areVintages(reading.names())) {
            notes.add(
                    Diagnostic.warning(
                            place,
                            "these columns are vintages of a series, and are read here as many series; use Add vintages on the Data screen, or name the file under `vintages`"));
        }
        List<String> quarterly = new ArrayList<>();
        for (Column column : reading.columns()) {
            Series more = converted(column, aggregation, place);
            if (QuarterlyColumns.isOne(more)) {
                quarterly.add(column.name());
            }
            Function<Period, String> origin = period -> IntStream.range(0, column.values().length)
                            .filter(entry -> column.timeline().frequency().equals(Optional.of(frequency))
                                    && column.timeline().times()[entry] == period.index())
                            .mapToObj(entry -> column.where().apply(entry) + " of ")
                            .findFirst()
                            .orElse("")
                    + reading.source().location().fileName();
            String name = column.name();
            try {
                if (disputed.contains(name)) {
                    keepApart(name, more, column.label());
                } else if (newer) {
                    series.merge(name, more, (earlier, later) -> spliced(name, earlier, later, place));
                } else {
                    series.merge(name, more, (earlier, later) -> joined(name, earlier, later, origin, place));
                }
            } catch (BadInputException disagreement) {
                dispute(reading, column, more, disagreement);
            }
            keepMonths(column, newer);
            origins.putIfAbsent(name, origin);
            labels.putIfAbsent(name, column.label());
        }
        if (!quarterly.isEmpty()) {
            notes.add(Diagnostic.note(
                    place,
                    (quarterly.size() > MOST_LISTED ? quarterly.size() + " series" : Wording.quotedList(quarterly))
                            + (quarterly.size() == 1 ? " has" : " have")
                            + " one value a quarter, which a quarterly model takes as that quarter's"));
        }
    }

    private Series spliced(String name, Series earlier, Series later, Place place) {
        Revision revision = Revision.of(earlier, later);
        revision = isPlan(revision) ? revision.onOneBase() : revision;
        if (revision.factor() != 1 && !revision.lost().isEmpty()) {
            notes.add(Diagnostic.warning(
                    place,
                    "%s has a new base, so the older figures that this file lacks are multiplied by %s; if the change is real, give the whole series"
                            .formatted(Wording.quote(name), Decimals.significant(revision.factor(), 4))));
        }
        return revision.spliced();
    }

    /** Whether most of what has changed lies after the end of a third of the series, so that it is a new plan and no new base. */
    private boolean isPlan(Revision revision) {
        List<Period> ends = series.values().stream()
                .flatMap(one -> one.observed().stream())
                .map(Span::last)
                .sorted()
                .toList();
        return !revision.revised().isEmpty()
                && revision.revised().get(revision.revised().size() / 2).isAfter(ends.get((ends.size() - 1) / 3));
    }

    /** Where files overlap, their quarters have been found to agree, unless this one is newer. */
    private void keepMonths(Column column, boolean newer) {
        if (disputed.contains(column.name())) {
            months.remove(column.name());
        } else if (frequency == Frequency.QUARTERLY
                && column.timeline().frequency().equals(Optional.of(Frequency.MONTHLY))) {
            Series own = Conversion.to(Frequency.MONTHLY, column, ReadOptions.Aggregation.MEAN, unused -> {});
            if (!QuarterlyColumns.isOne(own)) {
                months.merge(
                        column.name(),
                        own,
                        (earlier, later) -> newer
                                ? Revision.of(earlier, later).spliced()
                                : Series.of(
                                        earlier.span().hull(later.span()),
                                        month -> earlier.has(month) ? earlier.get(month) : later.get(month)));
            }
        }
    }

    /** Neither version keeps the name, so that no model can take the wrong one. That is an error only for a model that uses it. */
    private void dispute(Reading reading, Column column, Series later, BadInputException disagreement) {
        String name = column.name();
        Diagnostic where = disagreement.diagnostics().get(0);
        BadInputException refusal = new BadInputException(
                where.place(),
                where.message()
                        + "; remove or rename one of them, or say that this file is newer, on the Data screen or with --newer");
        if (!origins.containsKey(name)) {
            throw refusal;
        }
        disputed.add(name);
        reading.dispute(name, refusal.diagnostics().get(0));
        String first = keepApart(name, requireNonNull(series.remove(name)), labels.getOrDefault(name, name));
        String second = keepApart(name, later, column.label());
        notes.add(Diagnostic.warning(
                where.place(),
                where.message() + ", so its versions are called " + Wording.quotedList(List.of(first, second))));
    }

    private String keepApart(String name, Series values, String label) {
        String free = UniqueNames.first(number -> name + "_" + number, series::containsKey);
        series.put(free, values);
        labels.put(free, label);
        return free;
    }

    private void noteConversion(Optional<Frequency> own, ReadOptions.Aggregation aggregation, Place place) {
        if (own.filter(found -> found.compareTo(frequency) < 0).isPresent()) {
            throw new BadInputException(
                    place,
                    "these data are " + own.get() + ", and " + frequency + " ones are needed; a "
                            + own.get().unit() + " cannot be split");
        }
        if (!own.equals(Optional.of(frequency))) {
            notes.add(Diagnostic.note(
                    place,
                    "%s data become %s by their %s; an incomplete %s at either end stays missing"
                            .formatted(
                                    own.map(Object::toString).orElse("daily or weekly"),
                                    frequency,
                                    aggregation == ReadOptions.Aggregation.LAST
                                            ? "last value"
                                            : aggregation.name().toLowerCase(Locale.ROOT),
                                    frequency.unit())));
        }
    }

    private Series converted(Column column, ReadOptions.Aggregation aggregation, Place place) {
        List<String> bridged = new ArrayList<>();
        Series more = Conversion.to(frequency, column, aggregation, period -> bridged.add(period.toString()));
        if (!bridged.isEmpty()) {
            String periods = bridged.size() > MOST_LISTED
                    ? Wording.count(bridged.size(), frequency.unit()) + " from " + bridged.get(0)
                    : Wording.list(bridged);
            notes.add(Diagnostic.note(
                    place,
                    "%s lacks a %s in %s, which takes the %s of the rest"
                            .formatted(
                                    Wording.quote(column.name()),
                                    column.timeline().frequency().orElseThrow().unit(),
                                    periods,
                                    aggregation.name().toLowerCase(Locale.ROOT))));
        }

        Conversion.unfinished(column, more).ifPresent(months -> setAside.put(column.name(), months));
        values += more.span().length();
        if (values > 2L * Sheet.MOST_CELLS) {
            throw new BadInputException(
                    place,
                    "the series have more than " + Wording.count(2L * Sheet.MOST_CELLS, "period")
                            + " between them, which is the limit; is a date mistyped?");
        }
        return more;
    }

    private Series joined(String name, Series earlier, Series later, Function<Period, String> origin, Place place) {
        return Series.of(earlier.span().hull(later.span()), period -> {
            if (Math.abs(earlier.get(period) - later.get(period)) > AGREEMENT * Math.abs(earlier.get(period))) {
                throw new BadInputException(
                        place,
                        "%s in %s is %s in %s, but %s in %s"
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
        return Dataset.of(series).withLabels(labels).withSetAside(setAside).withMonths(months);
    }
}
