package fairweather.files;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Limits;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A model's text, and where it came from. */
public record ModelFile(Location location, ModelText text) {
    public static ModelFile read(Location location) {
        return of(location, TextFile.read(location, Limits.TEXT_BYTES));
    }

    /** The text as it is being edited. */
    public static ModelFile of(Location location, String text) {
        return new ModelFile(location, ModelText.parse(location.toString(), text));
    }

    /** The files that the user gave, or if there are none, those that the model's {@code data} statements name. */
    public List<Location> dataFiles(List<Location> given) {
        return !given.isEmpty()
                ? given
                : text.statements(Statement.Data.class).stream()
                        .flatMap(data -> data.files().stream())
                        .map(location::sibling)
                        .toList();
    }

    /** Reads the {@link #dataFiles}, if there are any. A fault in them is reported with those of the text. */
    public Optional<Dataset> readData(List<Location> given) {
        List<Location> files = dataFiles(given);
        try {
            return files.isEmpty() ? Optional.empty() : Optional.of(DataFiles.read(files));
        } catch (BadInputException fault) {
            throw new BadInputException(Stream.concat(text.syntaxErrors().stream(), fault.diagnostics().stream())
                    .toList());
        }
    }
}
