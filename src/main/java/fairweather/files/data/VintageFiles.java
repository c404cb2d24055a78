package fairweather.files.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Vintages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads vintages: the Philadelphia Fed's and ALFRED's tables with a column for each, ALFRED's long table, a tidy one, or a folder with a file for each. */
@API(status = INTERNAL)
public final class VintageFiles {
    private static final long MOST_BYTES = 300_000_000;
    private static final int USUAL_DAY = 15;
    private static final Pattern BY_DAY = Pattern.compile("(.+)_(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern BY_PERIOD = Pattern.compile("(.+?)(\\d\\d)(q[1-4]|m\\d\\d?)");
    private static final Pattern FILE_OF_MONTH =
            Pattern.compile("(?i)(?:.*\\D)?(\\d{4})[-_m]?(0[1-9]|1[0-2])(?:\\D.*)?\\.(?:csv|xlsx?)");

    private final Predicate<String> wanted;
    private final Map<String, Integer> published;
    private final Map<String, NavigableMap<LocalDate, Series>> found = new TreeMap<>();

    /** Of the vintages that have been met, wanted or not. */
    private int count;

    private VintageFiles(Predicate<String> wanted, Map<String, Integer> published) {
        this.wanted = wanted;
        this.published = published;
    }

    /**
     * Where two files have a vintage of one day, the first counts.
     *
     * @param published the day of the month from which a series' vintages count, if they are named by their months
     * @throws BadInputException if a file cannot be read as vintages
     */
    public static Map<String, Vintages> read(
            List<Location> files, Predicate<String> wanted, Map<String, Integer> published) {
        VintageFiles reader = new VintageFiles(wanted, published);
        for (Location file : files) {
            int before = reader.count;
            try {
                reader.read(file);
            } catch (UnclearException unclear) {
                throw new BadInputException(
                        unclear.place, unclear.getMessage() + "; write days like 2008-11-07, and numbers like 1234.5");
            }
            if (reader.count == before) {
                throw new BadInputException(Place.of(file.toString()), "this holds no vintage that has a value");
            }
        }
        Map<String, Vintages> all = new TreeMap<>();
        reader.found.forEach((name, byDay) -> all.put(name, new Vintages(byDay)));
        return all;
    }

    private void read(Location file) {
        if (file instanceof Location.OnDisk own && Files.isDirectory(own.path())) {
            readFolder(own.path());
            return;
        }
        byte[] bytes = file.read(MOST_BYTES);
        Optional<VintageRows> rows = Workbook.of(file.toString(), bytes)
                .map(book -> IntStream.range(0, book.names().size())
                        .filter(sheet -> book.names().get(sheet).matches("(?i).*by real.time period.*"))
                        .mapToObj(book.sheets())
                        .findFirst())
                .orElseGet(() -> Optional.of(
                        DelimitedText.read(file.toString(), TextFile.decode(bytes, Place.of(file.toString())))))
                .flatMap(VintageRows::of);
        rows.ifPresentOrElse(
                table -> table.read(SeriesNames.of(file.baseName()), this::dayOf)
                        .forEach((name, byDay) -> byDay.forEach((day, values) -> add(name, day, values, file))),
                () -> series(file).forEach((heading, values) -> addColumn(heading, values, file)));
    }

    /** A spoilt column is an error here, or the vintage before would silently stand for it. */
    private static Map<String, Series> series(Location file) {
        DataFiles read = DataFiles.read(Optional.empty(), List.of(DataSource.of(file)), Optional.empty());
        for (Diagnostic note : read.notes()) {
            if (note.topic() == Diagnostic.Topic.SPOILT_COLUMN) {
                throw new BadInputException(note.place(), note.message().replace(WideLayout.LEFT_OUT, ""));
            }
        }
        return read.required().orElseThrow().asMap();
    }

    private void readFolder(Path folder) {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.sorted().toList();
        } catch (IOException unreadable) {
            throw new BadInputException(Place.of(folder.toString()), "this folder cannot be read");
        }
        boolean any = false;
        for (Location file : files.stream().map(Location::of).toList()) {
            Matcher month = FILE_OF_MONTH.matcher(file.fileName());
            if (month.matches()) {
                LocalDate day =
                        YearMonth.parse(month.group(1) + "-" + month.group(2)).atEndOfMonth();
                series(file).forEach((name, values) -> add(name, day, values, file));
                any = true;
            }
        }
        if (!any) {
            throw new BadInputException(
                    Place.of(folder.toString()), "no data file here is named by its month, as 2015-04.csv is");
        }
    }

    private void addColumn(String heading, Series values, Location file) {
        Matcher day = BY_DAY.matcher(heading);
        Matcher period = BY_PERIOD.matcher(heading);
        Matcher match = day.matches() ? day : period;
        Optional<LocalDate> known = Optional.empty();
        if (day.matches()) {
            known = dayOf(day.group(1), day.group(2) + "-" + day.group(3) + "-" + day.group(4));
        } else if (period.matches() && !heading.matches("x\\d{4}[qm]\\d+")) {
            known = dayOf(
                    period.group(1),
                    (Integer.parseInt(period.group(2)) > 50 ? "19" : "20") + period.group(2) + period.group(3));
        }
        LocalDate from = known.orElseThrow(() -> new BadInputException(
                Place.of(file.toString()),
                "the heading " + Wording.quote(heading)
                        + " names no vintage, as RUC65Q4, EMPLOY64M12 and PAYEMS_20081107 do"));
        add(match.group(1), from, values, file);
    }

    /** A vintage is named by its day, its month or its quarter. */
    private Optional<LocalDate> dayOf(String series, String vintage) {
        if (vintage.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return VintageRows.day(vintage);
        }
        return VintageRows.period(vintage)
                .filter(period -> period.frequency() != Frequency.ANNUAL)
                .map(period -> {
                    LocalDate middle = RealTimeData.deadline(period);
                    return period.frequency() == Frequency.MONTHLY
                            ? middle.withDayOfMonth(
                                    Math.min(middle.lengthOfMonth(), published.getOrDefault(series, USUAL_DAY)))
                            : middle;
                });
    }

    private void add(String name, LocalDate day, Series values, Location file) {
        if (values.observed().isEmpty()) {
            return;
        }
        count++;
        if (!wanted.test(name)) {
            return;
        }
        Period last = values.observed().orElseThrow().last();
        NavigableMap<LocalDate, Series> byDay = found.computeIfAbsent(name, unused -> new TreeMap<>());
        if (!byDay.isEmpty() && byDay.firstEntry().getValue().span().frequency() != last.frequency()) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "the vintage of %s for %s is %s, unlike the others"
                            .formatted(Wording.quote(name), day, last.frequency()));
        }
        if (last.time() > day.getYear() + (day.getMonthValue() - 0.5) / 12) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "the vintage of %s for %s has a value for %s, which had not begun"
                            .formatted(Wording.quote(name), day, last));
        }
        byDay.putIfAbsent(day, values);
    }

    /** Whether these are many names that differ only in a date. */
    static boolean areVintages(Collection<String> names) {
        Set<String> stems = names.stream()
                .map(name -> Stream.of(BY_DAY, BY_PERIOD)
                        .map(layout -> layout.matcher(name))
                        .filter(Matcher::matches)
                        .map(found -> found.group(1))
                        .findFirst()
                        .orElse(name))
                .collect(Collectors.toSet());
        return names.size() >= 8 && stems.size() == 1;
    }
}
