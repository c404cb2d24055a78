package fairweather.files.download;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.report.Cell;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.present.DataReport;
import fairweather.series.Revision;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** What a download added to a file, and what it revised. */
@API(status = API.Status.INTERNAL)
public final class Revisions {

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
        before.ifPresent(unused -> columns.addAll(DataReport.REVISION_COLUMNS));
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
        Revision revision = Revision.of(old, now);
        if (!revision.lost().isEmpty()) {
            notes.add(Diagnostic.warning("%s no longer has a value in %s, from %s"
                    .formatted(
                            Wording.quote(heading),
                            Wording.count(revision.lost().size(), "period"),
                            revision.lost().get(0))));
        }
        return DataReport.cells(revision);
    }
}
