package fairweather.ui.start;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.deck.Deck;
import fairweather.files.project.ModelFile;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Opens samples and files, wherever the request comes from: a click, a menu, a drop or the command line. */
public final class StartViewModel {
    private static final Dialogs.FileKind MODELS =
            new Dialogs.FileKind("Models and Fair-Parke decks", List.of("model", "txt", "inp"));
    private static final Dialogs.FileKind DATA = new Dialogs.FileKind("Data", List.of("csv"));

    private final Workspace workspace;
    private final Services services;
    private final Job<List<Location>> reading;

    public StartViewModel(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        this.reading = new Job<>(services.tasks());
    }

    public void open(BundledSample sample) {
        open(List.of(sample.location()));
    }

    /** A path or a sample, as the command line gives it. */
    public void openNamed(String name) {
        try {
            open(List.of(Location.parse(name)));
        } catch (BadInputException refusal) {
            reading.fail(refusal);
        }
    }

    public void chooseModel() {
        open(services.dialogs().chooseFiles("Open a model, with its data", List.of(MODELS, DATA)).stream()
                .map(Location::of)
                .toList());
    }

    public void chooseData() {
        open(services.dialogs().chooseFiles("Add data", List.of(DATA)).stream()
                .map(Location::of)
                .toList());
    }

    /** A model or deck among them replaces the open one, and the rest are its data. */
    public void open(List<Location> files) {
        reading.start((listener, cancel) -> {
            Optional<ModelFile> model =
                    files.stream().filter(ModelFile::isModel).findFirst().map(ModelFile::read);
            List<Location> own = model.map(file -> file.deck().map(Deck::files).orElse(List.of(file.location())))
                    .orElse(List.of());
            List<Location> data = files.stream()
                    .filter(file -> own.stream().noneMatch(file::isSame))
                    .toList();
            services.tasks().inForeground(() -> {
                model.ifPresent(workspace::open);
                workspace.addData(data);
            });
            return files;
        });
    }

    /** Why the latest file could not be opened. */
    public ObservableValue<List<Diagnostic>> problems() {
        return reading.problems();
    }
}
