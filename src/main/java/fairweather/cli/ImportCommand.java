package fairweather.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.project.Importers;
import fairweather.files.project.ModelFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "import",
        description = "Translate a Fair-Parke deck, FRB/US, or an EViews or bimets model into a .model and a .csv.")
final class ImportCommand implements Runnable {
    @ParentCommand
    @Nullable
    Commands root;

    @Parameters(
            paramLabel = "FILE",
            description = "The model's main file, such as fminput.txt, model.xml or a .wf2 workfile.")
    String file = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write them. Default: the current folder.")
    Path folder = Path.of("");

    @Option(names = "--model", paramLabel = "NAME", description = "Which of a workfile's models. Default: the largest.")
    @Nullable
    String name;

    @Option(names = "--data", paramLabel = "FILE", description = "A data file that goes with it; may be repeated.")
    List<String> data = new ArrayList<>();

    @Option(names = "--overwrite", description = "Replace files of the same names that differ.")
    boolean overwrite;

    @Mixin
    AsOfOption asOf = new AsOfOption();

    @Override
    public void run() {
        Terminal terminal = requireNonNull(root).terminal;
        List<DataSource> sources =
                data.stream().map(Location::parse).map(DataSource::of).toList();
        ImportedModel imported = ModelFile.read(Location.parse(file), Optional.ofNullable(name), sources)
                .translation(sources)
                .orElseThrow(() -> new BadInputException(
                        Place.of(file),
                        "this is not "
                                + Importers.ALL.stream()
                                        .map(Importer::description)
                                        .collect(joining("; nor "))));

        terminal.print(imported.notes());
        asOf.day()
                .map(imported::asOf)
                .orElse(imported)
                .writeTo(folder, overwrite)
                .forEach(terminal.out()::println);
    }
}
