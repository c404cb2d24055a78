package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEstimator;
import fairweather.estimation.ModelKind;
import fairweather.health.HealthCheck;
import fairweather.language.Event;
import fairweather.language.Scenario;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastPlan;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Section 3.3 of Fair (1993): a stochastic simulation from every starting period, beside what happened. */
public final class Backtest {
    /** A model with one set of sources. */
    private record Contender(
            String name, EstimatedModel estimated, ForecastPlan plan, Sources sources, BasePath basePath) {
        boolean isConditional() {
            return basePath != BasePath.PREDICTED
                    && !ExogenousEstimator.uncertain(estimated, plan.inputs()).isEmpty();
        }
    }

    /** What a contender gave for one window: a probability for each of its events, or the reason for none. */
    private record Attempt(List<Probability> probabilities, Optional<ProblemException> problem) {}

    private final EstimatedModel estimated;
    private final BacktestSettings settings;
    private final Span starts;
    private final int horizon;
    private final List<Contender> contenders = new ArrayList<>();
    private final List<Series> outcomes;
    private final List<String> conditional;

    /** Compiles the model, and estimates the benchmark. */
    public Backtest(EstimatedModel estimated, BacktestSettings settings) {
        if (estimated.model().events().isEmpty()) {
            throw new BadInputException("a backtest needs an event; add one, such as slump = any(growth(y) < 0)");
        }
        this.estimated = estimated;
        this.settings = settings;
        this.starts = settings.starts(estimated);
        this.horizon = settings.forecast().window(estimated).length();
        ForecastSettings forecast = settings.forecast().withHorizon(horizon);
        ForecastPlan plan = ForecastPlan.ofEvents(estimated, forecast);
        settings.trials()
                .sources()
                .forEach(sources -> contenders.add(
                        new Contender(sources.toString(), estimated, plan, sources, settings.basePath(sources))));
        settings.benchmark()
                .map(series -> Autoregression.of(estimated, series))
                .ifPresent(benchmark -> contenders.add(new Contender(
                        Autoregression.NAME,
                        benchmark,
                        ForecastPlan.ofEvents(benchmark, forecast.withScenario(Scenario.BASELINE)),
                        Sources.parse("u"),
                        BasePath.AUTOMATIC)));
        this.conditional = contenders.stream()
                .filter(Contender::isConditional)
                .map(Contender::name)
                .toList();
        Span known = starts.hull(ModelKind.of(estimated).longSample().hull());
        this.outcomes = estimated.model().events().stream()
                .map(event -> estimated.history().outcomes(event, known, horizon))
                .toList();
    }

    /**
     * Runs the windows in order, several at a time. One that fails is recorded and passed over.
     *
     * @return those that had finished, if it is cancelled
     */
    public TrackRecord run(ProgressListener<TrackRecord> listener, CancelSignal cancel) {
        settings.trials().announce(starts.length());
        List<List<Attempt>> windows = new ArrayList<>();
        int threads = Math.min(settings.trials().threads(), starts.length());
        TrialSettings trials = settings.trials().withThreads(settings.trials().threads() / threads);
        Pipeline.inOrder(
                threads,
                starts.length(),
                index -> window(starts.get(index), trials, cancel),
                window -> {
                    windows.add(window);
                    listener.advanced(windows.size(), starts.length(), () -> snapshot(windows));
                },
                cancel);
        if (windows.size() == starts.length()
                && windows.stream()
                        .flatMap(List::stream)
                        .allMatch(attempt -> attempt.problem().isPresent())) {
            throw windows.get(0).get(0).problem().orElseThrow();
        }
        return snapshot(windows);
    }

    private List<Attempt> window(Period start, TrialSettings trials, CancelSignal cancel) {
        IdentityHashMap<EstimatedModel, EstimatedModel> known = new IdentityHashMap<>();
        List<Attempt> attempts = new ArrayList<>();
        for (Contender contender : contenders) {
            try {
                EstimatedModel then = known.computeIfAbsent(
                        contender.estimated(), full -> settings.reestimation().before(start, full, cancel));
                // Predicted paths need nothing from the window, so they are given nothing from it but static lags.
                EstimatedModel seen = contender.basePath() == BasePath.PREDICTED
                                && !settings.forecast().staticLags()
                        ? then
                        : then.withHistory(contender.estimated().history());
                Forecast forecast = contender.plan().solve(seen, start, contender.basePath());
                SimulationResult result = new Simulation(forecast, trials.withSources(List.of(contender.sources())))
                        .run(ProgressListener.none(), cancel);
                cancel.throwIfCancelled();
                attempts.add(new Attempt(result.fullest().probabilities(), Optional.empty()));
            } catch (ProblemException problem) {
                attempts.add(new Attempt(List.of(), Optional.of(problem)));
            }
        }
        return attempts;
    }

    private TrackRecord snapshot(List<List<Attempt>> windows) {
        List<TrackRecord.Skipped> skipped = new ArrayList<>();
        for (int window = 0; window < windows.size(); window++) {
            for (int i = 0; i < contenders.size(); i++) {
                Optional<ProblemException> problem = windows.get(window).get(i).problem();
                if (problem.isPresent()) {
                    skipped.add(new TrackRecord.Skipped(
                            starts.get(window),
                            contenders.get(i).name(),
                            problem.get().diagnostics().get(0).message()));
                }
            }
        }
        String method = "%s a window, seed %s, %s"
                .formatted(
                        Wording.count(settings.trials().trials(), "trial"),
                        settings.trials().seed(),
                        (conditional.isEmpty()
                                        ? settings.reestimation().description()
                                        : settings.reestimation().description(Wording.list(conditional)))
                                + (settings.forecast().staticLags()
                                        ? "; static, so each period knows the outcomes before it, which the constant does not"
                                        : ""));
        return new TrackRecord(
                estimated.model().title(),
                method,
                starts,
                windows.size(),
                horizon,
                settings.reestimation().isOutOfSample(),
                IntStream.range(0, outcomes.size())
                        .mapToObj(event -> record(event, windows))
                        .toList(),
                skipped,
                Optional.of(new HealthCheck(
                        estimated,
                        settings.forecast().withFrom(starts.last()).withHorizon(horizon),
                        Optional.of(settings.trials()),
                        HealthCheck.Scope.EVERY_WINDOW)));
    }

    private EventRecord record(int index, List<List<Attempt>> windows) {
        Event event = estimated.model().events().get(index);
        Series happened = outcomes.get(index);
        List<Track> tracks = new ArrayList<>();
        for (int i = 0; i < contenders.size(); i++) {
            int own = contenders.get(i).estimated().model().events().indexOf(event);
            List<Prediction> predictions = new ArrayList<>();
            for (int window = 0; own >= 0 && window < windows.size(); window++) {
                List<Probability> found = windows.get(window).get(i).probabilities();
                if (!found.isEmpty() && found.get(own).basis() > 0) {
                    Probability p = found.get(own);
                    predictions.add(new Prediction(
                            starts.get(window),
                            p.value(),
                            p.basis(),
                            p.failed(),
                            EventRecord.outcome(happened, starts.get(window))));
                }
            }
            if (own >= 0) {
                tracks.add(new Track(
                        contenders.get(i).name(),
                        predictions,
                        conditional.contains(contenders.get(i).name())));
            }
        }
        return settings.reestimation().isOutOfSample()
                ? EventRecord.of(
                        event.name(), event.label(), happened, tracks, start -> frequencyBefore(start, happened))
                : EventRecord.inSample(event.name(), event.label(), happened, tracks);
    }

    /** Over the windows of the estimation sample that had ended by then. */
    private double frequencyBefore(Period start, Series happened) {
        int available = start.since(ModelKind.of(estimated).longSample().hull().first());
        int periods = Math.min(available, settings.reestimation().periods());
        return periods < horizon
                ? Double.NaN
                : Arrays.stream(happened.values(new Span(start.plus(-periods), start.plus(-horizon))))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }
}
