package fairweather.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.project.Importers;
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
        ImportedModel imported = ModelFile.read(Location.parse(file))
                .imported()
                .orElseThrow(() -> new BadInputException(
                        Place.of(file),
                        "this is not "
                                + Importers.ALL.stream()
                                        .map(Importer::description)
                                        .collect(joining("; nor "))));
        imported.data().ifPresentOrElse(imported.model()::check, imported.model()::checkWithoutData);
        terminal.print(imported.notes());
        imported.writeTo(folder, overwrite).forEach(terminal.out()::println);
    }
}
