package fairweather.files.importing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.files.Location;
import java.util.List;
import org.apiguardian.api.API;

/** Translates another program's models into ours. */
@API(status = INTERNAL)
public interface Importer {
    /** One such file, as a message would call it: "a Fair-Parke deck". */
    String description();

    /** The usual endings of such files' names, without the dot, for the file chooser. */
    List<String> extensions();

    /** Whether a file is of this kind, by its content rather than its name. It must not throw for any other file. */
    boolean recognises(byte[] content);

    /**
     * Translates a file that it recognises. It may read others that the file names, and writes none.
     *
     * @throws BadInputException with the place of whatever cannot be honoured
     */
    ImportedModel read(Location location, byte[] content, Hints hints);

    /** The names of the models in a file that it recognises, with the usual one first. A file that has none is just data. */
    default List<String> models(Location location, byte[] content) {
        return List.of(location.baseName());
    }
}
