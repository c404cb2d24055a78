package fairweather.report;

import fairweather.diagnostics.Diagnostic;
import fairweather.report.briefing.Material;
import fairweather.report.design.Design;
import fairweather.report.write.BriefingFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Several reports as one PDF.
 *
 * @param model the text that the results come from; may be empty
 * @param notices what the reader must know first, such as that an analysis could not be run
 * @deprecated compose a briefing, which can also be written for Word or PowerPoint
 */
@Deprecated
public record PdfReport(String title, List<Report> reports, String model, List<Diagnostic> notices) {
    /** With no notices. */
    public PdfReport(String title, List<Report> reports, String model) {
        this(title, reports, model, List.of());
    }

    public void write(OutputStream out) throws IOException {
        Map<String, Report> named = new LinkedHashMap<>();
        reports.forEach(report -> named.put(Integer.toString(named.size()), report));
        BriefingFormat.PDF.write(
                new Material(new Material.Origin(title, List.of(), model, notices), named).briefing(Design.USUAL), out);
    }
}
