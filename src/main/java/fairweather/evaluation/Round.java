package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.language.Event;
import fairweather.language.ModelText;
import fairweather.language.Scenario;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A forecast that has been kept. It holds all that it came from, and is never altered.
 *
 * @param date the day that its data are as of
 * @param model a text that names no file
 * @param data as they were read
 * @param window the one that was asked for
 * @param trials how many were run
 */
@API(status = INTERNAL)
public record Round(
        String name,
        LocalDate date,
        String model,
        Dataset data,
        ProbabilitySettings settings,
        Span window,
        int trials,
        List<Chance> events,
        List<Outlook.Entry> outlook) {

    /**
     * One event, with the fullest sources drawn. A probability is NaN if no trial met its {@code given}.
     *
     * @param baseline its probability without any scenario
     */
    public record Chance(String name, String label, String definition, double probability, double baseline) {}

    public static Round of(
            String name,
            LocalDate date,
            String model,
            Dataset data,
            ProbabilitySettings settings,
            SimulationResult result) {
        Forecast forecast = result.forecast();
        List<Chance> events = new ArrayList<>();
        for (Event event : forecast.events()) {
            int index = events.size();
            double probability = result.fullest().probabilities().get(index).value();
            events.add(new Chance(
                    event.name(),
                    forecast.nameOf(event),
                    event.definition(),
                    probability,
                    result.comparison()
                            .map(own -> own.changes().get(index).baseline().value())
                            .orElse(probability)));
        }
        return new Round(
                name,
                date,
                model,
                data,
                settings,
                forecast.settings().window(forecast.estimated()),
                (int) result.trials(),
                events,
                Outlook.of(result));
    }

    public Round named(String other) {
        return new Round(other, date, model, data, settings, window, trials, events, outlook);
    }

    public Optional<Chance> event(String other) {
        return events.stream()
                .filter(event -> event.name.equalsIgnoreCase(other))
                .findFirst();
    }

    public Optional<Outlook.Entry> entry(String series, Period period) {
        return outlook.stream()
                .filter(entry -> entry.series().equals(series) && entry.period().equals(period))
                .findFirst();
    }

    public boolean hasDataOf(Round other) {
        return data.asMap().equals(other.data.asMap()) && data.months().equals(other.data.months());
    }

    /** Whether it is the same forecast, under whatever name. */
    public boolean repeats(Round other) {
        return model.equals(other.model)
                && events.equals(other.events)
                && outlook.equals(other.outlook)
                && hasDataOf(other);
    }

    ModelText text() {
        return ModelText.parse("the round “" + name + "”", model);
    }

    /** Those that give its figures again, to the digit. */
    TrialSettings replay() {
        return settings.trials()
                .withTrials(trials)
                .withSources(List.of(settings.trials().fullest()));
    }

    ForecastSettings forecast() {
        return settings.forecast().withWindow(window);
    }

    EstimatedModel estimate(CancelSignal cancel) {
        return estimate(data, window, cancel);
    }

    /** Its model, estimated on some data for some window. */
    EstimatedModel estimate(Dataset other, Span over, CancelSignal cancel) {
        return settings.withForecast(settings.forecast().withWindow(over))
                .estimates(Estimation.run(text().check(other), other, cancel), cancel);
    }

    /** As it would have been without its scenario, which takes a run if it has one. */
    public Round ofBaseline(CancelSignal cancel) {
        if (settings.forecast().scenario().equalsIgnoreCase(Scenario.BASELINE)) {
            return this;
        }
        ProbabilitySettings plain = settings.withForecast(forecast().withScenario(Scenario.BASELINE))
                .withTrials(replay());
        SimulationResult result =
                plain.run(Estimation.run(text().check(data), data, cancel), ProgressListener.none(), cancel);
        cancel.throwIfCancelled();
        return of(name, date, model, data, plain, result);
    }
}
