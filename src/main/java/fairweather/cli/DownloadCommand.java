package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.DataUpdate;
import fairweather.diagnostics.BadInputException;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.ReadOptions;
import fairweather.files.download.DownloadedFile;
import fairweather.files.download.Downloader;
import fairweather.files.download.Revisions;
import fairweather.progress.CancelSignal;
import fairweather.report.Report;
import fairweather.report.TextWriter;
import fairweather.series.Frequency;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "download",
        description = "Fetch series from FRED or DBnomics into a data file, or bring such a file up to date.")
final class DownloadCommand implements Runnable {
    @ParentCommand
    @Nullable
    Commands root;

    @Parameters(paramLabel = "ID", description = "fred:GDPC1, or dbnomics:PROVIDER/DATASET/CODE.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The CSV file to write. One that it replaces is kept as NAME.previous.csv.")
    @Nullable
    Path out;

    @Option(
            names = "--update",
            paramLabel = "FILE",
            description =
                    "Fetch this file's series again; or, with --out, those of sample:us-today, us-var or us-latest.")
    @Nullable
    String update;

    @Option(
            names = "--frequency",
            paramLabel = "NAME",
            description = "annual, quarterly or monthly. Default: the lowest among the series.")
    @Nullable
    Frequency frequency;

    @Option(
            names = "--aggregate",
            paramLabel = "HOW",
            description = "Convert by the mean, sum or last value. Default: mean.")
    ReadOptions.@Nullable Aggregation aggregation;

    @Option(
            names = "--vintages",
            description = "Fetch every vintage from ALFRED, for a model's `vintages`. It needs a FRED key.")
    boolean vintages;

    @Override
    public void run() {
        Terminal terminal = requireNonNull(root).terminal;
        if (update != null && !(ids.isEmpty() && frequency == null && aggregation == null)) {
            throw new BadInputException(
                    "--update keeps the file's own series, frequency and conversion; leave the others out");
        }
        Optional<Location> named = Optional.ofNullable(update).map(Location::parse);
        Path target = Optional.ofNullable(out)
                .or(() -> named.map(file -> file instanceof Location.OnDisk own ? own.path() : null))
                .orElseThrow(() -> new BadInputException("add --out FILE, the data file to write"));
        if (vintages) {
            if (update != null || frequency != null || aggregation != null) {
                throw new BadInputException("--vintages takes just the series and --out");
            }
            new Downloader().downloadVintages(ids, target, terminal.progress("download"), CancelSignal.NEVER);
            terminal.out().println("Wrote " + target + ".");
            return;
        }
        List<Location> bundled = named.map(BundledSample::dataToUpdate).orElse(List.of());
        if (bundled.size() > 1) {
            for (Location file : bundled) {
                fetch(
                        Optional.of(file),
                        target.resolveSibling(Location.of(target).baseName() + "-"
                                + DownloadedFile.read(file).frequency() + ".csv"),
                        terminal);
            }
        } else {
            fetch(bundled.stream().findFirst().or(() -> named), target, terminal);
        }
    }

    private void fetch(Optional<Location> source, Path target, Terminal terminal) {
        Optional<DownloadedFile> old = source.map(DownloadedFile::read);
        Downloader downloader = new Downloader();
        Set<String> read = source.filter(Location.Bundled.class::isInstance)
                .map(file -> DataUpdate.headingsRead(file, Location.parse(requireNonNull(update))))
                .orElse(Set.of());
        DownloadedFile file = old.map(own -> downloader.update(
                        own,
                        heading -> read.isEmpty() || read.contains(heading),
                        heading -> source.orElseThrow() instanceof Location.OnDisk,
                        terminal.progress("download"),
                        CancelSignal.NEVER))
                .orElseGet(() -> downloader.download(
                        new Downloader.Request(
                                ids,
                                Optional.ofNullable(frequency),
                                Objects.requireNonNullElse(aggregation, ReadOptions.Aggregation.MEAN)),
                        terminal.progress("download"),
                        CancelSignal.NEVER));
        file.write(target);
        Report report = Revisions.of("Wrote " + target + ".", old, file);
        terminal.print(report.notes());
        terminal.out().print(TextWriter.write(report));
    }
}
