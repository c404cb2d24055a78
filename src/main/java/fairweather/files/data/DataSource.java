package fairweather.files.data;

import fairweather.files.Location;

/** A data file, and how to read it. */
public record DataSource(Location location, ReadOptions options) {
    public static DataSource of(Location location) {
        return new DataSource(location, ReadOptions.DEFAULT);
    }
}
