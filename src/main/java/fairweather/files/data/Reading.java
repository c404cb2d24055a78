package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.deck.LoadData;
import fairweather.files.workfile.Page;
import fairweather.files.workfile.Workfile;
import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** One file, and how it was understood. A fault is kept here rather than thrown, so that it can be shown beside the file. */
public final class Reading {
    private static final long MOST_BYTES = 300_000_000;
    private static final int PREVIEW_ROWS = 300;
    private static final int PREVIEW_COLUMNS = 40;

    private final DataSource source;
    private final Optional<Frequency> wanted;
    private final List<Diagnostic> notes = new ArrayList<>();
    private final Map<String, Diagnostic> disputes = new LinkedHashMap<>();
    private List<String> sheets = List.of();
    private List<List<Cell>> preview = List.of();
    private Content content = new Content(List.of(), "", Optional.empty());
    private List<Answer> answers = List.of();

    /** The frequency picks among the rows of a file that has several. */
    Reading(DataSource source, Optional<Frequency> wanted) {
        this.source = source;
        this.wanted = wanted;
        try {
            read();
        } catch (BadInputException fault) {
            notes.addAll(fault.diagnostics());
        } catch (UnclearException unclear) {
            notes.add(Diagnostic.error(
                    unclear.place, unclear.getMessage() + "; choose on the Data screen, or add " + unclear.cure));
            answers = unclear.answers;
        }
    }

    /** Of columns that have been read already. */
    Reading(DataSource source, List<Column> columns) {
        this.source = source;
        this.wanted = Optional.empty();
        this.content = content.with(columns);
    }

    private void read() {
        String name = source.location().toString();
        byte[] bytes = source.location().read(MOST_BYTES);
        if (!Workfile.isOne(bytes) && !GretlFile.isOne(bytes)) {
            Optional<Compressed> packed =
                    Compressed.open(bytes, source.options().sheet(), MOST_BYTES, Place.of(name), notes);
            bytes = packed.map(Compressed::content).orElse(bytes);
            sheets = packed.map(Compressed::files).orElse(sheets);
        }
        read(name, bytes);
    }

    private void read(String name, byte[] bytes) {
        if (Workfile.isOne(bytes)) {
            readWorkfile(bytes, Place.of(name));
        } else if (StataFile.isOne(bytes)) {
            readVariables(StataFile.read(name, bytes));
        } else if (GretlFile.isOne(bytes)) {
            readVariables(GretlFile.read(name, bytes));
        } else {
            Workbook.of(name, bytes).ifPresentOrElse(this::readWorkbook, () -> readText(name, bytes));
        }
        content = content.with(FredLabels.addedTo(content.columns()));
        describeFromBeside();
        tellLongNamesApart();
        Set<String> taken = new HashSet<>();
        Map<String, String> names = source.options().names();
        content = content.with(content.columns().stream()
                .map(column -> column.named(names.getOrDefault(
                        names.containsKey(column.name()) ? column.name() : column.formerName(),
                        names.containsValue(column.name()) ? column.name() + "_old" : column.name())))
                .map(column -> column.named(SeriesNames.distinct(column.name(), taken)))
                .toList());
    }

    private void tellLongNamesApart() {
        List<Column> columns = new ArrayList<>(content.columns());
        IntStream.range(0, columns.size())
                .filter(i -> SeriesNames.isCut(columns.get(i).name()))
                .boxed()
                .collect(
                        Collectors.groupingBy(i -> SeriesNames.of(columns.get(i).label())))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> {
                    List<String> names = SeriesNames.tellingApart(
                            alike.stream().map(i -> columns.get(i).label()).toList());
                    IntStream.range(0, alike.size())
                            .forEach(k -> columns.set(
                                    alike.get(k), columns.get(alike.get(k)).betterNamed(names.get(k))));
                });
        content = content.with(columns);
    }

    @API(status = API.Status.INTERNAL)
    public boolean hasFormerNames() {
        return columns().stream().anyMatch(column -> !column.formerName().equals(column.name()));
    }

    /** The same file, with any series that a model calls by a former name given that name again. */
    @API(status = API.Status.INTERNAL)
    public DataSource serving(Set<String> lacking) {
        ReadOptions options = source.options();
        for (Column column : columns()) {
            options = lacking.contains(column.formerName())
                    ? options.renaming(column.name(), column.formerName())
                    : options;
        }
        return new DataSource(source.location(), options);
    }

    /** Beside {@code us.csv}, a file {@code us-series.csv} headed {@code series,description} gives its labels. */
    private void describeFromBeside() {
        Location location = source.location();
        if (location instanceof Location.Pasted
                || (location instanceof Location.Bundled && !location.equals(BundledSample.US_DATA))) {
            return;
        }
        Location beside = location.sibling(location.baseName() + "-series.csv");
        Map<String, String> labels = new HashMap<>();
        try {
            Sheet sheet = DelimitedText.read(
                    beside.toString(), beside.isMissing() ? "" : TextFile.read(beside, MOST_BYTES / 100));
            IntStream.range(1, sheet.rowCount())
                    .filter(row -> sheet.text(0, 0).equals("series")
                            && sheet.text(0, 1).equals("description")
                            && !sheet.text(row, 1).isEmpty())
                    .forEach(row -> labels.put(SeriesNames.of(sheet.text(row, 0)), sheet.text(row, 1)));
        } catch (BadInputException otherFile) {
            return;
        }
        content = content.with(content.columns().stream()
                .map(column -> column.labelled(labels.getOrDefault(column.name(), column.label())))
                .toList());
    }

    private void readVariables(Variables variables) {
        show(variables.sheet());
        content = variables.describe(understand(variables.sheet(), variables.settle(source.options())));
    }

    private void readText(String name, byte[] bytes) {
        OtherFormats.refuse(bytes, Place.of(name));
        String text = TextFile.decode(bytes, Place.of(name), source.options().codePage(), notes::add);
        if (!LoadData.isDataFile(text)) {
            readSheet(DelimitedText.read(name, text));
            return;
        }
        take(LoadData.readAlone(name, text), "a LOAD", "a Fair-Parke data file");
    }

    /** Its pages are chosen like a workbook's sheets. */
    private void readWorkfile(byte[] bytes, Place place) {
        List<Page> pages = Workfile.pages(bytes, place);
        sheets = pages.size() > 1 ? pages.stream().map(Page::name).toList() : List.of();
        Optional<String> chosen = source.options().sheet().filter(unused -> pages.size() > 1);
        Page page = pages.stream()
                .filter(own -> chosen.map(own.name()::equalsIgnoreCase)
                        .orElse(own.dated().isPresent()))
                .findFirst()
                .or(() -> pages.stream().filter(unused -> chosen.isEmpty()).findFirst())
                .orElseThrow(() -> new BadInputException(
                        place,
                        "there is no page " + Wording.quote(chosen.orElse("")) + "; the workfile has "
                                + Wording.quotedList(sheets)));
        if (pages.size() > 1 && chosen.isEmpty()) {
            notes.add(Diagnostic.note(
                    place,
                    "of the pages " + Wording.quotedList(sheets) + ", this reads " + Wording.quote(page.name())));
        }
        if (Workfile.isBinary(bytes)) {
            notes.add(
                    Diagnostic.note(
                            place,
                            "of a .wf1, only the series and coefficients of the first page are read; to bring a model, save the workfile as a .wf2 in EViews 12 or later"));
        }
        take(page.data(place), "a series", "an EViews workfile");
    }

    /** The first text is what a message calls the place of a value. */
    private void take(Dataset data, String where, String layout) {
        content = new Content(
                data.names().stream()
                        .map(series -> Column.of(
                                SeriesNames.of(series),
                                data.label(series),
                                Series.of(data.span(), data.get(series)::get),
                                where))
                        .toList(),
                layout,
                Optional.empty());
    }

    /** A fault in the sheet is never a reason to read another, whose data may look the same. */
    private void readWorkbook(Workbook book) {
        Optional<String> named = source.options().sheet().filter(sheet -> !sheets.contains(sheet));
        sheets = book.names();
        if (source.options().sheet().filter(ReadOptions.ALL_SHEETS::equals).isPresent()) {
            content = AllSheets.read(book, wanted, Place.of(source.location().toString()), notes, sheet -> {
                if (preview.isEmpty()) {
                    show(sheet);
                }
                return understand(sheet, source.options());
            });
            return;
        }
        SheetChoice choice =
                SheetChoice.of(book, named, Place.of(source.location().toString()), notes);
        try {
            readSheet(choice.sheet());
        } catch (BadInputException fault) {
            throw sheets.size() > 1 && source.options().sheet().isEmpty() ? choice.explain(fault) : fault;
        }
    }

    private void readSheet(Sheet sheet) {
        show(sheet);
        content = understand(sheet, source.options());
    }

    private void show(Sheet sheet) {
        int width = Math.min(PREVIEW_COLUMNS, sheet.columnCount());
        preview = IntStream.range(0, Math.min(PREVIEW_ROWS, sheet.rowCount()))
                .mapToObj(row -> IntStream.rangeClosed(0, width)
                        .mapToObj(column ->
                                column == 0 ? Cell.count(sheet.number(row)) : Cell.words(sheet.text(row, column - 1)))
                        .toList())
                .toList();
    }

    private Content understand(Sheet sheet, ReadOptions options) {
        String baseName = source.location().baseName();
        Optional<LongLayout> headed =
                options.firstPeriod().isPresent() ? Optional.empty() : LongLayout.byHeadings(sheet);
        if (headed.isPresent()) {
            return headed.get().read(baseName, options, wanted, notes);
        }
        PeriodAxis axis = PeriodAxis.find(sheet, options);
        return LongLayout.byShape(axis, options.header())
                .map(layout -> layout.read(baseName, options, wanted, notes))
                .orElseGet(() -> WideLayout.read(axis, baseName, options, wanted, notes));
    }

    /** Where in the {@link #preview} the periods and the names were found, if they were. */
    @API(status = API.Status.INTERNAL)
    public Optional<Axes> axes() {
        return content.axes();
    }

    public DataSource source() {
        return source;
    }

    /** A workbook's; none for text. */
    public List<String> sheets() {
        return sheets;
    }

    /** The top left corner of the file, cell by cell. */
    public Table preview() {
        List<Table.Column> columns = IntStream.range(
                        0, preview.isEmpty() ? 0 : preview.get(0).size())
                .mapToObj(column -> Table.Column.of(column == 0 ? "Row" : Integer.toString(column)))
                .toList();
        return new Table(
                "file", "The cells of " + source.location().fileName(), Table.Audience.PEOPLE, columns, preview, "");
    }

    /** "3 series, quarterly, 1947Q1–2022Q3: periods down column 1, …". */
    public String summary() {
        if (content.columns().isEmpty()) {
            return "This file could not be read.";
        }
        Timeline timeline = content.columns().get(0).timeline();
        IntSummaryStatistics range = content.columns().stream()
                .filter(column -> column.timeline().frequency().equals(timeline.frequency()))
                .map(column -> column.timeline().times())
                .distinct()
                .flatMapToInt(Arrays::stream)
                .summaryStatistics();
        return "%s, %s, %s to %s: %s."
                .formatted(
                        Wording.count(content.columns().size(), "series", "series"),
                        timeline.frequency().map(Object::toString).orElse("daily or weekly"),
                        timeline.label(range.getMin()),
                        timeline.label(range.getMax()),
                        content.layout());
    }

    public List<String> names() {
        return content.columns().stream().map(Column::name).toList();
    }

    /** For each of the {@link #names}. */
    @API(status = API.Status.INTERNAL)
    public List<Provenance> provenance() {
        return content.columns().stream().map(Column::provenance).toList();
    }

    /** An error among them means that there are no series. */
    public List<Diagnostic> notes() {
        return notes.stream().distinct().toList();
    }

    /** The ways to settle the error, if it is that the file is unclear. */
    public List<Answer> answers() {
        return answers;
    }

    List<Column> columns() {
        return content.columns();
    }

    /** The lowest of its series'. Absent for days and weeks, and if there are no series. */
    Optional<Frequency> frequency() {
        return columns().stream()
                .flatMap(column -> column.timeline().frequency().stream())
                .min(Comparator.naturalOrder());
    }

    void dispute(String series, Diagnostic error) {
        disputes.put(series, error);
    }

    /** The error for each series on which it disagrees with an earlier file, should a model use that. */
    @API(status = API.Status.INTERNAL)
    public Map<String, Diagnostic> disputes() {
        return Collections.unmodifiableMap(disputes);
    }
}
