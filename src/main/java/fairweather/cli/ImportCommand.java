package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.deck.Deck;
import fairweather.files.project.ModelFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "import", description = "Translate a Fair-Parke deck into a .model and a .csv.")
final class ImportCommand implements Runnable {
    @ParentCommand
    @Nullable
    Commands root;

    @Parameters(paramLabel = "DECK", description = "The deck's main input file, such as fminput.txt.")
    String file = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write them. Default: the current folder.")
    Path folder = Path.of("");

    @Option(names = "--overwrite", description = "Replace files of the same names that differ.")
    boolean overwrite;

    @Override
    public void run() {
        Terminal terminal = requireNonNull(root).terminal;
        Deck deck = ModelFile.read(Location.parse(file))
                .deck()
                .orElseThrow(() -> new BadInputException(
                        Place.of(file), "this is not a Fair-Parke deck, which starts with a title line and `SPACE`"));
        deck.model().check(deck.data());
        terminal.print(deck.notes());
        deck.writeTo(folder, overwrite).forEach(terminal.out()::println);
    }
}
