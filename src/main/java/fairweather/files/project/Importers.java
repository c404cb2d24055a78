package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.files.bimets.BimetsImporter;
import fairweather.files.deck.DeckImporter;
import fairweather.files.dynare.DynareImporter;
import fairweather.files.eviews.EviewsTextImporter;
import fairweather.files.eviews.WorkfileImporter;
import fairweather.files.frbus.FrbusImporter;
import fairweather.files.importing.Importer;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The other programs whose models can be opened. */
@API(status = INTERNAL)
public final class Importers {
    /** The first that recognises a file reads it. */
    public static final List<Importer> ALL = List.of(
            new RoundFile(),
            new DeckImporter(),
            new FrbusImporter(),
            new WorkfileImporter(),
            new BimetsImporter(),
            new DynareImporter(),
            new EviewsTextImporter());

    private Importers() {}

    static Optional<Importer> recognising(byte[] content) {
        return ALL.stream().filter(importer -> importer.recognises(content)).findFirst();
    }
}
