package fairweather.files.download;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** What a download added to a file, and what it revised. */
@API(status = API.Status.INTERNAL)
public final class Revisions {
    /** A smaller change is only rounding. */
    private static final double RELATIVE = 1e-5;

    private static final double ABSOLUTE = 5.1e-5;

    private Revisions() {}

    /** The earlier file is absent for a first download. */
    public static Report of(String title, Optional<DownloadedFile> before, DownloadedFile after) {
        List<Diagnostic> notes = new ArrayList<>(after.notes());
        List<List<Cell>> rows = new ArrayList<>();
        for (DownloadedFile.Entry entry : after.entries()) {
            String heading = entry.provenance().heading();
            Span span = entry.values().observed().orElse(entry.values().span());
            List<Cell> row = new ArrayList<>(Cell.row(heading, span.label()));
            before.stream()
                    .flatMap(old -> old.entries().stream())
                    .filter(old -> old.provenance().heading().equals(heading))
                    .findFirst()
                    .ifPresent(old -> row.addAll(changes(heading, old.values(), entry.values(), notes)));
            row.add(Cell.words(entry.label()));
            rows.add(row);
        }
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("Series"), Table.Column.of("Span")));
        before.ifPresent(unused -> columns.addAll(List.of(
                new Table.Column("Added", "Periods that had no value."),
                new Table.Column("Revised", "Periods whose value has changed."),
                new Table.Column("Largest", "The largest revision, in the series' units, apart from any rebasing."),
                Table.Column.of("In"),
                new Table.Column(
                        "Rebased", "The factor by which the whole series has moved, as when its base year changes."))));
        columns.add(Table.Column.of("Label"));
        return new Report(
                Method.DATA,
                title,
                List.of(),
                List.of(Table.forPeople(
                        "revisions",
                        before.isPresent() ? "What was added and revised" : "What was downloaded",
                        columns,
                        rows,
                        "")),
                List.of(),
                notes);
    }

    private static List<Cell> changes(String heading, Series old, Series now, List<Diagnostic> notes) {
        List<Period> lost = old.span().periods().stream()
                .filter(period -> old.has(period) && !now.has(period))
                .toList();
        if (!lost.isEmpty()) {
            notes.add(Diagnostic.warning("%s no longer has a value in %s, from %s"
                    .formatted(Wording.quote(heading), Wording.count(lost.size(), "period"), lost.get(0))));
        }
        List<Period> shared = now.span().periods().stream()
                .filter(period -> old.has(period) && now.has(period))
                .toList();
        List<Period> revised = shared.stream()
                .filter(period -> Math.abs(now.get(period) - old.get(period))
                        > Math.max(
                                ABSOLUTE * Math.min(1, 10 * Math.abs(old.get(period))),
                                RELATIVE * Math.abs(old.get(period))))
                .toList();
        double factor = rebasing(shared.stream()
                .mapToDouble(period -> now.get(period) / old.get(period))
                .filter(Double::isFinite)
                .sorted()
                .toArray());
        ToDoubleFunction<Period> revision = period -> now.get(period) - factor * old.get(period);
        Optional<Period> largest =
                revised.stream().max(Comparator.comparingDouble(period -> Math.abs(revision.applyAsDouble(period))));
        return Cell.row(
                now.span().periods().stream().filter(now::has).count() - shared.size(),
                revised.size(),
                largest.map(period -> Cell.brief(revision.applyAsDouble(period)))
                        .orElse(Cell.BLANK),
                largest.map(Cell::words).orElse(Cell.BLANK),
                factor == 1 ? "" : "× " + Decimals.significant(factor, 4));
    }

    /** The median ratio, if most periods have moved by nearly that; or else 1. */
    private static double rebasing(double[] ratios) {
        if (ratios.length < 4) {
            return 1;
        }
        double median = Vectors.quantileOfSorted(ratios, 0.5);
        return Math.abs(median - 1) > 0.005
                        && Vectors.quantileOfSorted(ratios, 0.75) - Vectors.quantileOfSorted(ratios, 0.25)
                                < Math.abs(median - 1) / 2
                ? median
                : 1;
    }
}
