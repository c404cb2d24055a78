package fairweather.ui.download;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.data.ReadOptions;
import fairweather.files.download.DownloadedFile;
import fairweather.files.download.Downloader;
import fairweather.files.download.Hit;
import fairweather.files.project.Loaded;
import fairweather.progress.ProgressListener;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Span;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.project.Saving;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** Finds series, previews them, and downloads those that are chosen. Typing alone never uses the network. */
@API(status = API.Status.INTERNAL)
public final class DownloadViewModel {
    private final Workspace workspace;
    private final Services services;
    private final Opening opening;
    private final Saving saving;
    private final Downloader downloader = new Downloader();
    private final StringProperty words = new SimpleStringProperty("");
    private final ObjectProperty<List<Hit>> chosen = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Frequency>> frequency = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<ReadOptions.Aggregation> aggregation =
            new SimpleObjectProperty<>(ReadOptions.Aggregation.MEAN);
    private final ObjectProperty<Optional<Hit>> dataset = new SimpleObjectProperty<>(Optional.empty());
    private final Job<Hit.Page> searching;
    private final Job<Chart> previewing;
    private final BooleanProperty vintages = new SimpleBooleanProperty();

    final Transfer<List<Diagnostic>> transfer;

    public DownloadViewModel(Workspace workspace, Services services, Opening opening, Saving saving) {
        this.workspace = workspace;
        this.services = services;
        this.opening = opening;
        this.saving = saving;
        this.searching = new Job<>(services.tasks());
        this.previewing = new Job<>(services.tasks());
        this.transfer = new Transfer<>(services.tasks());
        Watch.changes(
                () -> {
                    if (dataset.get().isEmpty()) {
                        searching.clear();
                    }
                },
                words);
    }

    /** The series start out converted to the open data's frequency. */
    void begin() {
        frequency.set(workspace.latest().flatMap(Loaded::data).map(Dataset::frequency));
        transfer.job.clear();
        vintages.set(false);
    }

    void end() {
        searching.cancel();
        previewing.cancel();
        transfer.job.cancel();
    }

    public Setting<String> words() {
        return Setting.of(words);
    }

    Setting<Boolean> vintages() {
        return Setting.of(vintages);
    }

    /** It is a model that names vintages. */
    boolean offersVintages() {
        return workspace.hasModel();
    }

    Setting<Optional<Frequency>> frequency() {
        return Setting.of(frequency);
    }

    Setting<ReadOptions.Aggregation> aggregation() {
        return Setting.of(aggregation);
    }

    public ObservableValue<List<Hit>> hits() {
        return Watch.computed(
                () -> searching
                        .result()
                        .getValue()
                        .map(Hit.Page::hits)
                        .orElseGet(() -> Downloader.suggest(words.get())),
                searching.result(),
                words);
    }

    /** What the list holds. */
    ObservableValue<String> heading() {
        return Watch.computed(
                () -> searching.state().getValue() == Job.State.RUNNING
                        ? "Searching DBnomics…"
                        : searching
                                .result()
                                .getValue()
                                .map(page -> dataset.get()
                                        .map(own -> Wording.count(page.found(), "series", "series") + " in " + own.id())
                                        .orElse(Wording.count(page.found(), "dataset")
                                                + " in DBnomics; click one to see its series"))
                                .orElse("The usual US series in FRED, or any code that you type"),
                searching.state(),
                searching.result(),
                dataset);
    }

    /** In the dataset that is open, or else for datasets. */
    public void search() {
        search(List.of());
    }

    void searchFurther() {
        search(hits().getValue());
    }

    private void search(List<Hit> earlier) {
        String text = words.get().strip();
        Optional<Hit> within = dataset.get();
        searching.start((listener, cancel) -> {
            Hit.Page page = downloader.search(text, within, earlier.size(), cancel);
            return new Hit.Page(
                    Stream.concat(earlier.stream(), page.hits().stream()).toList(), page.found());
        });
    }

    ObservableValue<Boolean> hasFurther() {
        return searching
                .result()
                .map(found ->
                        found.filter(page -> page.hits().size() < page.found()).isPresent());
    }

    ObservableValue<Boolean> inDataset() {
        return dataset.map(Optional::isPresent);
    }

    void leaveDataset() {
        dataset.set(Optional.empty());
        search();
    }

    /** Lists a dataset's series, or charts a series. */
    public void look(Hit hit) {
        if (hit.dataset()) {
            dataset.set(Optional.of(hit));
            search();
            return;
        }
        previewing.clear();
        previewing.start((listener, cancel) -> {
            DownloadedFile.Entry entry = downloader
                    .download(
                            new Downloader.Request(List.of(hit.id()), Optional.empty(), ReadOptions.Aggregation.MEAN),
                            ProgressListener.none(),
                            cancel)
                    .entries()
                    .get(0);
            Span span = entry.values().observed().orElseThrow();
            return new Chart(
                    "preview",
                    entry.label(),
                    Wording.capitalised(span.frequency() + ", " + span.label()),
                    "Source: " + hit.id() + ".",
                    new Scale.Calendar(span.frequency()),
                    new Scale.Linear(""),
                    List.of(Layer.Line.of("", Ink.palette(0), Layer.Style.SOLID, entry.values(), span)));
        });
    }

    public ObservableValue<Optional<Chart>> preview() {
        return previewing.result();
    }

    ObservableValue<String> previewHint() {
        return Watch.computed(
                () -> previewing.result().getValue().isPresent()
                        ? ""
                        : previewing.state().getValue() == Job.State.RUNNING
                                ? "Fetching…"
                                : "Click a series to see it, and tick those that you want.",
                previewing.result(),
                previewing.state());
    }

    public ObservableValue<List<Hit>> chosen() {
        return chosen;
    }

    public void choose(Hit hit, boolean wanted) {
        chosen.set(Stream.concat(
                        chosen.get().stream().filter(own -> !own.id().equals(hit.id())),
                        Stream.of(hit).filter(unused -> wanted))
                .toList());
    }

    public ObservableValue<List<Diagnostic>> problems() {
        return Watch.computed(
                () -> Stream.of(transfer.job, searching, previewing)
                        .flatMap(job -> job.problems().getValue().stream())
                        .toList(),
                transfer.job.problems(),
                searching.problems(),
                previewing.problems());
    }

    /** Asks where, and adds the file to the project once it is whole. */
    public void download(Runnable done) {
        Downloader.Request request =
                new Downloader.Request(chosen.get().stream().map(Hit::id).toList(), frequency.get(), aggregation.get());
        boolean every = vintages.get();
        services.dialogs()
                .chooseTarget("Save the data", "data", Dialogs.FileKind.of("CSV", "csv"))
                .ifPresent(target -> transfer.start(
                        (listener, cancel) -> {
                            if (every) {
                                downloader.downloadVintages(request.ids(), target, listener, cancel);
                                return List.of();
                            }
                            DownloadedFile file = downloader.download(request, listener, cancel);
                            cancel.throwIfCancelled();
                            file.write(target);
                            return file.notes();
                        },
                        notes -> {
                            done.run();
                            chosen.set(List.of());
                            saving.acceptChange(target);
                            if (workspace.sources().stream()
                                    .anyMatch(source -> source.location().isSame(Location.of(target)))) {
                                workspace.announceNewData();
                            }
                            if (every) {
                                workspace.addVintages(List.of(target));
                            } else {
                                opening.addData(List.of(Location.of(target)));
                            }
                            workspace.rereadData();
                            services.banner().show(notes);
                        }));
    }
}
