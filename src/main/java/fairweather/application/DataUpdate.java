package fairweather.application;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.BundledSample;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.Reading;
import fairweather.files.download.DownloadedFile;
import fairweather.files.download.Downloader;
import fairweather.files.download.Revisions;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Cell;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.present.Caveats;
import fairweather.series.Dataset;
import fairweather.simulation.SimulationResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Brings a project's downloaded files up to date, and sets its probabilities beside what they were.
 *
 * @param sources the project's data from now on
 * @param written the files that were written
 * @param settings with a window that looked ahead now starting after the new data
 * @param probabilities absent without a model that has events
 */
@API(status = API.Status.INTERNAL)
public record DataUpdate(
        List<DataSource> sources,
        List<Path> written,
        ProbabilitySettings settings,
        Table revisions,
        Optional<Table> probabilities,
        List<Diagnostic> notes) {
    /** The experiments on history keep the bundled data. */
    public static List<Reading> updatable(Loaded loaded) {
        List<Location> bundled = loaded.file()
                .map(ModelFile::location)
                .map(model -> model.equals(NewModel.UNTITLED)
                        ? List.of(BundledSample.US_DATA)
                        : BundledSample.dataToUpdate(model))
                .orElse(List.of());
        return loaded.files().readings().stream()
                .filter(DownloadedFile::isUpdatable)
                .filter(reading -> reading.source().location() instanceof Location.OnDisk
                        || bundled.contains(reading.source().location()))
                .toList();
    }

    /** Nothing is written until every series has come, and from then on it cannot be cancelled.
     *
     * @param folder where the bundled data's successor goes
     */
    public static DataUpdate run(
            Loaded before,
            ProbabilitySettings settings,
            Path folder,
            ProgressListener<String> listener,
            CancelSignal cancel) {
        List<DataSource> sources = new ArrayList<>(
                before.files().readings().stream().map(Reading::source).toList());
        Map<Path, DownloadedFile> files = new LinkedHashMap<>();
        List<Report> reports = new ArrayList<>();
        Set<String> used = before.file().map(file -> file.text().seriesNeeded()).orElse(new TreeSet<>());
        for (Reading reading : updatable(before)) {
            DataSource source = reading.source();
            Set<String> read = headingsRead(reading, used);
            DownloadedFile old = DownloadedFile.read(source.location());
            boolean bundled = source.location() instanceof Location.Bundled;
            DownloadedFile now = new Downloader()
                    .update(
                            old,
                            heading -> read.isEmpty() || read.contains(heading),
                            heading -> !bundled || read.contains(heading),
                            listener,
                            cancel);
            Path target = source.location() instanceof Location.OnDisk own
                    ? own.path()
                    : folder.resolve(source.location().baseName().replaceFirst("[^-]+$", "")
                            + LocalDate.now(ZoneId.systemDefault()) + ".csv");
            files.put(target, now);
            sources.set(sources.indexOf(source), new DataSource(Location.of(target), source.options()));
            reports.add(Revisions.of("", Optional.of(old), now));
        }
        cancel.throwIfCancelled();
        FileSet.write(set -> files.forEach((path, file) -> file.addTo(set, path)));
        List<Diagnostic> notes = new ArrayList<>(
                reports.stream().flatMap(report -> report.notes().stream()).toList());
        ProbabilitySettings moved = before.estimated()
                .map(estimated -> settings.withForecast(settings.forecast().keptCurrent(estimated)))
                .orElse(settings);
        Optional<Table> probabilities = Optional.empty();
        if (before.estimated()
                .filter(estimated -> !estimated.model().events().isEmpty())
                .isPresent()) {
            listener.advanced(1, 1, () -> "");
            Optional<SimulationResult> old = simulate(before, settings, cancel, new ArrayList<>());
            probabilities = simulate(Overrides.NONE.load(before.file(), sources), moved, cancel, notes)
                    .flatMap(now -> old.map(then -> compare(then, now)));
        }
        Table first = reports.get(0).tables().get(0);
        return new DataUpdate(
                sources,
                List.copyOf(files.keySet()),
                moved,
                Table.forPeople(
                        first.name(),
                        first.title(),
                        first.columns(),
                        reports.stream()
                                .flatMap(report -> report.tables().get(0).rows().stream())
                                .toList(),
                        ""),
                probabilities,
                notes);
    }

    /** Those of a bundled file's headings that a sample reads; none if the sample is the file itself. */
    public static Set<String> headingsRead(Location file, Location sample) {
        return sample.equals(file)
                ? Set.of()
                : headingsRead(
                        DataFiles.read(Optional.empty(), List.of(DataSource.of(file)), Optional.empty())
                                .readings()
                                .get(0),
                        ModelFile.read(sample).text().seriesNeeded());
    }

    /** The headings of a file's series that a model needs, under whatever names they have been given. */
    private static Set<String> headingsRead(Reading reading, Set<String> needed) {
        return IntStream.range(0, reading.names().size())
                .filter(i -> needed.contains(reading.names().get(i))
                        || needed.contains(Dataset.nameOfMonth(reading.names().get(i), 1)))
                .mapToObj(i -> reading.provenance().get(i).heading())
                .collect(Collectors.toSet());
    }

    private static Optional<SimulationResult> simulate(
            Loaded loaded, ProbabilitySettings settings, CancelSignal cancel, List<Diagnostic> notes) {
        try {
            return Optional.of(Analyses.PROBABILITIES.run(
                            loaded,
                            settings.withTrials(settings.trials()
                                    .withSources(List.of(settings.trials().fullest()))),
                            ProgressListener.none(),
                            cancel))
                    .filter(SimulationResult::isComplete);
        } catch (ProblemException problem) {
            notes.addAll(problem.diagnostics());
            return Optional.empty();
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private static Table compare(SimulationResult then, SimulationResult now) {
        List<Event> events = now.forecast().events();
        return Table.forPeople(
                "update",
                "Probabilities, before and now",
                List.of(
                        Table.Column.of("Event"),
                        Table.Column.of("Before: " + then.forecast().window().label()),
                        Table.Column.of("Now: " + now.forecast().window().label())),
                IntStream.range(0, events.size())
                        .mapToObj(
                                i -> Cell.row(now.forecast().nameOf(events.get(i)), percent(then, i), percent(now, i)))
                        .toList(),
                Caveats.footnote(now));
    }

    private static Cell percent(SimulationResult result, int event) {
        return Cell.figure(result.fullest().probabilities().get(event).value(), share -> Decimals.percent(share, 1));
    }
}
