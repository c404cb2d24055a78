package fairweather.files.download;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.Provenance;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.VintageFiles;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Frequency;
import fairweather.series.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Fetches series, and brings them to one frequency. It sends nothing but their codes, and the words of a search. */
@API(status = API.Status.INTERNAL)
public final class Downloader {
    /** What to fetch.
     *
     * @param ids such as {@code fred:GDPC1} and {@code dbnomics:PROVIDER/DATASET/CODE}
     * @param frequency by default the lowest among the series
     */
    public record Request(List<String> ids, Optional<Frequency> frequency, ReadOptions.Aggregation aggregation) {}

    private final Http http = new Http();
    private final Dbnomics dbnomics = new Dbnomics(http);
    private final Fred fred = new Fred(http);

    private final List<Service> services = List.of(fred, dbnomics);

    /** The key for FRED from now on, in place of any in the environment; or none of its own, if it is blank. */
    public static void useFredKey(String key) {
        if (key.isBlank()) {
            System.clearProperty(Fred.KEY);
        } else {
            System.setProperty(Fred.KEY, key);
        }
    }

    /** What can be offered without the network: the text itself if it may be a code, and the usual FRED series that match it. */
    public static List<Hit> suggest(String typed) {
        String text = typed.strip();
        List<Hit> hits = new ArrayList<>(UsCatalogue.search(text));
        String id = text.matches("(?i)(fred|dbnomics):\\S+")
                ? text
                : text.matches("\\S+/\\S+/\\S+")
                        ? "dbnomics:" + text
                        : Fred.isCode(text) ? "fred:" + text.toUpperCase(Locale.ROOT) : "";
        if (!id.isEmpty() && hits.stream().noneMatch(hit -> hit.id().equals(id))) {
            hits.add(new Hit(id, "the series with this code, if there is one", false));
        }
        hits.sort(Comparator.comparing(hit -> !(hit.id().equals(id) && hit.id().endsWith(text))));
        return hits;
    }

    /** DBnomics' datasets that match, or the series that do in one of them, from the offset on. */
    public Hit.Page search(String words, Optional<Hit> dataset, int offset, CancelSignal cancel) {
        return dbnomics.search(words, dataset, offset, cancel);
    }

    /** It gives all the series or none.
     *
     * @throws BadInputException for a code that is unknown, or a series of too low a frequency
     * @throws AnalysisFailedException if a service gives no sound reply
     */
    public DownloadedFile download(Request request, ProgressListener<String> listener, CancelSignal cancel) {
        List<String> ids = request.ids.stream()
                .map(id -> service(id).prefix() + ":"
                        + (service(id) instanceof Fred ? code(id).toUpperCase(Locale.ROOT) : code(id)))
                .distinct()
                .toList();
        if (ids.isEmpty()) {
            throw new BadInputException("choose at least one series to download");
        }
        List<Service.Published> all = new ArrayList<>();
        for (String id : ids) {
            all.add(fetch(id, all.size(), ids.size(), listener, cancel).orElseThrow(() -> unknown(id)));
        }
        List<Diagnostic> notes = new ArrayList<>();
        Frequency frequency = request.frequency.orElseGet(() -> IntStream.range(0, ids.size())
                .mapToObj(
                        i -> converted(ids.get(i), all.get(i), Optional.empty(), request.aggregation, new ArrayList<>())
                                .span()
                                .frequency())
                .min(Comparator.naturalOrder())
                .orElseThrow());
        return new DownloadedFile(
                IntStream.range(0, ids.size())
                        .mapToObj(i -> entry(
                                heading(ids.get(i), ids),
                                ids.get(i),
                                "",
                                all.get(i),
                                frequency,
                                request.aggregation,
                                notes))
                        .toList(),
                notes);
    }

    /** The same series as they now stand, whole, since old and new values may have different bases. A column with no source stays as it is.
     *
     * @param wanted whether a series, by its heading, is fetched at all
     * @param needed whether it is an error that a series, by its heading, no longer exists; if not, it is left out
     */
    public DownloadedFile update(
            DownloadedFile old,
            Predicate<String> wanted,
            Predicate<String> needed,
            ProgressListener<String> listener,
            CancelSignal cancel) {
        List<DownloadedFile.Entry> entries = new ArrayList<>();
        List<Diagnostic> notes = new ArrayList<>();
        List<DownloadedFile.Entry> fetched = old.entries().stream()
                .filter(entry -> wanted.test(entry.provenance().heading()))
                .toList();
        if (fetched.size() < old.entries().size()) {
            notes.add(
                    Diagnostic.note("the model does not read " + (old.entries().size() - fetched.size())
                            + " of the series, which stay as they were; update again once it does"));
        }
        for (DownloadedFile.Entry entry : old.entries()) {
            Provenance own = entry.provenance();
            if (!wanted.test(own.heading())) {
                entries.add(entry);
                continue;
            }
            if (!own.isDownloaded()) {
                entries.add(entry);
                notes.add(Diagnostic.warning(Wording.quote(own.heading()) + " has no source, so it stays as it was"));
                continue;
            }
            Optional<Service.Published> found =
                    fetch(own.source(), fetched.indexOf(entry), fetched.size(), listener, cancel);
            if (found.isEmpty() && needed.test(own.heading())) {
                throw unknown(own.source());
            }
            found.ifPresentOrElse(
                    published -> entries.add(entry(
                            own.heading(),
                            own.source(),
                            entry.label(),
                            published,
                            old.frequency(),
                            entry.aggregation(),
                            notes)),
                    () -> notes.add(
                            Diagnostic.warning(Wording.quote(own.source()) + " no longer exists, and is left out")));
        }
        if (entries.isEmpty()) {
            throw unknown(old.entries().get(0).provenance().source());
        }
        return new DownloadedFile(entries, notes);
    }

    /** Writes every vintage of some FRED series as one table in ALFRED's long layout, once they have all come. */
    public void downloadVintages(
            List<String> ids, Path target, ProgressListener<String> listener, CancelSignal cancel) {
        if (ids.isEmpty() || !ids.stream().allMatch(id -> service(id) instanceof Fred)) {
            throw new BadInputException("vintages can be had of FRED's series alone; choose some, such as fred:GDPC1");
        }
        List<String> codes = ids.stream()
                .map(id -> code(id).toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        List<String> lines = new ArrayList<>(List.of("series,realtime_start,realtime_end,date,value"));
        for (String code : codes) {
            listener.advanced(codes.indexOf(code), codes.size(), () -> "fred:" + code);
            lines.addAll(fred.vintages(code, cancel));
        }
        String text = String.join("\n", lines) + "\n";
        VintageFiles.read(List.of(new Location.Pasted("ALFRED's reply", text)), name -> true, Map.of());
        cancel.throwIfCancelled();
        FileSet.write(set -> set.addText(target, out -> out.write(text)));
    }

    private Service service(String id) {
        return services.stream()
                .filter(service -> id.toLowerCase(Locale.ROOT).startsWith(service.prefix() + ":"))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Wording.quote(id)
                        + " names no service; write it like fred:GDPC1 or dbnomics:PROVIDER/DATASET/CODE"));
    }

    private static String code(String id) {
        return id.substring(id.indexOf(':') + 1);
    }

    /** The series' own code, or the whole of its path if another has that too. */
    private static String heading(String id, List<String> all) {
        UnaryOperator<String> last = one -> code(one).replaceFirst("^[^/]*/[^/]*/", "");
        return all.stream().map(last).filter(last.apply(id)::equalsIgnoreCase).count() == 1 ? last.apply(id) : code(id);
    }

    private Optional<Service.Published> fetch(
            String id, int done, int total, ProgressListener<String> listener, CancelSignal cancel) {
        listener.advanced(done, total, () -> id);
        try {
            Optional<Service.Published> found = service(id).fetch(code(id), cancel);
            listener.advanced(done + 1, total, () -> id);
            return found;
        } catch (AnalysisFailedException failed) {
            throw Http.failure(Wording.quote(id) + " was not downloaded: "
                    + failed.diagnostics().get(0).message());
        }
    }

    private static BadInputException unknown(String id) {
        return new BadInputException(
                "there is no series " + Wording.quote(id) + "; check its code on the service's own site");
    }

    private static DownloadedFile.Entry entry(
            String heading,
            String id,
            String oldLabel,
            Service.Published published,
            Frequency frequency,
            ReadOptions.Aggregation aggregation,
            List<Diagnostic> notes) {
        return new DownloadedFile.Entry(
                new Provenance(
                        heading,
                        id,
                        aggregation.name().toLowerCase(Locale.ROOT),
                        LocalDate.now(ZoneId.systemDefault()).toString()),
                Stream.of(published.label(), oldLabel, heading)
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElseThrow(),
                converted(id, published, Optional.of(frequency), aggregation, notes));
    }

    /** It goes through the reader of data files, so that dates and incomplete periods mean the same as in any file. */
    private static Series converted(
            String id,
            Service.Published published,
            Optional<Frequency> frequency,
            ReadOptions.Aggregation aggregation,
            List<Diagnostic> notes) {
        if (published.values().values().stream().allMatch(value -> value.isNaN())) {
            throw new BadInputException(Wording.quote(id) + " has no values");
        }
        long[] months = published.values().keySet().stream()
                .mapToLong(day -> day.getLong(ChronoField.PROLEPTIC_MONTH))
                .toArray();
        if (months.length > 2
                && published.frequency().isEmpty()
                && IntStream.range(1, months.length).allMatch(i -> months[i] - months[i - 1] == 6)) {
            throw new BadInputException(Wording.quote(id)
                    + " is half-yearly, and only daily, weekly, monthly, quarterly and annual series can be used");
        }
        String text = published.values().entrySet().stream()
                .map(one -> one.getKey() + "\t" + (one.getValue().isNaN() ? "" : Decimals.exact(one.getValue())))
                .collect(
                        Collectors.joining("\n", "date\t" + heading(id, List.of(id)) + "\nsource\t" + id + "\n", "\n"));
        DataFiles read = DataFiles.read(
                Optional.empty(),
                List.of(new DataSource(
                        new Location.Pasted(id, text),
                        ReadOptions.DEFAULT
                                .withFrequency(published.frequency())
                                .withDecimalMark(ReadOptions.DecimalMark.POINT)
                                .withAggregation(aggregation))),
                frequency);
        Series values =
                read.required().orElseThrow().asMap().values().iterator().next();
        if (values.observed().isEmpty()) {
            throw new BadInputException(Wording.quote(id) + " has no complete "
                    + values.span().frequency().unit());
        }
        read.notes().stream()
                .map(note -> Diagnostic.note(note.message()))
                .filter(note -> !notes.contains(note))
                .toList()
                .forEach(notes::add);
        // A mean of rounded figures needs none of its last digits.
        return values.map(value -> Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue());
    }
}
