package fairweather.ui.workspace;

import fairweather.application.Loader;
import fairweather.application.ProjectWindows;
import fairweather.application.TestedModel;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.Round;
import fairweather.files.FilePaths;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.files.project.Project;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.report.Caption;
import fairweather.report.design.Design;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The open model with its data and settings. The model's text is the one source of truth. */
public final class Workspace {
    private final ObjectProperty<Map<String, Caption>> captions;
    private final ObjectProperty<Design> design;
    private final ObjectProperty<Project> project = new SimpleObjectProperty<>(Project.EMPTY);
    private final TextHistory history = new TextHistory();
    private final IntegerProperty openings = new SimpleIntegerProperty();
    private final ObjectProperty<Place> revealed = new SimpleObjectProperty<>(Place.NOWHERE);
    private final ObjectProperty<Optional<Building>> building = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<TestedModel>> tested = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty updates = new SimpleIntegerProperty();

    private final ObjectProperty<Optional<Round>> kept = new SimpleObjectProperty<>(Optional.empty());

    private final Job<Loaded> loading;
    private final ObservableValue<Project> snapshot;
    private final ObservableValue<Optional<Loaded>> current;
    private Optional<ModelFile> opened = Optional.empty();
    private Optional<Loader> loader = Optional.of(new Loader(Optional.empty()));

    public Workspace(Services services) {
        captions = services.captions();
        design = services.design();
        loading = new Job<>(services.tasks());
        current = Watch.computed(
                () -> loading.stale().getValue() ? Optional.empty() : latest(), loading.result(), loading.stale());
        snapshot = Watch.computed(
                () -> project.get()
                        .model()
                        .map(model -> project.get().withModel(model, Optional.of(text().getValue())))
                        .orElse(project.get())
                        .withCaptions(captions.get())
                        .withDesign(design.get()),
                project,
                text(),
                captions,
                design);
        Watch.changes(this::reload, history.text(), project.map(Project::data), project.map(Project::asOf));
        Watch.changes(() -> project.set(keptCurrent(project.get())), current);
    }

    /** A window that starts just after the data follows them from then on, however it came to start there. */
    private Project keptCurrent(Project other) {
        return current.getValue()
                .flatMap(Loaded::estimated)
                .map(estimated -> ProjectWindows.keptCurrent(other, estimated))
                .orElse(other);
    }

    /** Starts the window of an analysis just after the data. */
    void followData(Analysis<?, ?> analysis) {
        latestEstimates()
                .ifPresent(estimated -> project.set(
                        ProjectWindows.changed(project.get(), analysis, window -> window.followingData(estimated))));
    }

    /** The file is the project's model, already read. */
    public void open(Project other, Optional<ModelFile> file) {
        loader = Optional.empty();
        loading.clear();
        opened = file;
        tested.set(Optional.empty());
        project.set(other);
        captions.set(other.captions());
        design.set(other.design());
        history.reset(other.text().or(() -> file.map(own -> own.text().text())).orElse(""));
        loader = Optional.of(new Loader(file));
        openings.set(openings.get() + 1);
        reload();
    }

    public void reload() {
        String text = text().getValue();
        List<DataSource> given = project.get().data();
        Optional<LocalDate> day = project.get().asOf();
        loader.filter(unused -> !isEmpty())
                .ifPresentOrElse(
                        own -> loading.start((listener, cancel) -> own.asOf(day).load(text, given, listener, cancel)),
                        loading::clear);
    }

    /** For data files that have changed. */
    @API(status = API.Status.INTERNAL)
    public void rereadData() {
        loader = Optional.of(new Loader(opened));
        reload();
    }

    public boolean isEmpty() {
        return project.get().files().isEmpty();
    }

    /** Changes each time something else is opened. */
    public ObservableValue<Number> openings() {
        return openings;
    }

    /** With the text as it now stands. */
    public Optional<ModelFile> modelFile() {
        return opened.map(file -> file.withText(text().getValue()));
    }

    public boolean hasModel() {
        return opened.isPresent();
    }

    /** Everything as it now stands, the text included. */
    public ObservableValue<Project> snapshot() {
        return snapshot;
    }

    public <S> Setting<S> settings(Analysis<S, ?> analysis) {
        return Setting.of(project)
                .part(own -> own.settings(analysis), (own, settings) -> keptCurrent(own.with(analysis, settings)));
    }

    /** The day whose data every screen sees; empty for today. */
    @API(status = API.Status.INTERNAL)
    public Setting<Optional<LocalDate>> asOf() {
        return Setting.of(project).part(Project::asOf, ProjectWindows::asOf);
    }

    @API(status = API.Status.INTERNAL)
    public Setting<KeptRounds> rounds() {
        return Setting.of(project).part(Project::rounds, Project::withRounds);
    }

    /** Adds a round to the project, under a name of its own. */
    @API(status = API.Status.INTERNAL)
    public void keep(Round round) {
        Round named = project.get().rounds().distinct(round);
        rounds().set(project.get().rounds().with(named));
        kept.set(Optional.of(named));
    }

    /** The round that was last kept. */
    @API(status = API.Status.INTERNAL)
    public ObservableValue<Optional<Round>> kept() {
        return kept;
    }

    /** To be called just before the data are updated, while the old ones are still loaded. */
    @API(status = API.Status.INTERNAL)
    public void announceNewData() {
        updates.set(updates.get() + 1);
    }

    /** Changes with each such call. */
    @API(status = API.Status.INTERNAL)
    public ObservableValue<Number> updates() {
        return updates;
    }

    /** Makes the analysis a part of the project, unless it is already. */
    public <S> void setUp(Analysis<S, ?> analysis) {
        if (!project.get().has(analysis)) {
            project.set(project.get().with(analysis, analysis.defaults()));
        }
    }

    /** Whether the report holds the analysis of this name. */
    public Setting<Boolean> inReport(String analysis) {
        return Setting.of(project)
                .part(own -> !own.leftOut().contains(analysis), (own, included) -> own.reporting(analysis, included));
    }

    /** Takes the analysis of this name, and its settings, out of the project. */
    public void remove(String analysis) {
        project.set(project.get().without(analysis));
    }

    /** The files in use, whether the user gave them or the model names them. */
    public List<DataSource> sources() {
        return !project.get().data().isEmpty()
                ? project.get().data()
                : modelFile().stream()
                        .flatMap(file -> file.namedData().stream())
                        .map(DataSource::of)
                        .toList();
    }

    public void setSources(List<DataSource> sources) {
        project.set(project.get().withData(sources));
    }

    /** They take the place of any that cannot be found. */
    public void addData(List<Location> files) {
        List<DataSource> all = new ArrayList<>(sources());
        all.removeIf(source -> source.location().isMissing());
        files.stream()
                .filter(file ->
                        all.stream().noneMatch(source -> source.location().isSame(file)))
                .map(DataSource::of)
                .toList()
                .forEach(all::add);
        setSources(all);
    }

    /** Names them in the model, which must be open. */
    @API(status = API.Status.INTERNAL)
    public void addVintages(List<Path> files) {
        Optional<Path> model = opened.flatMap(ModelFile::ownFile);
        List<String> names = files.stream()
                .map(file -> model.map(own -> FilePaths.relative(own, file))
                        .orElse(FilePaths.absolute(file).toString()))
                .toList();
        if (!names.isEmpty()) {
            edit(text -> ModelEdits.addVintages(text, names));
        }
    }

    public ObservableValue<String> text() {
        return history.text();
    }

    public TextHistory history() {
        return history;
    }

    public void edit(Function<ModelText, String> change) {
        history.change(change.apply(ModelText.parse("", text().getValue())), false);
    }

    /** Asks for the editor to show a place, if that is a line of the model's text. */
    public Optional<Runnable> revealer(Place place) {
        boolean inText = place.line() > 0
                && latest().flatMap(Loaded::file)
                        .filter(file -> file.text().source().equals(place.source()))
                        .isPresent();
        return Optional.<Runnable>of(() -> {
                    revealed.set(Place.NOWHERE);
                    revealed.set(place);
                })
                .filter(unused -> inText);
    }

    public void revealModel() {
        revealed.set(new Place("", 1, 1, 0, ""));
        revealed.set(Place.NOWHERE);
    }

    public ObservableValue<Place> revealed() {
        return revealed;
    }

    /** Asks for a builder to open. */
    public void build(Building request) {
        building.set(Optional.of(request));
    }

    /** The request that is waiting, if any. */
    public ObservableValue<Optional<Building>> building() {
        return building;
    }

    /** That request, which then waits no longer. */
    public Optional<Building> takeBuilding() {
        Optional<Building> request = building.get();
        building.set(Optional.empty());
        return request;
    }

    /** The latest track record out of sample, which may be of the model before an edit. */
    @API(status = API.Status.INTERNAL)
    public ObjectProperty<Optional<TestedModel>> tested() {
        return tested;
    }

    /** Sets the horizon of the probabilities, and of any track record, which is to answer the same question. */
    @API(status = API.Status.INTERNAL)
    public void chooseHorizon(int periods) {
        project.set(ProjectWindows.withHorizon(project.get(), periods));
    }

    public Job<Loaded> loading() {
        return loading;
    }

    /** Empty while the text or data are being loaded. */
    public ObservableValue<Optional<Loaded>> current() {
        return current;
    }

    /** What was last loaded. Unlike {@link #current}, it stays while an edit loads, so that controls do not flicker. */
    public Optional<Loaded> latest() {
        return loading.result().getValue();
    }

    public Optional<EstimatedModel> latestEstimates() {
        return latest().flatMap(Loaded::estimated);
    }

    /** Something drawn from what was last loaded, and from whatever else is listed. */
    public <T> ObservableValue<Optional<T>> fromLoaded(
            Function<Loaded, Optional<T>> derive, ObservableValue<?>... others) {
        return Watch.computed(() -> latest().flatMap(derive), Watch.all(loading.result(), others));
    }

    /** A list drawn from what was last loaded, which is empty while nothing is. */
    public <T> ObservableValue<List<T>> listFromLoaded(Function<Loaded, List<T>> derive, ObservableValue<?>... others) {
        return Watch.computed(() -> latest().map(derive).orElse(List.of()), Watch.all(loading.result(), others));
    }

    /** The window that the settings and the model give, or a stand-in while there is none. */
    public Span window(ForecastSettings settings) {
        Span fallback = Span.of(
                settings.from().orElse(Period.of(Frequency.QUARTERLY, 1990, 1)),
                settings.horizon().orElse(5));
        return orElse(settings::window, fallback);
    }

    /** The start of that window, as something to set. */
    public Setting<Period> from(Setting<ForecastSettings> forecast) {
        return forecast.part(own -> window(own).first(), ForecastSettings::withFrom, loading.result());
    }

    public Setting<Integer> horizon(Setting<ForecastSettings> forecast) {
        return forecast.part(own -> window(own).length(), ForecastSettings::withHorizon, loading.result());
    }

    /** A default that rests on the estimates, or a stand-in if there are none or the settings do not suit them. */
    public <T> T orElse(Function<EstimatedModel, T> derive, T fallback) {
        try {
            return latestEstimates().map(derive).orElse(fallback);
        } catch (BadInputException unsuitable) {
            return fallback;
        }
    }
}
