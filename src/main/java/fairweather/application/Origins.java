package fairweather.application;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.Provenance;
import fairweather.files.data.Reading;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.report.briefing.Material;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a project's results came from, for a briefing's appendix. */
final class Origins {
    private static final int LONGEST_MODEL = 300;

    private Origins() {}

    static Material.Origin of(Loaded loaded, String title, List<Diagnostic> notices) {
        Stream<String> own = loaded.file().stream()
                .flatMap(file -> file.ownData().stream()
                        .map(data -> "From %s: %s, %s, %s"
                                .formatted(
                                        Wording.list(file.files().stream()
                                                .map(Location::fileName)
                                                .toList()),
                                        Wording.count(data.names().size(), "series", "series"),
                                        data.frequency(),
                                        data.span().label())));
        return new Material.Origin(
                title,
                Stream.concat(own, loaded.files().readings().stream().map(Origins::line))
                        .toList(),
                loaded.file().map(Origins::model).orElse(""),
                notices);
    }

    private static String line(Reading reading) {
        List<Provenance> downloaded =
                reading.provenance().stream().filter(Provenance::isDownloaded).toList();
        Location file = reading.source().location();
        String source = !downloaded.isEmpty()
                ? "Downloaded on %s: %s"
                        .formatted(
                                Wording.list(downloaded.stream()
                                        .map(Provenance::retrieved)
                                        .distinct()
                                        .toList()),
                                downloaded.stream().map(Provenance::source).collect(Collectors.joining(", ")))
                : file.equals(BundledSample.US_DATA)
                        ? "From the BEA, BLS, CBO, Census Bureau and Federal Reserve, through FRED, as of autumn 2022"
                        : file instanceof Location.OnDisk own
                                ? "The file is dated "
                                        + Instant.ofEpochMilli(
                                                        own.path().toFile().lastModified())
                                                .atZone(ZoneId.systemDefault())
                                                .toLocalDate()
                                : "";
        return ("From " + file.fileName() + ": " + reading.summary().split(": ", 2)[0] + ". " + source).strip();
    }

    /** The equations of a large model would swamp the briefing, so it gives just the dates and the questions. */
    private static String model(ModelFile file) {
        String whole = file.text().text();
        return whole.lines().count() <= LONGEST_MODEL
                ? whole
                : "# The equations are in " + file.location().fileName() + ".\n\n"
                        + StatementPrinter.print(file.text().statements().stream()
                                .filter(statement -> !(statement instanceof Statement.Stochastic
                                        || statement instanceof Statement.Exact
                                        || statement instanceof Statement.Derived
                                        || statement instanceof Statement.Parameter
                                        || statement instanceof Statement.Exogenous))
                                .toList());
    }
}
