package fairweather.files.frbus;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.importing.Hints;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Board's database: history, and then a projection.
 *
 * @param files those that it was read from
 */
record Baseline(Dataset data, List<Location> files) {
    /** Beside the model, and where the Board's packages keep it. */
    private static final List<String> FOLDERS =
            List.of("", "../data/", "../../data_only_package/", "../data_only_package/", "data_only_package/");

    private static final int FEWEST_ROUNDED = 10;

    /** The data that the user gave, if they hold most of the variables, or else {@code LONGBASE.TXT}. */
    static Baseline find(Location model, Hints hints, List<String> variables) {
        return hints.data()
                .get()
                .filter(data -> 2 * variables.stream().filter(data::has).count() > variables.size())
                .map(data -> new Baseline(data, hints.files()))
                .or(() -> FOLDERS.stream()
                        .map(folder -> model.sibling(folder + "LONGBASE.TXT"))
                        .filter(file -> !file.isMissing())
                        .findFirst()
                        .map(file -> new Baseline(DataFiles.read(file), List.of(file))))
                .orElseThrow(
                        () -> new BadInputException(
                                Place.of(model.toString()),
                                "FRB/US needs its database, LONGBASE.TXT, from the Board's data package; put it beside this file, open the two together, or add --data"));
    }

    /** Published figures have few decimals and a solution's have many, so history ends where the rounded values do. */
    Optional<Period> historyEnd() {
        Span span = data.span();
        int[] rounded = new int[span.length()];
        for (Series series : data.asMap().values()) {
            double[] values = series.values(span);
            for (int t = 1; t < values.length; t++) {
                rounded[t] += values[t] != values[t - 1]
                                && Math.abs(values[t]) < 1e6
                                && Math.abs(1000 * values[t] - Math.rint(1000 * values[t])) < 1e-7
                        ? 1
                        : 0;
            }
        }
        int most = Arrays.stream(rounded).max().orElse(0);
        return IntStream.range(0, rounded.length)
                .filter(t -> most >= FEWEST_ROUNDED && 3 * rounded[t] > most)
                .boxed()
                .max(Comparator.naturalOrder())
                .map(span::get);
    }
}
