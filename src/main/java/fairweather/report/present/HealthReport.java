package fairweather.report.present;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.health.Finding;
import fairweather.report.Cell;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The findings of a health check, as every report gives them. */
@API(status = INTERNAL)
public final class HealthReport {
    private HealthReport() {}

    /** The report with the findings first among its notes, and as a table for scripts. Its summary counts any warnings. */
    public static Report added(Report report, List<Finding> findings) {
        boolean told = findings.stream().anyMatch(Finding::isWarning) || report.method() == Method.CHECK;
        return new Report(
                report.method(),
                report.title(),
                Stream.concat(
                                report.summary().stream(),
                                Stream.of(summary(findings, report)).filter(unused -> told))
                        .toList(),
                Stream.concat(report.tables().stream(), Stream.of(forScripts(findings)))
                        .toList(),
                report.charts(),
                Stream.concat(findings.stream().map(Finding::diagnostic), report.notes().stream())
                        .toList(),
                report.digest());
    }

    private static String summary(List<Finding> findings, Report report) {
        boolean others = report.notes().stream().anyMatch(note -> note.severity() == Diagnostic.Severity.WARNING);
        List<Finding> warnings = findings.stream().filter(Finding::isWarning).toList();
        return "Health check: "
                + (warnings.isEmpty()
                        ? (others ? "no further warnings" : "no warnings")
                        : Wording.count(warnings.size(), "warning")
                                + warnings.stream()
                                        .map(finding ->
                                                finding.check().toString().replace('-', ' '))
                                        .distinct()
                                        .collect(joining(", ", " (", ")")))
                + ".";
    }

    private static Table forScripts(List<Finding> findings) {
        return Table.forScripts(
                "health",
                "severity,check,line,finding,effect,mend",
                findings.stream()
                        .map(finding -> Cell.row(
                                finding.severity().name().toLowerCase(Locale.ROOT),
                                finding.check(),
                                finding.place().line() > 0 ? finding.place().line() : "",
                                finding.fact(),
                                finding.effect(),
                                finding.remedy()))
                        .toList());
    }
}
