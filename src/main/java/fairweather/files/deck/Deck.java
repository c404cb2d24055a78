package fairweather.files.deck;

import fairweather.diagnostics.Diagnostic;
import fairweather.files.Location;
import fairweather.files.importing.PastedText;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import java.nio.file.Path;
import java.util.List;

/**
 * What running a deck's commands leaves behind, as an ordinary model and data set.
 *
 * @param model its statements keep their places in the deck
 * @param files the deck itself, and those that it read
 */
public record Deck(ModelText model, Dataset data, List<Location> files, List<Diagnostic> notes) {
    /** Every deck has a title line and then SPACE, which starts no statement of a model. */
    public static boolean isDeck(String text) {
        return PastedText.plain(text)
                .lines()
                .skip(1)
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("@"))
                .findFirst()
                .filter(line -> line.matches("(?is)SPACE(\\s*|\\s*;.*|\\s+[A-Z].*)"))
                .isPresent();
    }

    /** Runs the deck with this text. It reads the files that the deck names, and writes none. */
    public static Deck read(Location location, String text) {
        return new Translation(Interpreter.run(location, text)).deck();
    }

    /** Writes a {@code .model} and a {@code .csv} that give the same results, and returns them. */
    public List<Path> writeTo(Path folder, boolean overwrite) {
        return DeckImporter.imported(this).writeTo(folder, overwrite);
    }
}
