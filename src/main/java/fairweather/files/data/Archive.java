package fairweather.files.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Vintages;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Plain data files and series with vintages, merged as they stood on any day. */
@API(status = INTERNAL)
public final class Archive implements RealTimeData {
    /** What the Philadelphia Fed's codes stand for, which its workbooks do not say. */
    private static final Map<String, String> PHILADELPHIA = Map.of(
            "routput",
            "Real GDP",
            "noutput",
            "Nominal GDP",
            "employ",
            "Payroll employment",
            "ruc",
            "Unemployment rate",
            "ipt",
            "Industrial production",
            "hstarts",
            "Housing starts",
            "rcon",
            "Real consumption");

    private final DataFiles plain;
    private final Optional<Dataset> own;
    private final Map<String, Vintages> vintages;
    private final Frequency frequency;
    private final Optional<LocalDate> day;

    private Archive(
            DataFiles plain,
            Optional<Dataset> own,
            Map<String, Vintages> vintages,
            Optional<Frequency> wanted,
            Optional<LocalDate> day) {
        this.day = day;
        this.plain = plain;
        this.own = own;
        this.vintages = vintages;
        this.frequency = own.map(Dataset::frequency)
                .or(() -> wanted)
                .or(() -> Stream.concat(
                                plain.data().map(Dataset::frequency).stream(),
                                vintages.values().stream()
                                        .map(one -> one.latest().span().frequency()))
                        .min(Comparator.naturalOrder()))
                .orElse(Frequency.QUARTERLY);
    }

    /**
     * The files with the vintages added, as they stood on a day or else as they are now. Their data can give those of any other day.
     *
     * @param own what a model's own file holds, which the plain files have been merged with
     * @throws BadInputException if the day is too early
     */
    public static DataFiles merge(
            DataFiles plain,
            Optional<Dataset> own,
            Map<String, Vintages> vintages,
            Optional<Frequency> wanted,
            Optional<LocalDate> day) {
        if (plain.notes().stream().anyMatch(Diagnostic::isError)
                || (plain.data().isEmpty() && vintages.isEmpty())) {
            return plain;
        }
        Archive archive = new Archive(plain, own, vintages, wanted, day);
        if (vintages.isEmpty() && day.isEmpty()) {
            return new DataFiles(plain.readings(), plain.data().map(data -> data.withRealTime(archive)), plain.notes());
        }
        List<Diagnostic> notes = new ArrayList<>();
        plain.readings().forEach(reading -> notes.addAll(reading.notes()));
        Dataset data = archive.merged(notes);
        if (day.isPresent()) {
            List<String> unrevised = data.names().stream()
                    .filter(name -> !vintages.containsKey(name))
                    .toList();
            notes.add(Diagnostic.note("the data are as of " + day.get()));
            RealTimeData.noVintages(unrevised).ifPresent(notes::add);
        }
        return new DataFiles(
                plain.readings(), Optional.of(data), notes.stream().distinct().toList());
    }

    @Override
    public Dataset asOf(LocalDate other) {
        return new Archive(
                        plain,
                        own,
                        vintages,
                        Optional.of(frequency),
                        day.filter(other::isAfter).or(() -> Optional.of(other)))
                .merged(new ArrayList<>());
    }

    @Override
    public Optional<LocalDate> day() {
        return day;
    }

    @Override
    public Map<String, Vintages> vintages() {
        return vintages;
    }

    @Override
    public Optional<LocalDate> firstDay() {
        return vintages.values().stream().map(Vintages::firstDay).max(Comparator.naturalOrder());
    }

    private Dataset merged(List<Diagnostic> notes) {
        List<Column> revised = new ArrayList<>();
        vintages.forEach((name, all) -> revised.add(Column.of(
                name,
                PHILADELPHIA.getOrDefault(name, name),
                day.map(then -> all.asOf(then)
                                .orElseThrow(() -> new BadInputException("%s has no vintage by %s; its first is of %s"
                                        .formatted(Wording.quote(name), then, all.firstDay()))))
                        .orElseGet(all::latest),
                "a vintage")));
        Merger merger = new Merger(
                own.map(data -> day.map(then -> data.before(RealTimeData.periodOf(then, frequency)))
                        .orElse(data)),
                frequency,
                notes);
        boolean any = !revised.isEmpty() || own.isPresent();
        merger.add(new Reading(DataSource.of(new Location.Pasted("the vintages", "")), FredLabels.addedTo(revised)));
        for (Reading reading : plain.readings()) {
            List<Column> known = reading.columns().stream()
                    .filter(column -> !vintages.containsKey(column.name()))
                    .flatMap(column -> day.map(then -> knownBy(then, column)).orElse(Optional.of(column)).stream())
                    .toList();
            any |= !known.isEmpty();
            merger.add(new Reading(reading.source(), known));
        }
        if (!any) {
            throw new BadInputException("the data hold nothing that was published by " + day.orElseThrow());
        }
        return merger.dataset().withRealTime(this);
    }

    /** A quarterly column of a monthly file may stand in its quarter's first month, but is not known before the quarter ends. */
    private static Optional<Column> knownBy(LocalDate day, Column column) {
        Timeline timeline = column.timeline();
        boolean quarterly = timeline.frequency().equals(Optional.of(Frequency.MONTHLY))
                && isQuarterly(Conversion.to(Frequency.MONTHLY, column, ReadOptions.Aggregation.MEAN, unused -> {}));
        long open = quarterly
                ? 3L * RealTimeData.periodOf(day, Frequency.QUARTERLY).index()
                : timeline.frequency()
                        .map(own -> (long) RealTimeData.periodOf(day, own).index())
                        .orElse(day.toEpochDay());
        List<Integer> entries = IntStream.range(0, timeline.times().length)
                .filter(i -> timeline.times()[i] < open)
                .boxed()
                .toList();
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(new Column(
                        column.name(),
                        column.label(),
                        timeline.select(entries),
                        entries.stream().mapToDouble(i -> column.values()[i]).toArray(),
                        entry -> column.where().apply(entries.get(entry)),
                        column.provenance()));
    }

    private static boolean isQuarterly(Series months) {
        return QuarterlyColumns.isOne(months) || QuarterlyColumns.isRepeated(months);
    }
}
