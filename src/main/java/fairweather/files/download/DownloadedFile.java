package fairweather.files.download;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.BundledSample;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.Provenance;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.report.Cell;
import fairweather.report.CsvWriter;
import fairweather.report.Table;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Series;
import fairweather.series.Span;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A data file whose series say where they came from. It is plain CSV, with the labels, sources and dates in rows beneath the names.
 *
 * @param notes on how the series were converted
 */
@API(status = API.Status.INTERNAL)
public record DownloadedFile(List<Entry> entries, List<Diagnostic> notes) {
    /** One column. One that the user has added has no source. */
    public record Entry(Provenance provenance, String label, Series values) {
        ReadOptions.Aggregation aggregation() {
            return Arrays.stream(ReadOptions.Aggregation.values())
                    .filter(one -> one.name().equalsIgnoreCase(provenance.conversion()))
                    .findFirst()
                    .orElse(ReadOptions.Aggregation.MEAN);
        }
    }

    /** Whether it was downloaded, or is the bundled US file, whose names are FRED's codes. */
    public static boolean isUpdatable(Reading reading) {
        return reading.source().location().equals(BundledSample.US_DATA)
                || reading.provenance().stream().anyMatch(Provenance::isDownloaded);
    }

    /** The file as it stands.
     *
     * @throws BadInputException if it cannot be read, or records no source
     */
    public static DownloadedFile read(Location file) {
        DataFiles files = DataFiles.read(Optional.empty(), List.of(DataSource.of(file)), Optional.empty());
        Dataset data = files.required().orElseThrow();
        Reading reading = files.readings().get(0);
        if (!isUpdatable(reading)) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "this file does not say where its series came from, so it cannot be updated; make it with `download`");
        }
        return new DownloadedFile(
                IntStream.range(0, reading.names().size())
                        .mapToObj(i -> {
                            String name = reading.names().get(i);
                            Provenance own = reading.provenance().get(i);
                            return file.equals(BundledSample.US_DATA)
                                    ? new Entry(
                                            new Provenance(own.heading(), "fred:" + own.heading(), "mean", ""),
                                            UsCatalogue.label(name),
                                            data.get(name))
                                    : new Entry(own, data.label(name), data.get(name));
                        })
                        .toList(),
                List.of());
    }

    public Frequency frequency() {
        return entries.get(0).values.span().frequency();
    }

    String text() {
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<Object, Function<Entry, Cell>> add = (heading, cell) -> rows.add(
                Stream.concat(Stream.of(Cell.words(heading)), entries.stream().map(cell))
                        .toList());
        add.accept("label", entry -> Cell.words(entry.label));
        List<Function<Provenance, String>> fields =
                List.of(Provenance::source, Provenance::conversion, Provenance::retrieved);
        IntStream.range(0, fields.size())
                .forEach(i -> add.accept(
                        Provenance.ROWS.get(i),
                        entry -> Cell.words(fields.get(i).apply(entry.provenance))));
        entries.stream()
                .flatMap(entry -> entry.values.observed().stream())
                .reduce(Span::hull)
                .orElseThrow()
                .periods()
                .forEach(period -> add.accept(period, entry -> Cell.number(entry.values.get(period))));
        return CsvWriter.text(Table.forPeople(
                "",
                "",
                Stream.concat(Stream.of("period"), entries.stream().map(entry -> entry.provenance.heading()))
                        .map(Table.Column::of)
                        .toList(),
                rows,
                ""));
    }

    /** Where the file that a download replaced is kept. */
    public static Path previous(Path file) {
        return file.resolveSibling(Location.of(file).baseName() + ".previous.csv");
    }

    /** Whatever it replaces is kept as the {@link #previous} file, unless just the dates would differ, so that a second update does not push out the first's. */
    public void write(Path file) {
        FileSet.write(set -> addTo(set, file));
    }

    /** To be written together with other files. */
    public void addTo(FileSet set, Path file) {
        if (Location.of(file).fileName().matches("(?i).*\\.xlsx?")) {
            throw new BadInputException(
                    Place.of(file.toString()), "downloads are written as CSV, so name a file that ends in .csv");
        }
        String text = text();
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            byte[] old = bytes(file);
            UnaryOperator<String> undated = whole -> whole.replaceFirst("(?m)^retrieved,.*", "");
            if (!undated.apply(new String(old, StandardCharsets.UTF_8)).equals(undated.apply(text))) {
                set.add(previous(file), out -> out.write(old));
            }
        }
        set.addText(file, out -> out.write(text));
    }

    /** Swaps a file with its previous one, so that this too can be undone. */
    public static void restore(Path file) {
        byte[] earlier = bytes(previous(file));
        byte[] later = bytes(file);
        FileSet.write(set -> {
            set.add(file, out -> out.write(earlier));
            set.add(previous(file), out -> out.write(later));
        });
    }

    private static byte[] bytes(Path file) {
        return Location.of(file).read(1_000_000_000);
    }
}
