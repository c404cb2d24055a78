package fairweather.files.data;

import fairweather.series.Frequency;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One series with a row for each year and a column for each quarter or month, as the BLS publishes them. */
final class YearGrid {
    private static final Pattern SUMMARY = Pattern.compile("annual.*|year|average|avg|total|half\\d");

    private YearGrid() {}

    /** Empty unless the columns are just the parts of a year. */
    static Optional<Column> unfold(List<Column> columns, String name) {
        List<Column> parts = columns.stream()
                .filter(column -> !SUMMARY.matcher(column.name()).matches())
                .toList();
        Timeline years = columns.get(0).timeline();
        int count = parts.size();
        boolean grid = years.frequency().equals(Optional.of(Frequency.ANNUAL))
                && (count == 4 || count == 12)
                && IntStream.range(0, count)
                        .allMatch(i -> Stamps.within(2000, parts.get(i).label())
                                .filter(stamp ->
                                        stamp.first() == i + 1 && (count == 4) == (stamp.kind() == Stamp.Kind.QUARTER))
                                .isPresent());
        if (!grid) {
            return Optional.empty();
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
}
