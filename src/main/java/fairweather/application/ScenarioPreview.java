package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.files.project.Loaded;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.present.PathFormat;
import fairweather.series.Dataset;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** A scenario that is being edited, solved with every error at zero.
 *
 * @param baseline by each series' expression; empty if it cannot be solved
 * @param scenario likewise
 * @param notices why not, or what casts doubt on it
 */
@API(status = INTERNAL)
public record ScenarioPreview(
        Map<String, SolvedSeries> baseline, Map<String, SolvedSeries> scenario, List<Diagnostic> notices) {
    /** The text is the whole model's, with the scenario in it. The subjects are solved for as well as the shown series. */
    public static ScenarioPreview of(
            EstimatedModel estimated, Loaded loaded, ForecastSettings settings, String text, List<String> subjects) {
        Map<String, SolvedSeries> baseline = Map.of();
        try {
            baseline = byExpression(solve(estimated, settings.withScenario(Scenario.BASELINE), subjects));
            ModelText parsed = loaded.parse(text);
            Dataset data = loaded.given();
            Model model = parsed.check(data);
            // A parameter that a scenario sets is a series to the solver, which earlier estimates do not have.
            boolean same = parsed.variableParameters().stream()
                    .allMatch(estimated.history().data()::has);
            Forecast forecast =
                    solve(same ? estimated.withModel(model) : Estimation.run(model, data), settings, subjects);
            return new ScenarioPreview(
                    baseline,
                    byExpression(forecast),
                    forecast.notes().stream()
                            .filter(note -> note.severity() != Diagnostic.Severity.NOTE
                                    && !estimated.notes().contains(note))
                            .toList());
        } catch (ProblemException problem) {
            return new ScenarioPreview(baseline, Map.of(), problem.diagnostics());
        }
    }

    private static Forecast solve(EstimatedModel estimated, ForecastSettings settings, List<String> subjects) {
        Model model = estimated.model();
        List<Shown> shown = new ArrayList<>(model.showingMeasures().shown());
        subjects.stream()
                .distinct()
                .filter(subject ->
                        shown.stream().noneMatch(one -> one.value().toString().equals(subject)))
                .forEach(subject -> shown.add(model.parseShown("", subject)));
        return Forecast.forSimulation(estimated.withModel(model.showing(shown).withEvents(List.of())), settings);
    }

    private static Map<String, SolvedSeries> byExpression(Forecast forecast) {
        Map<String, SolvedSeries> all = new LinkedHashMap<>();
        forecast.series().forEach(one -> all.putIfAbsent(one.shown().value().toString(), one));
        return all;
    }

    public Chart chart(SolvedSeries plain) {
        double[] x = Layer.indices(plain.solution().span().reachingBack(1));
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.SOLID, plain.actual(), PathFormat.withHistory(plain)),
                new Layer.Line(
                        "Baseline",
                        Ink.palette(1),
                        Layer.Style.DASH_DOTTED,
                        x,
                        PathFormat.fromLastActual(plain, plain.solution().values()))));
        Optional.ofNullable(scenario.get(plain.shown().value().toString()))
                .ifPresent(own -> layers.add(new Layer.Line(
                        "Scenario",
                        Ink.palette(0),
                        Layer.Style.SOLID,
                        x,
                        PathFormat.fromLastActual(own, own.solution().values()))));
        return new Chart(
                "scenario-preview",
                plain.shown().label(),
                PathFormat.unitsAnd(plain.shown(), "with every error at zero"),
                "",
                new Scale.Calendar(plain.solution().span().frequency()),
                new Scale.Linear(""),
                layers);
    }
}
