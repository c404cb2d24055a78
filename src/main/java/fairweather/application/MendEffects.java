package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.project.Loaded;
import fairweather.health.Finding;
import fairweather.health.Mend;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastPlan;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How far each mend moves the probabilities, found by running the model with it and without it on the same draws. */
@API(status = INTERNAL)
public final class MendEffects {
    /** Each costs an estimation and a run. */
    private static final int MOST_MENDS = 4;

    private static final int MOST_NAMED = 3;

    /** A smaller change in a probability is not worth a reader's while. */
    private static final double NOTICEABLE = 0.005;

    private final Loaded loaded;
    private final ProbabilitySettings settings;
    private final CancelSignal cancel;
    private @Nullable SimulationResult before;

    public MendEffects(Loaded loaded, ProbabilitySettings settings, CancelSignal cancel) {
        TrialSettings trials = settings.trials().counted();
        this.loaded = loaded;
        this.settings = settings.withTrials(trials.withSources(List.of(trials.fullest()))
                .withTrials(Math.min(trials.trials(), TrialSettings.DEFAULT.trials())));
        this.cancel = cancel;
    }

    /** The findings, with the remedy of each of the first few warnings saying what its first mend would do. */
    public List<Finding> addedTo(List<Finding> findings) {
        List<Finding> told = new ArrayList<>();
        int measured = 0;
        for (Finding finding : findings) {
            boolean wanted = finding.isWarning() && !finding.mends().isEmpty() && measured < MOST_MENDS;
            measured += wanted ? 1 : 0;
            told.add(
                    wanted
                            ? of(finding.mends().get(0))
                                    .map(finding::withOutcome)
                                    .orElse(finding)
                            : finding);
        }
        return told;
    }

    /** "takes Recession from 44.0% to 100.0%"; empty if there are no events, or either model cannot be run. */
    public Optional<String> of(Mend mend) {
        try {
            EstimatedModel estimated = loaded.requireEstimates();
            if (estimated.model().events().isEmpty()) {
                return Optional.empty();
            }
            if (before == null) {
                before = run(estimated, settings);
            }
            return Optional.of(describe(before, mended(mend, estimated)));
        } catch (ProblemException unsolved) {
            // The mended model's own run will say why.
            return Optional.empty();
        }
    }

    private SimulationResult mended(Mend mend, EstimatedModel estimated) {
        if (mend instanceof Mend.Edit edit) {
            ModelText old = loaded.file().orElseThrow().text();
            ModelText text = loaded.parse(edit.change().apply(ModelText.parse("", old.text())));
            Model model = text.check(loaded.given());
            return run(
                    Loader.basis(text).equals(Loader.basis(old))
                            ? estimated.withModel(model)
                            : Estimation.run(model, loaded.given(), cancel),
                    settings);
        }
        return run(
                estimated,
                mend instanceof Mend.FollowData
                        ? settings.withForecast(settings.forecast().followingData(estimated))
                        : settings.withTrials(settings.trials().withRejectExplosive(true)));
    }

    private SimulationResult run(EstimatedModel full, ProbabilitySettings chosen) {
        Period start = chosen.forecast().window(full).first();
        EstimatedModel estimated = chosen.reestimation().forWindow(start, full, cancel);
        Forecast forecast = ForecastPlan.ofEvents(estimated, chosen.forecast())
                .solve(estimated, start, chosen.forecast().basePath());
        SimulationResult result = new Simulation(forecast, chosen.trials()).run(ProgressListener.none(), cancel);
        cancel.throwIfCancelled();
        return result;
    }

    private static String describe(SimulationResult before, SimulationResult after) {
        Map<String, Double> later = new HashMap<>();
        for (int i = 0; i < after.forecast().events().size(); i++) {
            later.put(
                    after.forecast().events().get(i).name(),
                    after.fullest().probabilities().get(i).value());
        }
        record Move(String label, double from, double to) {}
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < before.forecast().events().size(); i++) {
            Event event = before.forecast().events().get(i);
            moves.add(new Move(
                    before.forecast().nameOf(event),
                    before.fullest().probabilities().get(i).value(),
                    later.getOrDefault(event.name(), Double.NaN)));
        }
        List<String> largest = moves.stream()
                .filter(move -> Math.abs(move.to - move.from) >= NOTICEABLE)
                .sorted(Comparator.comparingDouble((Move move) -> -Math.abs(move.to - move.from))
                        .thenComparing(Move::label))
                .limit(MOST_NAMED)
                .map(move -> "“%s” from %s to %s"
                        .formatted(move.label, Decimals.percent(move.from, 1), Decimals.percent(move.to, 1)))
                .toList();
        return largest.isEmpty() ? "moves no probability by half a point" : "takes " + Wording.list(largest);
    }
}
