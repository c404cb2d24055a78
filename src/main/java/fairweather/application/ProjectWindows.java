package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.files.project.Analysis;
import fairweather.files.project.Project;
import fairweather.simulation.ForecastSettings;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** The prediction windows that a project's analyses have, and how they move on with the data. */
@API(status = INTERNAL)
public final class ProjectWindows {
    private ProjectWindows() {}

    /** With each window that starts just after the data set to follow them, so that it is not left behind when they grow. */
    public static Project keptCurrent(Project project, EstimatedModel estimated) {
        Project current = project;
        for (Analysis<?, ?> analysis : Analyses.SAVED) {
            current = changed(current, analysis, window -> window.keptCurrent(estimated));
        }
        return edited(
                current,
                Analyses.TRACK_RECORD,
                track -> track.withBacktest(track.backtest().keptCurrent(estimated)));
    }

    /** As it would have looked on a day, or else as it looks today. Its windows start where that day's data end. */
    public static Project asOf(Project project, Optional<LocalDate> day) {
        Project moved = project.withAsOf(day);
        for (Analysis<?, ?> analysis : Analyses.SAVED) {
            moved = changed(
                    moved,
                    analysis,
                    window -> new ForecastSettings(
                            Optional.empty(),
                            window.horizon(),
                            window.basePath(),
                            window.exogenousLags(),
                            window.staticLags(),
                            window.scenario(),
                            window.followsData()));
        }
        return moved;
    }

    /** With the window of one analysis changed, if it has one. */
    public static Project changed(Project project, Analysis<?, ?> analysis, UnaryOperator<ForecastSettings> change) {
        if (analysis.equals(Analyses.PROBABILITIES)) {
            return edited(
                    project,
                    Analyses.PROBABILITIES,
                    settings -> settings.withForecast(change.apply(settings.forecast())));
        }
        if (analysis.equals(Analyses.STATE_SPACE)) {
            return edited(
                    project,
                    Analyses.STATE_SPACE,
                    settings -> settings.withForecast(change.apply(settings.forecast())));
        }
        if (analysis.equals(Analyses.FORECAST_TEST)) {
            return edited(
                    project,
                    Analyses.FORECAST_TEST,
                    settings -> settings.withRivals(settings.rivals()
                            .withForecast(change.apply(settings.rivals().forecast()))));
        }
        return project;
    }

    /** With probabilities over so many periods, and likewise the track record if that is set up. */
    public static Project withHorizon(Project project, int periods) {
        Project changed = changed(project, Analyses.PROBABILITIES, window -> window.withHorizon(periods));
        if (!project.has(Analyses.TRACK_RECORD)) {
            return changed;
        }
        return edited(
                changed,
                Analyses.TRACK_RECORD,
                track -> track.withBacktest(track.backtest()
                        .withForecast(track.backtest().forecast().withHorizon(periods))));
    }

    /** An analysis that is not set up stays so, unless its settings change. */
    private static <S> Project edited(Project project, Analysis<S, ?> analysis, UnaryOperator<S> change) {
        S before = project.settings(analysis);
        S after = change.apply(before);
        return after.equals(before) ? project : project.with(analysis, after);
    }
}
