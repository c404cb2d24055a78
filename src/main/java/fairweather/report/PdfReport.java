package fairweather.report;

import fairweather.diagnostics.Diagnostic;
import fairweather.report.write.PageFlow;
import fairweather.report.write.PdfPages;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Several reports as one PDF.
 *
 * @param model the text that the results come from; may be empty
 * @param notices what the reader must know first, such as that an analysis could not be run
 */
public record PdfReport(String title, List<Report> reports, String model, List<Diagnostic> notices) {
    /** With no notices. */
    public PdfReport(String title, List<Report> reports, String model) {
        this(title, reports, model, List.of());
    }

    public void write(OutputStream out) throws IOException {
        try (PdfPages pages = new PdfPages(title)) {
            PageFlow flow = new PageFlow(pages);
            flow.heading(title, 26);
            for (Diagnostic notice : notices) {
                flow.paragraph(notice.sentence());
            }
            for (Report report : reports) {
                section(report, flow);
            }
            if (!model.isBlank()) {
                flow.heading("The model", 19);
                for (String line : model.lines().toList()) {
                    flow.smallPrint(line);
                }
            }
            pages.save(out);
        }
    }

    private static void section(Report report, PageFlow flow) throws IOException {
        flow.heading(report.method().title(), 19);
        for (String line : report.summary()) {
            flow.paragraph(line);
        }
        // A warning must be read before the figures that it casts doubt on.
        Map<Boolean, List<Diagnostic>> notes = report.notes().stream()
                .collect(Collectors.partitioningBy(note -> note.severity() == Diagnostic.Severity.NOTE));
        for (Diagnostic warning : notes.getOrDefault(false, List.of())) {
            flow.paragraph("Warning. " + warning.sentence());
        }
        for (Chart chart : report.charts()) {
            flow.chart(chart);
        }
        for (Table table : report.tables()) {
            if (table.audience() == Table.Audience.PEOPLE && !table.rows().isEmpty()) {
                flow.table(table);
            }
        }
        flow.heading("Method and notes", 14);
        flow.paragraph(report.method().description());
        for (Diagnostic note : notes.getOrDefault(true, List.of())) {
            flow.paragraph(note.sentence());
        }
    }
}
