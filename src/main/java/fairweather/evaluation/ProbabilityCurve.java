package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.BaselineValues;
import fairweather.language.Model;
import fairweather.language.Scenario;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastPlan;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Each event's probability against the size of a scenario, on the same draws at every size.
 *
 * @param points those that have been run, in the order of their sizes
 */
@API(status = API.Status.INTERNAL)
public record ProbabilityCurve(
        Forecast forecast, Settings settings, ScenarioSize size, List<Point> points, List<Diagnostic> notes) {
    private static final int INTERVALS = 10;

    /** The sizes are as {@link ScenarioSize} tells them. An end that is absent is zero, or twice the scenario. */
    public record Settings(ProbabilitySettings simulation, Optional<Double> from, Optional<Double> to) {}

    /** The probabilities are in the order of the events. */
    public record Point(double size, List<Probability> probabilities) {}

    /** A size that cannot be solved is left out, with a warning. */
    public static ProbabilityCurve run(
            EstimatedModel full, Settings settings, ProgressListener<ProbabilityCurve> listener, CancelSignal cancel) {
        ForecastSettings window = settings.simulation.forecast();
        EstimatedModel estimated = settings.simulation.estimates(full, cancel);
        Model model = estimated.model();
        Scenario scenario = model.scenario(window.scenario());
        if (scenario.isBaseline() || model.events().isEmpty()) {
            throw new BadInputException("a probability curve needs an event, and a scenario other than the baseline");
        }
        ScenarioSize size = ScenarioSize.of(scenario, model);
        double from = settings.from.orElse(0.0);
        double to = settings.to.orElse(2 * size.written());
        if (!(Math.abs(to - from) > 0)) {
            throw new BadInputException("a probability curve needs two different sizes to run between");
        }
        Forecast written = Forecast.forSimulation(estimated, window);
        TrialSettings trials = settings.simulation.fullestAlone();
        List<Point> points = new ArrayList<>();
        List<Diagnostic> notes = new ArrayList<>(
                written.notes().stream().filter(SideBySide::bearsOnComparison).toList());
        Supplier<ProbabilityCurve> snapshot =
                () -> new ProbabilityCurve(written, settings, size, List.copyOf(points), List.copyOf(notes));
        for (int i = 0; i <= INTERVALS; i++) {
            double amount = Double.parseDouble(
                    Decimals.brief((Math.min(from, to) * (INTERVALS - i) + Math.max(from, to) * i) / INTERVALS));
            String context = "at a size of " + Decimals.brief(amount) + ", ";
            try {
                EstimatedModel scaled = estimated.withModel(
                        model.withScenario(BaselineValues.scaled(scenario, amount / size.written(), model)));
                SimulationResult result = new Simulation(
                                ForecastPlan.ofEvents(scaled, window)
                                        .solve(scaled, written.window().first(), window.basePath()),
                                trials)
                        .run(ProgressListener.none(), cancel);
                cancel.throwIfCancelled();
                points.add(new Point(amount, result.fullest().probabilities()));

                if (result.hasRunaways()) {
                    notes.add(Diagnostic.warning(
                            context + Wording.count(result.fullest().failed(), "trial")
                                    + " did not solve, which may bias the curve"));
                }
            } catch (ProblemException unsolved) {
                notes.add(Diagnostic.warning(
                        context + unsolved.diagnostics().get(0).message()));
            }
            listener.advanced(i + 1, INTERVALS + 1, snapshot);
        }
        points.stream()
                .flatMap(point -> point.probabilities().stream())
                .filter(Probability::restsOnFewTrials)
                .mapToLong(Probability::basis)
                .min()
                .ifPresent(fewest -> notes.add(Diagnostic.warning(
                        "a probability on the curve rests on only " + Wording.count(fewest, "trial"))));
        return snapshot.get();
    }
}
