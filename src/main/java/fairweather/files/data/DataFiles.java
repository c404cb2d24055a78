package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads data files and merges them by period. */
public final class DataFiles {
    private static final long MOST_BYTES = 500_000_000;

    private DataFiles() {}

    /** Adds the files to any data that there are already. They may share a series if they agree on its values. */
    public static Optional<Dataset> merge(Optional<Dataset> known, List<Location> files) {
        Optional<Dataset> merged = known;
        for (Location file : files) {
            Dataset more = read(file);
            merged = Optional.of(
                    merged.map(earlier -> merge(earlier, more, file)).orElse(more));
        }
        return merged;
    }

    public static Dataset read(Location file) {
        return CsvData.read(file.toString(), TextFile.read(file, MOST_BYTES));
    }

    private static Dataset merge(Dataset known, Dataset more, Location file) {
        Place place = Place.of(file.toString());
        if (more.frequency() != known.frequency()) {
            throw new BadInputException(
                    place, "these data are " + more.frequency() + ", but those before them are " + known.frequency());
        }
        Map<String, Series> merged = new LinkedHashMap<>();
        more.asMap().forEach((name, series) -> {
            Series earlier = known.has(name) ? known.get(name) : series;
            merged.put(name, Series.of(earlier.span().hull(series.span()), period -> {
                if (earlier.has(period) && series.has(period) && earlier.get(period) != series.get(period)) {
                    throw new BadInputException(
                            place,
                            "%s is %s in %s here, but %s in an earlier file; remove or rename one of them"
                                    .formatted(
                                            Wording.quote(name),
                                            Decimals.exact(series.get(period)),
                                            period,
                                            Decimals.exact(earlier.get(period))));
                }
                return series.has(period) ? series.get(period) : earlier.get(period);
            }));
        });
        return known.with(merged);
    }
}
