package fairweather.accuracy;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Model;
import fairweather.language.Shown;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import java.util.List;
import java.util.Optional;

/**
 * A model's forecast beside other people's and beside history, as in Hamilton's comment on Fair (1993).
 *
 * @param series an expression; by default the first that the model shows
 * @param file the name of a data file with a column for each forecaster, and {@code NAME_se} for any standard errors
 */
public record RivalTest(
        ForecastSettings forecast, TrialSettings trials, Optional<String> series, Optional<String> file) {
    public static final RivalTest DEFAULT = new RivalTest(
            ForecastSettings.DEFAULT, TrialSettings.DEFAULT.withSources("uce"), Optional.empty(), Optional.empty());

    private static final String STANDARD_ERROR = "_se";
    private static final int MOST_RIVALS = 12;

    public RivalForecasts run(
            EstimatedModel estimated,
            Optional<Dataset> outside,
            ProgressListener<Accuracy> listener,
            CancelSignal cancel) {
        Model model = estimated.model();
        Shown typed = series.map(text -> model.parseShown("the series", text))
                .orElse(model.shown().get(0));
        Shown shown = model.shown().stream()
                .filter(own -> own.value().toString().equals(typed.value().toString()))
                .findFirst()
                .orElse(typed);
        Forecast solved = Forecast.forSimulation(
                estimated.withModel(model.showing(List.of(shown)).withEvents(List.of())), forecast);
        List<RivalForecasts.Rival> rivals =
                outside.map(data -> rivals(data, solved.window())).orElse(List.of());
        return new RivalForecasts(
                new Simulation(solved, trials)
                        .run(
                                (done, total, snapshot) -> listener.advanced(
                                        done, total, () -> new RivalForecasts(snapshot.get(), rivals)),
                                cancel),
                rivals);
    }

    private List<RivalForecasts.Rival> rivals(Dataset data, Span window) {
        List<RivalForecasts.Rival> rivals = data.names().stream()
                .filter(name -> !name.endsWith(STANDARD_ERROR)
                        && window.periods().stream().anyMatch(data.get(name)::has))
                .map(name ->
                        new RivalForecasts.Rival(data.label(name), data.get(name), data.get(name + STANDARD_ERROR)))
                .toList();
        if (rivals.isEmpty() || rivals.size() > MOST_RIVALS) {
            throw new BadInputException(
                    Place.of(file.orElse("")),
                    rivals.isEmpty()
                            ? "its forecasts cover " + data.span() + ", and none is for the window, " + window
                            : "this has " + rivals.size() + " series, and a file of outside forecasts may have at most "
                                    + MOST_RIVALS);
        }
        return rivals;
    }

    public RivalTest withForecast(ForecastSettings other) {
        return new RivalTest(other, trials, series, file);
    }

    public RivalTest withTrials(TrialSettings other) {
        return new RivalTest(forecast, other, series, file);
    }

    public RivalTest withSeries(Optional<String> other) {
        return new RivalTest(forecast, trials, other, file);
    }

    public RivalTest withFile(Optional<String> other) {
        return new RivalTest(forecast, trials, series, other);
    }
}
