package fairweather.ui.start;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.ModelFile;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;

/** Opens samples and files, wherever the request comes from: a click, a menu, a drop or the command line. */
public final class StartViewModel {
    private static final Dialogs.FileKind MODELS = new Dialogs.FileKind("Models", List.of("model"));
    private static final Dialogs.FileKind DATA = new Dialogs.FileKind("Data", List.of("csv"));

    private final Workspace workspace;
    private final Services services;
    private final Job<ModelFile> reading;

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

    /** A model among them replaces the open one, and the rest are its data. */
    public void open(List<Location> files) {
        List<Location> data = files.stream()
                .filter(file -> !file.fileName().toLowerCase(Locale.ROOT).endsWith(".model"))
                .toList();
        files.stream()
                .filter(file -> !data.contains(file))
                .findFirst()
                .ifPresentOrElse(
                        model -> reading.start((listener, cancel) -> {
                            ModelFile file = ModelFile.read(model);
                            services.tasks().inForeground(() -> {
                                workspace.open(file);
                                workspace.addData(data);
                            });
                            return file;
                        }),
                        () -> workspace.addData(data));
    }

    /** Why the latest file could not be opened. */
    public ObservableValue<List<Diagnostic>> problems() {
        return reading.problems();
    }
}
