package fairweather.report.present;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Shown;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.LazyList;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Revision;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A data set. */
@API(status = INTERNAL)
public final class DataReport {
    public static final List<Table.Column> REVISION_COLUMNS = List.of(
            new Table.Column("Added", "Periods that had no value."),
            new Table.Column("Revised", "Periods whose value has changed."),
            new Table.Column("Largest", "The largest revision, in the series' units, apart from any rebasing."),
            Table.Column.of("In"),
            new Table.Column(
                    "Rebased", "The factor by which the whole series has moved, as when its base year changes."));

    private DataReport() {}

    /** Those under the {@link #REVISION_COLUMNS}. */
    public static List<Cell> cells(Revision revision) {
        return Cell.row(
                revision.added().size(),
                revision.revised().size(),
                revision.largest()
                        .map(period -> Cell.brief(revision.in(period)))
                        .orElse(Cell.BLANK),
                revision.largest().map(Cell::words).orElse(Cell.BLANK),
                revision.factor() == 1 ? "" : "× " + Decimals.significant(revision.factor(), 4));
    }

    /** A row for each series that has been added to or revised, by the month where both versions have months. */
    public static Table changes(Dataset old, Dataset now) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : now.names()) {
            boolean monthly = old.months().containsKey(name) && now.months().containsKey(name);
            Revision revision = monthly
                    ? Revision.of(
                            requireNonNull(old.months().get(name)),
                            requireNonNull(now.months().get(name)))
                    : Revision.of(old.get(name), now.get(name));
            if (!revision.added().isEmpty() || !revision.revised().isEmpty()) {
                List<Cell> row = new ArrayList<>(Cell.row(
                        now.label(name), revision.now().observed().orElseThrow().last()));
                row.addAll(cells(revision));
                rows.add(row);
            }
        }
        return Table.forPeople(
                "new-data",
                "What was added and revised",
                Stream.concat(
                                Stream.of(Table.Column.of("Series"), Table.Column.of("Now ends")),
                                REVISION_COLUMNS.stream())
                        .toList(),
                rows,
                "");
    }

    /** The summary says how each file was read. */
    public static Report of(Dataset data, List<String> summary, List<Diagnostic> notes) {
        return new Report(
                Method.DATA,
                Wording.count(data.names().size(), "series", "series") + ", " + data.frequency() + ", "
                        + data.span().label(),
                summary,
                List.of(series(data), contents(data, data.names())),
                List.of(),
                notes);
    }

    /** A row for each of these series, with its extent and its gaps. */
    public static Table contents(Dataset data, Collection<String> names) {
        List<Table.Column> columns = List.of(
                new Table.Column("Series", "The name that a model uses."),
                Table.Column.of("From"),
                Table.Column.of("To"),
                new Table.Column("Gaps", "How many periods between those have no value."),
                new Table.Column("Label", "What the file calls it, if that differs."));
        return Table.forPeople(
                "contents",
                "Series",
                columns,
                names.stream()
                        .map(name -> {
                            Series series = data.get(name);
                            Optional<Span> span = series.observed();
                            long gaps = span.map(known -> Arrays.stream(series.values(known))
                                            .filter(Double::isNaN)
                                            .count())
                                    .orElse(0L);
                            return Cell.row(
                                    name,
                                    span.map(known -> known.first().toString()).orElse(""),
                                    span.map(known -> known.last().toString()).orElse(""),
                                    gaps > 0 ? gaps : "",
                                    data.label(name).equalsIgnoreCase(name) ? "" : data.label(name));
                        })
                        .toList(),
                "");
    }

    /** A series or a transform of one, with its gaps shaded. */
    public static Chart chart(Shown shown, Series values) {
        Span span = values.observed().orElse(values.span());
        Layer.Shading gaps = Layer.Shading.where("Missing", values.map(value -> Double.isFinite(value) ? 0 : 1), span);
        Layer line = Layer.Line.of(shown.text(), Ink.palette(0), Layer.Style.SOLID, values, span);
        return new Chart(
                "data-" + Names.slugs(List.of(shown.text())).get(0),
                shown.label(),
                shown.units().isEmpty() ? "As in the data" : shown.units(),
                "",
                new Scale.Calendar(span.frequency()),
                new Scale.Linear(""),
                gaps.x().length > 0 ? List.of(gaps, line) : List.of(line));
    }

    /** A model's variable. What follows the end of history is a projection, of which ten years are drawn, dashed. */
    public static Chart history(String name, Dataset data, Optional<Period> historyEnd) {
        Series values = data.get(name);
        Span all = values.observed().orElse(values.span());
        Period end = historyEnd.filter(all::contains).orElse(all.last());
        List<Layer> layers = new ArrayList<>(
                List.of(Layer.Line.of("History", Ink.PLAIN, Layer.Style.SOLID, values, new Span(all.first(), end))));
        if (end.isBefore(all.last())) {
            layers.add(Layer.Line.of(
                    "Projection",
                    Ink.palette(0),
                    Layer.Style.DASHED,
                    values,
                    Span.of(
                            end,
                            1
                                    + Math.min(
                                            all.last().since(end),
                                            10 * all.frequency().periodsPerYear()))));
        }
        return new Chart(
                "history-" + Names.slugs(List.of(name)).get(0),
                name,
                "As in the data",
                "",
                new Scale.Calendar(all.frequency()),
                new Scale.Linear(""),
                layers);
    }

    /** A series or a transform of one, the latest period first. */
    public static Table values(Shown shown, Series values) {
        Span span = values.observed().orElse(values.span());
        return Table.forPeople(
                "values",
                "Values",
                List.of(
                        Table.Column.of("Period"),
                        new Table.Column(shown.label().length() > 20 ? shown.text() : shown.label(), shown.label())),
                new LazyList<>(
                        span.length(),
                        row -> Cell.row(
                                span.last().plus(-row), values.get(span.last().plus(-row)))),
                "");
    }

    /** A row for each period and a column for each series. Rows are made as they are read. */
    public static Table series(Dataset data) {
        List<Table.Column> columns = Stream.concat(
                        Stream.of("period"),
                        data.names().stream()
                                .map(name -> data.label(name).equalsIgnoreCase(name) ? data.label(name) : name))
                .map(Table.Column::of)
                .toList();
        return new Table(
                "series",
                "series",
                Table.Audience.SCRIPTS,
                columns,
                new LazyList<>(data.span().length(), row -> {
                    Period period = data.span().get(row);
                    return Stream.concat(
                                    Stream.of(Cell.words(period)),
                                    data.asMap().values().stream().map(series -> Cell.number(series.get(period))))
                            .toList();
                }),
                "");
    }
}
