package fairweather.ui.workspace;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.files.Location;
import fairweather.files.project.ModelFile;
import fairweather.language.ModelText;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.Job;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The open model with its data and settings. The model's text is the one source of truth. */
public final class Workspace {
    private final ObjectProperty<Optional<Location>> location = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<List<Location>> dataFiles = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<ForecastSettings> forecast = new SimpleObjectProperty<>(ForecastSettings.DEFAULT);
    private final ObjectProperty<TrialSettings> trials = new SimpleObjectProperty<>(TrialSettings.DEFAULT);
    private final Job<Loaded> loading;
    private final ObservableValue<Optional<EstimatedModel>> estimated;
    private Optional<Loader> loader = Optional.empty();

    public Workspace(TaskRunner tasks) {
        loading = new Job<>(tasks);
        estimated = Watch.computed(
                () -> loading.stale().getValue() ? Optional.empty() : latestEstimates(),
                loading.result(),
                loading.stale());
        Watch.changes(this::reload, text, dataFiles, location);
    }

    /** Data that were added before any model was open are kept for it. */
    public void open(ModelFile file) {
        boolean first = location.get().isEmpty();
        location.set(Optional.empty());
        loader = Optional.of(new Loader(file));
        dataFiles.set(first && file.deck().isEmpty() && file.namedData().isEmpty() ? dataFiles.get() : List.of());
        forecast.set(ForecastSettings.DEFAULT);
        trials.set(TrialSettings.DEFAULT);
        text.set(file.text().text());
        location.set(Optional.of(file.location()));
    }

    public void addData(List<Location> files) {
        dataFiles.set(Stream.concat(dataFiles.get().stream(), files.stream())
                .distinct()
                .toList());
    }

    public void reload() {
        String current = text.get();
        List<Location> given = dataFiles.get();
        loader.filter(unused -> location.get().isPresent())
                .ifPresentOrElse(
                        own -> loading.start((listener, cancel) -> own.load(current, given, cancel)), loading::clear);
    }

    public void edit(Function<ModelText, String> change) {
        text.set(change.apply(ModelText.parse("", text.get())));
    }

    public ObservableValue<Optional<Location>> location() {
        return location;
    }

    public StringProperty text() {
        return text;
    }

    public Job<Loaded> loading() {
        return loading;
    }

    /** Empty while the text or data are being loaded, or are at fault. */
    public ObservableValue<Optional<EstimatedModel>> estimated() {
        return estimated;
    }

    /** The same, but still there while an edit is being loaded, so that controls do not flicker. */
    public Optional<EstimatedModel> latestEstimates() {
        return loading.result().getValue().flatMap(Loaded::estimated);
    }

    public List<Diagnostic> problems() {
        return loading.result()
                .getValue()
                .map(Loaded::problems)
                .orElse(loading.problems().getValue());
    }

    public Setting<ForecastSettings> forecast() {
        return Setting.of(forecast);
    }

    public Setting<TrialSettings> trials() {
        return Setting.of(trials);
    }
}
