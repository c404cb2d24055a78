package fairweather.files.project;

import fairweather.application.Analyses;
import fairweather.application.ProjectReport;
import fairweather.progress.CancelSignal;
import fairweather.report.Report;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Lets the released members of this package reach the code that now runs things.
 *
 * @deprecated only for members that are deprecated themselves
 */
@Deprecated
final class ReleasedRuns {
    private ReleasedRuns() {}

    /** The real one is looked up on first use, since it cannot be made until {@link Analysis} has been initialised. */
    static <S, R> Analysis<S, R> forwarding(SettingsKey<S> key) {
        return Analysis.of(
                key,
                (loaded, settings, listener, cancel) ->
                        ReleasedRuns.<S, R>real(key).run(loaded, settings, listener, cancel),
                (result, cancel) -> ReleasedRuns.<S, R>real(key).presenter().present(result, cancel));
    }

    @SuppressWarnings("unchecked") // A key belongs to one analysis, whose types the caller declares.
    private static <S, R> Analysis<S, R> real(SettingsKey<S> key) {
        return (Analysis<S, R>) Analyses.SAVED.stream()
                .filter(analysis -> analysis.name().equals(key.name()))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, Report> reports(Project project, Loaded loaded, CancelSignal cancel) {
        Map<String, Report> reports = new LinkedHashMap<>();
        for (Analysis<?, ?> analysis : ProjectReport.chosen(project)) {
            reports.put(analysis.name(), ProjectReport.reportOf(analysis, project, loaded, cancel));
        }
        return reports;
    }
}
