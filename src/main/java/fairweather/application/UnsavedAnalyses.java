package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ReportCard;
import fairweather.evaluation.ProbabilityCurve;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.SideBySide;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.predictability.Coverage;
import fairweather.predictability.PredictabilitySettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.report.present.CheckReport;
import fairweather.report.present.CurveReport;
import fairweather.report.present.DataReport;
import fairweather.report.present.EstimationReport;
import fairweather.report.present.PredictabilityReport;
import fairweather.report.present.ShockReport;
import fairweather.report.present.SideBySideReport;
import fairweather.report.present.SolutionReport;
import fairweather.series.Dataset;
import fairweather.simulation.Drivers;
import fairweather.simulation.Forecast;
import fairweather.simulation.Impulses;
import fairweather.simulation.ShockHistory;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The analyses that a project keeps no settings for, because they have none, or are run only when asked for. */
@API(status = INTERNAL)
public final class UnsavedAnalyses {
    /** The settings of an analysis that has none. */
    public record NoSettings() {}

    /** How to test the equations, whether to print their report cards, and any restrictions to test too. */
    public record EstimateSettings(ReportCard.Settings tests, boolean cards, List<String> wald) {}

    /** One trial of a simulation's last set of sources, counted from 1. */
    public record ReplaySettings(ProbabilitySettings simulation, long trial) {}

    /** So many samples of each length, drawn from the first series' autoregression. */
    public record CoverageSettings(PredictabilitySettings predictability, List<Integer> lengths, int experiments) {}

    /** Enough to tell what a mend does to about a point. */
    private static final int CHECK_TRIALS = 10_000;

    public static final Analysis<NoSettings, Report> DATA =
            brief("data", NoSettings.class, new NoSettings(), (loaded, none) -> data(loaded));

    public static final Analysis<NoSettings, Report> CHECK =
            brief("check", NoSettings.class, new NoSettings(), (loaded, none) -> check(loaded));

    public static final Analysis<EstimateSettings, Report> ESTIMATES = brief(
            "estimates",
            EstimateSettings.class,
            new EstimateSettings(ReportCard.Settings.USUAL, false, List.of()),
            (loaded, settings) ->
                    EstimationReport.of(loaded.requireEstimates(), settings.tests, settings.cards, settings.wald));

    /** It draws nothing, so the settings' trials play no part. */
    public static final Analysis<ProbabilitySettings, Report> SOLUTION = brief(
            "solution",
            ProbabilitySettings.class,
            ProbabilitySettings.DEFAULT,
            (loaded, settings) -> SolutionReport.of(Forecast.solve(estimates(loaded, settings), settings.forecast())));

    public static final Analysis<ReplaySettings, Report> REPLAY = brief(
            "replay",
            ReplaySettings.class,
            new ReplaySettings(ProbabilitySettings.DEFAULT, 1),
            UnsavedAnalyses::replay);

    public static final Analysis<CoverageSettings, Report> COVERAGE = new Analysis<>(
            "coverage",
            CoverageSettings.class,
            new CoverageSettings(PredictabilitySettings.DEFAULT, List.of(), 500),
            UnsavedAnalyses::coverage,
            Function.identity());

    public static final Analysis<SideBySide.Settings, SideBySide> SIDE_BY_SIDE = new Analysis<>(
            "scenarios",
            SideBySide.Settings.class,
            new SideBySide.Settings(ProbabilitySettings.DEFAULT, List.of()),
            (loaded, settings, listener, cancel) ->
                    SideBySide.run(loaded.requireEstimates(), settings, listener, cancel),
            SideBySideReport::of);

    public static final Analysis<ProbabilityCurve.Settings, ProbabilityCurve> CURVE = new Analysis<>(
            "curve",
            ProbabilityCurve.Settings.class,
            new ProbabilityCurve.Settings(ProbabilitySettings.DEFAULT, Optional.empty(), Optional.empty()),
            (loaded, settings, listener, cancel) ->
                    ProbabilityCurve.run(loaded.requireEstimates(), settings, listener, cancel),
            CurveReport::of);

    public static final Analysis<Impulses.Settings, Report> SHOCKS = new Analysis<>(
            "shocks",
            Impulses.Settings.class,
            Impulses.Settings.USUAL,
            (loaded, settings, listener, cancel) -> ShockReport.of(
                    Impulses.of(loaded.requireEstimates(), settings, listener, cancel),
                    () -> ShockHistory.of(loaded.requireEstimates(), cancel)),
            Function.identity());

    private UnsavedAnalyses() {}

    /** What drives each event of a simulation, under its fullest sources. It runs the trials again. */
    public static Drivers drivers(SimulationResult result, CancelSignal cancel) {
        return Drivers.of(result, result.settings().fullest(), cancel);
    }

    /** One that is over too soon to be watched. */
    private static <S> Analysis<S, Report> brief(
            String name, Class<S> type, S defaults, BiFunction<Loaded, S, Report> work) {
        return new Analysis<>(
                name,
                type,
                defaults,
                (loaded, settings, listener, cancel) -> work.apply(loaded, settings),
                Function.identity());
    }

    private static Report check(Loaded loaded) {
        if (loaded.data().isEmpty()
                && loaded.estimated().isEmpty()
                && loaded.model().isPresent()) {
            return CheckReport.of(loaded.model().get());
        }
        EstimatedModel estimated = loaded.requireEstimates();
        TrialSettings trials = loaded.file().orElseThrow().usual(TrialSettings.DEFAULT.withTrials(CHECK_TRIALS));
        return CheckReport.of(
                estimated,
                new MendEffects(loaded, ProbabilitySettings.DEFAULT.withTrials(trials), CancelSignal.NEVER)
                        .addedTo(HealthCheck.of(estimated).findings()));
    }

    private static Report data(Loaded loaded) {
        return DataReport.of(
                loaded.requireData(),
                loaded.files().readings().stream()
                        .map(one -> one.source().location().fileName() + ": " + one.summary())
                        .toList(),
                loaded.files().notes());
    }

    private static EstimatedModel estimates(Loaded loaded, ProbabilitySettings settings) {
        EstimatedModel full = loaded.requireEstimates();
        return settings.reestimation()
                .forWindow(settings.forecast().window(full).first(), full, CancelSignal.NEVER);
    }

    private static Report replay(Loaded loaded, ReplaySettings settings) {
        TrialSettings trials = settings.simulation.trials();
        Sources sources = trials.sources().get(trials.sources().size() - 1);
        Forecast forecast =
                Forecast.forSimulation(estimates(loaded, settings.simulation), settings.simulation.forecast());
        return SolutionReport.ofTrial(
                forecast,
                new Simulation(forecast, trials).replay(sources, settings.trial),
                sources,
                settings.trial,
                trials.seed());
    }

    private static Report coverage(
            Loaded loaded, CoverageSettings settings, ProgressListener<Report> listener, CancelSignal cancel) {
        Dataset data = loaded.requireData();
        Function<List<Coverage>, Report> report =
                found -> PredictabilityReport.ofCoverage(settings.predictability, data.frequency(), found);
        return report.apply(Coverage.run(
                settings.predictability,
                data,
                settings.lengths,
                settings.experiments,
                (done, total, snapshot) -> listener.advanced(done, total, () -> report.apply(List.of())),
                cancel));
    }
}
