package fairweather.files.deck;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Reads the input files of the Fair-Parke program. */
@API(status = INTERNAL)
public record DeckImporter() implements Importer {
    @Override
    public String description() {
        return "a Fair-Parke deck, which starts with a title line and `SPACE`";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "inp");
    }

    @Override
    public boolean recognises(byte[] content) {
        try {
            return Deck.isDeck(TextFile.decode(content, Place.NOWHERE));
        } catch (BadInputException notText) {
            return false;
        }
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        return imported(Deck.read(location, TextFile.decode(content, Place.of(location.toString()))));
    }

    public static ImportedModel imported(Deck deck) {
        return new ImportedModel(
                new DeckImporter(), deck.model(), Optional.of(deck.data()), deck.files(), deck.notes());
    }

    /** Empty if the model came from another importer. */
    public static Optional<Deck> deckOf(ImportedModel imported) {
        return imported.data()
                .filter(unused -> imported.importer() instanceof DeckImporter)
                .map(data -> new Deck(imported.model(), data, imported.files(), imported.notes()));
    }
}
