package fairweather.ui.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.files.Location;
import fairweather.files.data.Axes;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.files.project.Loaded;
import fairweather.frames.SummaryStatistics;
import fairweather.language.Shown;
import fairweather.report.Table;
import fairweather.report.present.CardReport;
import fairweather.report.present.DataReport;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Job;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.events.Transform;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The data files, how each is read, and the series that they give. */
public final class DataViewModel {
    final Workspace workspace;
    private final Opening opening;
    private final Selection file;
    private final StringProperty search = new SimpleStringProperty("");
    private final StringProperty chosenSeries = new SimpleStringProperty("");
    private final ObjectProperty<Transform> transform = new SimpleObjectProperty<>(Transform.LEVEL);
    private final ObservableValue<List<Reading>> readings;

    public DataViewModel(Workspace workspace, Opening opening) {
        this.workspace = workspace;
        this.opening = opening;
        this.readings = workspace.listFromLoaded(loaded -> loaded.files().readings());
        this.file = new Selection(readings.map(all -> all.stream()
                .map(reading -> reading.source().location().fileName())
                .toList()));
        Watch.changes(
                () -> file.labels().getValue().stream()
                        .reduce((earlier, later) -> later)
                        .ifPresent(file.setting()::set),
                file.labels());
    }

    public void chooseFiles() {
        opening.chooseData();
    }

    void addVintages(List<Path> files) {
        workspace.addVintages(files);
    }

    /** Cells from a spreadsheet, which then live in the project. */
    public void paste(String cells) {
        if (cells.isBlank()) {
            throw new BadInputException(
                    "the clipboard holds no cells; copy some in a spreadsheet, with their periods and names");
        }
        String name = UniqueNames.first(
                number -> "Pasted cells " + number, file.labels().getValue()::contains);
        opening.addData(List.of(new Location.Pasted(name, cells)));
    }

    public Selection file() {
        return file;
    }

    /** Of the chosen file. */
    public ObservableValue<Optional<Reading>> reading() {
        return Watch.computed(() -> file.of(readings.getValue()), readings, file.label());
    }

    void removeFile() {
        change(file.index(), source -> Optional.empty());
    }

    /** Those of the chosen file. */
    public Setting<ReadOptions> options() {
        return new Setting<>(
                Watch.computed(
                        () -> file.of(workspace.snapshot().getValue().data())
                                .map(DataSource::options)
                                .orElse(ReadOptions.DEFAULT),
                        workspace.snapshot(),
                        file.label()),
                options -> change(file.index(), source -> Optional.of(new DataSource(source.location(), options))));
    }

    /** Whether the chosen file's periods run across the top, as the user says or else as it was read. */
    public ObservableValue<Boolean> across() {
        Setting<ReadOptions> options = options();
        ObservableValue<Optional<Reading>> reading = reading();
        return Watch.computed(
                () -> options.get().direction() == ReadOptions.Direction.AUTOMATIC
                        ? reading.getValue()
                                .flatMap(Reading::axes)
                                .filter(Axes::across)
                                .isPresent()
                        : options.get().direction() == ReadOptions.Direction.ACROSS,
                options.value(),
                reading);
    }

    /** The periods run from this cell of the preview. If that turns the table, the names must be found anew. */
    public void pointAtPeriods(ReadOptions.Position cell, ReadOptions.Direction direction) {
        ReadOptions old = options().get();
        boolean turns = across().getValue() != (direction == ReadOptions.Direction.ACROSS);
        options()
                .set(old.withDirection(direction)
                        .withFirstPeriod(Optional.of(cell))
                        .withHeader(turns ? OptionalInt.empty() : old.header()));
    }

    /** The names are in this cell's row, or in its column if the periods run across. */
    public void pointAtNames(ReadOptions.Position cell) {
        options().set(options().get().withHeader(OptionalInt.of(across().getValue() ? cell.column() : cell.row())));
    }

    /** Leaves the periods and the names to be found again. */
    public void forgetPointing() {
        options()
                .set(options()
                        .get()
                        .withDirection(ReadOptions.Direction.AUTOMATIC)
                        .withFirstPeriod(Optional.empty())
                        .withHeader(OptionalInt.empty()));
    }

    private void change(int index, Function<DataSource, Optional<DataSource>> edit) {
        List<DataSource> sources = new ArrayList<>(workspace.sources());
        if (index < sources.size()) {
            edit.apply(sources.remove(index)).ifPresent(changed -> sources.add(index, changed));
            workspace.setSources(sources);
        }
    }

    /** The series that the model uses and the data do not have. */
    public ObservableValue<List<String>> lacking() {
        return workspace.listFromLoaded(loaded -> loaded.estimated().isPresent() ? List.of() : loaded.lacking());
    }

    /** Every file's. */
    public List<String> columns() {
        return readings.getValue().stream()
                .flatMap(reading -> reading.names().stream())
                .distinct()
                .toList();
    }

    /** Gives a column the model's name for it, in each file that has it. */
    public void map(String column, String name) {
        workspace.setSources(readings.getValue().stream()
                .map(reading -> !reading.names().contains(column)
                        ? reading.source()
                        : new DataSource(
                                reading.source().location(),
                                reading.source().options().renaming(column, name)))
                .toList());
    }

    public Setting<String> search() {
        return Setting.of(search);
    }

    private List<String> matches(Dataset data) {
        String wanted = search.get().strip().toLowerCase(Locale.ROOT);
        return data.names().stream()
                .filter(name -> name.contains(wanted)
                        || data.label(name).toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(name -> !name.equals(wanted)))
                .toList();
    }

    public ObservableValue<Optional<Table>> contents() {
        return workspace.fromLoaded(
                loaded -> loaded.measured().map(data -> DataReport.contents(data, matches(data))), search);
    }

    void showSeries(String name) {
        chosenSeries.set(name);
    }

    public Setting<Transform> transform() {
        return Setting.of(transform);
    }

    /** Something about the chosen series, or else the first that the search finds. */
    public <T> ObservableValue<Optional<T>> ofSeries(BiFunction<Shown, Series, T> derive) {
        return workspace.fromLoaded(
                loaded -> loaded.measured().flatMap(data -> {
                    List<String> found = matches(data);
                    return found.stream()
                            .filter(chosenSeries.get()::equals)
                            .findFirst()
                            .or(() -> found.stream().findFirst())
                            .map(name -> {
                                Shown plain = Shown.of(transform.get().of(name, data.frequency()), Place.NOWHERE);
                                String label = transform.get() == Transform.LEVEL
                                        ? data.label(name)
                                        : Wording.capitalised(transform.get().label()) + " " + data.label(name);
                                return derive.apply(
                                        new Shown(plain.value(), plain.text(), label, plain.units(), plain.place()),
                                        Evaluator.of(data).series(plain.value(), data.span()));
                            });
                }),
                search,
                chosenSeries,
                transform);
    }

    /** Of the chosen series. It is worked out in the background, since its library is slow to load. */
    ObservableValue<Optional<Table>> summary(TaskRunner tasks) {
        return Derived.from(
                tasks, ofSeries((shown, values) -> values), values -> Optional.of(SummaryStatistics.of(values)));
    }

    /** What the unit-root test says of the series on show. */
    ObservableValue<String> unitRoot(TaskRunner tasks) {
        return Derived.from(
                        tasks, ofSeries((shown, values) -> values), values -> Optional.of(CardReport.unitRoot(values)))
                .map(found -> found.orElse(""));
    }

    String entryOf(String series) {
        return SeriesEntries.of(series, workspace);
    }

    /** On reading and merging the files. */
    public ObservableValue<List<Diagnostic>> notices() {
        return workspace.listFromLoaded(
                loaded -> Stream.concat(loaded.files().notes().stream(), loaded.notes().stream())
                        .distinct()
                        .toList());
    }

    /** What to do, if there are no series to show. */
    public ObservableValue<String> hint() {
        return Watch.computed(
                () -> workspace.latest().flatMap(Loaded::measured).isPresent()
                        ? ""
                        : workspace.loading().state().getValue() == Job.State.RUNNING
                                ? "Reading…"
                                : readings.getValue().isEmpty()
                                        ? "Add a file with + on the left, drop one on the window, paste cells from a spreadsheet, or download some series."
                                        : "There are no series until the problem below is mended.",
                workspace.loading().result(),
                workspace.loading().state());
    }
}
