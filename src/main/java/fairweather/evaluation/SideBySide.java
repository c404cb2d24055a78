package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Model;
import fairweather.language.Scenario;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.simulation.Forecast;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Several scenarios, each against the baseline on the same draws.
 *
 * @param results of those that have been run, of which there is at least one
 */
@API(status = API.Status.INTERNAL)
public record SideBySide(List<SimulationResult> results, List<Diagnostic> notes) {
    /** With no scenarios named, all the model's are run. */
    public record Settings(ProbabilitySettings simulation, List<String> scenarios) {}

    /** A scenario that cannot be solved is left out, with a warning. */
    public static SideBySide run(
            EstimatedModel full, Settings settings, ProgressListener<SideBySide> listener, CancelSignal cancel) {
        Model model = full.model();
        List<Scenario> scenarios = (settings.scenarios.isEmpty()
                        ? model.scenarios().stream()
                        : settings.scenarios.stream().map(model::scenario))
                .filter(one -> !one.isBaseline())
                .distinct()
                .toList();
        EstimatedModel estimated = settings.simulation.estimates(full, cancel);
        List<SimulationResult> results = new ArrayList<>();
        List<Diagnostic> notes = new ArrayList<>();
        Supplier<SideBySide> snapshot = () -> new SideBySide(
                List.copyOf(results),
                Stream.concat(notesOn(results).stream(), notes.stream()).toList());
        for (Scenario scenario : scenarios) {
            try {
                Forecast forecast = Forecast.forSimulation(
                        estimated, settings.simulation.forecast().withScenario(scenario.name()));
                SimulationResult result = new Simulation(forecast, settings.simulation.fullestAlone())
                        .againstBaseline()
                        .run(ProgressListener.none(), cancel);
                cancel.throwIfCancelled();
                results.add(result);

                listener.advanced(scenarios.indexOf(scenario) + 1, scenarios.size(), snapshot);
            } catch (ProblemException unsolved) {
                notes.add(Diagnostic.warning(
                        unsolved.diagnostics().get(0).place(),
                        under(scenario) + unsolved.diagnostics().get(0).message()));
            }
        }
        if (results.isEmpty()) {
            throw new BadInputException(Stream.concat(
                            Stream.of(Diagnostic.error(
                                    Place.NOWHERE, "there is no scenario that can be set beside the baseline")),
                            notes.stream())
                    .toList());
        }
        return snapshot.get();
    }

    /** What holds under every scenario is said once. */
    private static List<Diagnostic> notesOn(List<SimulationResult> results) {
        List<List<Diagnostic>> all =
                results.stream().map(SimulationResult::notes).toList();
        Set<Diagnostic> notes = new LinkedHashSet<>();
        for (int i = 0; i < all.size(); i++) {
            String context = under(results.get(i).forecast().scenario());
            for (Diagnostic note : all.get(i)) {
                if (!bearsOnComparison(note)) {
                    continue;
                }
                boolean shared = all.size() > 1 && all.stream().allMatch(others -> others.contains(note));
                notes.add(
                        shared
                                ? note
                                : new Diagnostic(
                                        note.severity(), note.place(), context + note.message(), note.topic()));
            }
        }
        return List.copyOf(notes);
    }

    /** The warnings, and the notes that say what the question was. */
    static boolean bearsOnComparison(Diagnostic note) {
        return note.severity() != Diagnostic.Severity.NOTE
                || note.topic() == Diagnostic.Topic.START
                || note.topic() == Diagnostic.Topic.CLAUSE;
    }

    private static String under(Scenario scenario) {
        return "under " + Wording.quote(scenario.name()) + ", ";
    }
}
