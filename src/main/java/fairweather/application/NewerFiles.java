package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.files.project.Loaded;
import fairweather.series.Dataset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Recognises files that hold a later version of series that are open. */
@API(status = INTERNAL)
public final class NewerFiles {

    private NewerFiles() {}

    /**
     * The data once these files have updated them; empty unless each has a series that is open. One that holds all of an open file
     * takes its place, and is read as that was. Any other goes on top, so that the figures which it lacks stay.
     */
    public static Optional<List<DataSource>> updating(Loaded loaded, List<Location> files) {
        if (loaded.files().data().isEmpty()) {
            return Optional.empty();
        }
        Dataset open = loaded.requireData();
        List<DataSource> sources = new ArrayList<>(
                loaded.files().readings().stream().map(Reading::source).toList());
        for (Location file : files) {
            if (sources.stream().anyMatch(source -> source.location().isSame(file))) {
                return Optional.empty();
            }
            Map<ReadOptions, Optional<Dataset>> read = new HashMap<>();
            Function<ReadOptions, Optional<Dataset>> readAs = options -> read.computeIfAbsent(
                    options.withNewer(false),
                    own -> DataFiles.read(
                                    Optional.empty(), List.of(new DataSource(file, own)), Optional.of(open.frequency()))
                            .data());
            Optional<Reading> replaced = loaded.files().readings().stream()
                    .filter(old -> sources.contains(old.source())
                            && sources.stream()
                                    .skip(sources.indexOf(old.source()) + 1L)
                                    .noneMatch(above -> above.options().newer())
                            && readAs.apply(old.source().options())
                                    .filter(data -> covers(data, old, open))
                                    .isPresent())
                    .findFirst();
            if (replaced.isPresent()) {
                DataSource old = replaced.get().source();
                sources.set(sources.indexOf(old), new DataSource(file, old.options()));
                continue;
            }
            Optional<ReadOptions> options = Stream.concat(
                            sources.stream().map(DataSource::options), Stream.of(ReadOptions.DEFAULT))
                    .filter(own -> readAs.apply(own)
                            .filter(data -> data.names().stream().anyMatch(open::has))
                            .isPresent())
                    .findFirst();
            if (options.isEmpty()) {
                return Optional.empty();
            }
            sources.add(new DataSource(file, options.get().withNewer(true)));
        }
        return Optional.of(sources);
    }

    private static boolean covers(Dataset newer, Reading old, Dataset open) {
        return old.names().stream()
                .allMatch(name -> newer.has(name)
                        && open.get(name).observed().stream()
                                .allMatch(span -> newer.get(name).has(span.first())
                                        && newer.get(name).has(span.last())));
    }
}
