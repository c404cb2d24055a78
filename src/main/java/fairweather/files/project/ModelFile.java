package fairweather.files.project;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.deck.Deck;
import fairweather.language.Limits;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Frequency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A model's text, and where it came from.
 *
 * @param deck if the text was translated from one, which also brings the data
 */
public record ModelFile(Location location, ModelText text, Optional<Deck> deck) {
    /** Reads a model or a Fair-Parke deck, whichever the content shows it to be. */
    public static ModelFile read(Location location) {
        String content = TextFile.read(location, Limits.TEXT_BYTES);
        if (Deck.isDeck(content)) {
            Deck deck = Deck.read(location, content);
            return new ModelFile(location, deck.model(), Optional.of(deck));
        }
        return new ModelFile(location, ModelText.parse(location.toString(), content), Optional.empty());
    }

    /** Whether a file is a model or a deck, rather than data. */
    public static boolean isModel(Location location) {
        String name = location.fileName().toLowerCase(Locale.ROOT);
        try {
            return name.endsWith(".model")
                    || (!name.matches(".*\\.(csv|xlsx?)") && Deck.isDeck(TextFile.read(location, Limits.TEXT_BYTES)));
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** With the text as it is being edited. */
    public ModelFile withText(String edited) {
        return new ModelFile(location, ModelText.parse(location.toString(), edited), deck);
    }

    /** What reading it has to tell. */
    public List<Diagnostic> notes() {
        return deck.map(Deck::notes).orElse(List.of());
    }

    /** The files that the model's {@code data} statements name. */
    public List<Location> namedData() {
        return text.statements(Statement.Data.class).stream()
                .flatMap(data -> data.files().stream())
                .map(location::sibling)
                .toList();
    }

    /** Reads these files, adds a deck's own data, and converts to the frequency given or else the model's. */
    public DataFiles readData(List<DataSource> sources, Optional<Frequency> frequency) {
        return DataFiles.read(deck.map(Deck::data), sources, frequency.or(text::frequency));
    }
}
