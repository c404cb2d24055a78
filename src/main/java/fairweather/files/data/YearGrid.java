package fairweather.files.data;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One series with a row for each year and a column for each quarter or month, as the BLS publishes them. */
final class YearGrid {
    private static final Pattern SUMMARY = Pattern.compile("annual.*|year|average|avg|total|half\\d");

    private YearGrid() {}

    /** Empty unless the columns are just the parts of a year, or twelve of them in a row are the months by name. */
    static Optional<Column> unfold(List<Column> columns, String name, Place place, List<Diagnostic> notes) {
        Timeline years = columns.get(0).timeline();
        if (!years.frequency().equals(Optional.of(Frequency.ANNUAL))) {
            return Optional.empty();
        }
        List<Column> all = columns.stream()
                .filter(column -> !SUMMARY.matcher(column.name()).matches())
                .toList();
        List<Column> parts = all.size() == 4 || all.size() == 12
                ? all
                : IntStream.rangeClosed(0, all.size() - 12)
                        .mapToObj(from -> all.subList(from, from + 12))
                        .filter(run -> areParts(run, kind -> kind == Stamp.Kind.MONTH))
                        .findFirst()
                        .orElse(List.of());
        int count = parts.size();
        if (count == 0 || !areParts(parts, kind -> (count == 4) == (kind == Stamp.Kind.QUARTER))) {
            return Optional.empty();
        }
        if (count < all.size()) {
            notes.add(Diagnostic.warning(
                    place,
                    "the twelve months make one series, and what stands beside them is left out: "
                            + Wording.quotedList(all.stream()
                                    .filter(column -> !parts.contains(column))
                                    .map(Column::label)
                                    .toList())));
        }
        int[] entries = IntStream.range(0, count * years.rows().length).toArray();
        Timeline timeline = new Timeline(
                Optional.of(count == 4 ? Frequency.QUARTERLY : Frequency.MONTHLY),
                Arrays.stream(entries).map(i -> years.rows()[i / count]).toArray(),
                Arrays.stream(entries)
                        .map(i -> count * years.times()[i / count] + i % count)
                        .toArray());
        return Optional.of(new Column(
                SeriesNames.of(name),
                name,
                timeline,
                Arrays.stream(entries)
                        .mapToDouble(i -> parts.get(i % count).values()[i / count])
                        .toArray(),
                i -> parts.get(i % count).where().apply(i / count)));
    }

    private static boolean areParts(List<Column> run, Predicate<Stamp.Kind> kind) {
        return IntStream.range(0, run.size())
                .allMatch(i -> Stream.of(
                                run.get(i).label(), run.get(i).provenance().heading())
                        .flatMap(heading -> Stamps.within(2000, heading).stream())
                        .anyMatch(stamp -> stamp.first() == i + 1 && kind.test(stamp.kind())));
    }
}
