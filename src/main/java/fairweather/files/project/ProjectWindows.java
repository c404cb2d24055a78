package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.simulation.ForecastSettings;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** The prediction windows that a project's analyses have, and how they move on with the data. */
@API(status = INTERNAL)
public final class ProjectWindows {
    private ProjectWindows() {}

    /** With each window that starts just after the data set to follow them, so that it is not left behind when they grow. */
    public static Project keptCurrent(Project project, EstimatedModel estimated) {
        Project current = project;
        for (Analysis<?, ?> analysis : Analysis.ALL) {
            current = changed(current, analysis, window -> window.keptCurrent(estimated));
        }
        return edited(
                current,
                Analysis.TRACK_RECORD,
                track -> track.withBacktest(track.backtest().keptCurrent(estimated)));
    }

    /** With the window of one analysis changed, if it has one. */
    public static Project changed(Project project, Analysis<?, ?> analysis, UnaryOperator<ForecastSettings> change) {
        if (analysis.equals(Analysis.PROBABILITIES)) {
            return edited(
                    project,
                    Analysis.PROBABILITIES,
                    settings -> settings.withForecast(change.apply(settings.forecast())));
        }
        if (analysis.equals(Analysis.STATE_SPACE)) {
            return edited(
                    project,
                    Analysis.STATE_SPACE,
                    settings -> settings.withForecast(change.apply(settings.forecast())));
        }
        if (analysis.equals(Analysis.FORECAST_TEST)) {
            return edited(
                    project,
                    Analysis.FORECAST_TEST,
                    settings -> settings.withRivals(settings.rivals()
                            .withForecast(change.apply(settings.rivals().forecast()))));
        }
        return project;
    }

    /** An analysis that is not set up stays so, unless its settings change. */
    private static <S> Project edited(Project project, Analysis<S, ?> analysis, UnaryOperator<S> change) {
        S before = project.settings(analysis);
        S after = change.apply(before);
        return after.equals(before) ? project : project.with(analysis, after);
    }
}
