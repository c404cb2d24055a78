package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.report.briefing.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;

/**
 * What came of running a project's analyses. One that fails does not cost the others their reports.
 *
 * @param reports by the names of their analyses, in the order of the whole report
 * @param failures of the analyses that have no report, by name
 */
@API(status = INTERNAL)
public record ProjectReport(Loaded loaded, Map<String, Report> reports, Map<String, Throwable> failures) {
    /** All that a report could hold: the analyses that are set up, then the estimates; or else just the data. */
    public static List<Analysis<?, ?>> possible(Project project) {
        List<Analysis<?, ?>> all =
                new ArrayList<>(Analyses.SAVED.stream().filter(project::has).toList());
        all.replaceAll(analysis ->
                analysis.equals(Analyses.PROBABILITIES) ? Rounds.analysis(project.rounds(), made -> {}) : analysis);
        project.model().ifPresent(unused -> all.add(UnsavedAnalyses.ESTIMATES));
        return all.isEmpty() ? List.of(UnsavedAnalyses.DATA) : all;
    }

    /** Those of the possible ones that the user has not left out. */
    public static List<Analysis<?, ?>> chosen(Project project) {
        return possible(project).stream()
                .filter(analysis -> !project.leftOut().contains(analysis.name()))
                .toList();
    }

    /** As its screen is called: "Track record", for {@code track-record}. */
    public static String title(String analysis) {
        return analysis.equals(Analyses.FORECAST_TEST.name())
                ? "Forecast tests"
                : Wording.capitalised(analysis.replace('-', ' '));
    }

    /**
     * Runs each of the analyses anew.
     *
     * @throws BadInputException if there are none
     * @throws CancellationException if it is cancelled
     */
    public static ProjectReport run(
            Project project, List<Analysis<?, ?>> analyses, Loaded loaded, CancelSignal cancel) {
        if (analyses.isEmpty()) {
            throw new BadInputException("the project leaves every analysis out of its report");
        }
        Map<String, Report> reports = new LinkedHashMap<>();
        Map<String, Throwable> failures = new LinkedHashMap<>();
        for (Analysis<?, ?> analysis : analyses) {
            try {
                reports.put(analysis.name(), reportOf(analysis, project, loaded, cancel));
            } catch (CancellationException stopped) {
                throw stopped;
            } catch (RuntimeException | Error failure) {
                failures.put(analysis.name(), failure);
            }
        }
        return new ProjectReport(loaded, reports, failures);
    }

    /** Runs one analysis with the project's settings, and applies the user's edits to its charts. */
    public static <S> Report reportOf(Analysis<S, ?> analysis, Project project, Loaded loaded, CancelSignal cancel) {
        return analysis.report(loaded, project.settings(analysis), ProgressListener.none(), cancel)
                .withCaptions(project.captions())
                .mapCharts(project.design()::applyTo);
    }

    /** Makes the parts of a briefing that wait for a reader, while the run that may be cancelled is still under way. */
    public ProjectReport withPartsMade() {
        Map<String, Report> made = new LinkedHashMap<>(reports);
        made.replaceAll((name, report) -> report.withPartsMade());
        return new ProjectReport(loaded, made, failures);
    }

    /** An error for each cause of failure, which names the analyses that it cost. */
    public List<Diagnostic> omissions() {
        Map<Diagnostic, List<String>> byCause = new LinkedHashMap<>();
        failures.forEach((analysis, failure) -> ProblemException.explain(failure)
                .forEach(cause -> byCause.computeIfAbsent(cause, unused -> new ArrayList<>())
                        .add(Wording.quote(title(analysis)))));
        return byCause.entrySet().stream()
                .map(entry -> !entry.getKey().isError()
                        ? entry.getKey()
                        : Diagnostic.error(
                                entry.getKey().place(),
                                "%s could not be run: %s"
                                        .formatted(
                                                Wording.list(entry.getValue()),
                                                entry.getKey().message())))
                .toList();
    }

    /** What a briefing is made from. It opens by saying what could not be run. */
    public Material material() {
        return new Material(
                Origins.of(
                        loaded,
                        loaded.file().isEmpty() && reports.size() == 1
                                ? reports.values().iterator().next().title()
                                : loaded.title(),
                        omissions()),
                reports);
    }
}
