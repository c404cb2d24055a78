package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The models that a text includes.
 *
 * @param failures why any could not be read
 * @param data those that the user gave for the whole
 */
@API(status = INTERNAL)
public record Includes(List<ModelFile> files, List<Diagnostic> failures, List<DataSource> data) {
    private static final int MOST_FILES = 16;
    private static final int DEEPEST = 4;

    private record Key(Location location, Optional<String> model, List<DataSource> data) {}

    /** A translation, with the length and date that each of its files then had. */
    private record Kept(ModelFile file, List<Long> stamps) {}

    /** The text is parsed at each edit, and a large model should not be translated again each time. */
    private static final Map<Key, SoftReference<Kept>> TRANSLATED = new ConcurrentHashMap<>();

    static Includes none(List<DataSource> data) {
        return new Includes(List.of(), List.of(), data);
    }

    static List<Location> dataNamed(Location file, ModelText text) {
        return text.statements(Statement.Data.class).stream()
                .flatMap(data -> data.files().stream())
                .map(file::sibling)
                .toList();
    }

    static Includes of(Location file, ModelText text, List<DataSource> given, List<Location> outer) {
        List<ModelFile> files = new ArrayList<>();
        List<Diagnostic> failures = new ArrayList<>();
        List<Location> chain = Stream.concat(outer.stream(), Stream.of(file)).toList();
        for (Statement.Include include : text.statements(Statement.Include.class)) {
            try {
                Location location = file.sibling(include.file());
                if (chain.stream().anyMatch(location::isSame)) {
                    throw new BadInputException(
                            include.place(), Wording.quote(include.file()) + " would include itself");
                }
                if (chain.size() > DEEPEST || files.size() + failures.size() >= MOST_FILES) {
                    failures.add(Diagnostic.error(
                            include.place(),
                            "a file may include " + MOST_FILES + " others, and includes may nest " + DEEPEST
                                    + " deep"));
                    break;
                }
                if (location.isMissing()) {
                    throw new BadInputException(
                            include.place(), "there is no file " + Wording.quote(location) + " to include");
                }
                files.add(read(
                        new Key(
                                location,
                                include.model(),
                                given.isEmpty()
                                        ? dataNamed(file, text).stream()
                                                .map(DataSource::of)
                                                .toList()
                                        : given),
                        chain));
            } catch (BadInputException fault) {
                failures.addAll(fault.diagnostics());
            }
        }
        return new Includes(files, failures, given);
    }

    private static ModelFile read(Key key, List<Location> chain) {
        return Optional.ofNullable(TRANSLATED.get(key))
                .map(SoftReference::get)
                .filter(kept -> kept.stamps.equals(stamps(kept.file, key)))
                .map(Kept::file)
                .orElseGet(() -> {
                    ModelFile file = ModelFile.read(key.location, key.model, key.data, chain);
                    file.imported()
                            .ifPresent(unused ->
                                    TRANSLATED.put(key, new SoftReference<>(new Kept(file, stamps(file, key)))));
                    return file;
                });
    }

    private static List<Long> stamps(ModelFile file, Key key) {
        return Stream.concat(file.files().stream(), key.data.stream().map(DataSource::location))
                .flatMap(location -> location instanceof Location.OnDisk own
                        ? Stream.of(
                                own.path().toFile().length(),
                                own.path().toFile().lastModified())
                        : Stream.empty())
                .toList();
    }

    /** The text with their statements beneath its own. */
    ModelText under(ModelText text) {
        return files.isEmpty() && failures.isEmpty()
                ? text
                : text.including(files.stream().map(ModelFile::text).toList(), failures);
    }

    /** The data that they bring. If the text names its own, those win, so only a model that has read them counts. */
    Optional<Dataset> ownData(boolean namesItsOwn) {
        return files.stream()
                .filter(file ->
                        !namesItsOwn || (file.files().size() > 1 && file.deck().isEmpty()))
                .flatMap(file -> file.ownData().stream())
                .reduce((earlier, later) -> earlier.with(later.asMap()));
    }
}
