package fairweather.simulation;

import fairweather.diagnostics.Place;
import fairweather.engine.Program;
import fairweather.engine.Request;
import fairweather.estimation.EstimatedModel;
import fairweather.language.BaselineValues;
import fairweather.language.Event;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.series.Period;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A model compiled for one horizon and scenario. It serves any start, and any estimates of that model. */
public final class ForecastPlan {
    final ForecastSettings settings;
    final List<Shown> shown;
    final List<Event> events;
    final Program program;
    final AssumedPaths assumed;

    /** For the baseline's values, if the scenario reads any. It shows each, under its name. */
    final Optional<ForecastPlan> reference;

    ForecastPlan(
            EstimatedModel estimated,
            ForecastSettings settings,
            List<Shown> shown,
            List<Event> events,
            boolean wholeModel) {
        this.settings = settings.withHorizon(settings.window(estimated).length());
        this.shown = shown;
        this.events = events;
        this.assumed = new AssumedPaths(estimated, settings.scenario());
        List<Shown> read = BaselineValues.readBy(estimated.model().scenario(settings.scenario())).entrySet().stream()
                .map(entry -> new Shown(entry.getValue(), entry.getKey(), entry.getKey(), "", Place.NOWHERE))
                .toList();
        this.reference = read.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new ForecastPlan(estimated, settings.withScenario(Scenario.BASELINE), read, List.of(), false));
        // The whole model is solved for just one window, where a later change should not move even the rounding.
        Period last = settings.window(estimated).last();
        List<Scenario.Change> changes = estimated.model().changes(settings.scenario()).stream()
                .filter(change -> !wholeModel
                        || change.span()
                                .filter(span -> span.first().isAfter(last))
                                .isEmpty())
                .toList();
        this.program = Program.forDraws(
                estimated,
                new Request(
                        this.settings.horizon().orElseThrow(),
                        Stream.concat(shown.stream().map(Shown::value), assumed.outputs().stream())
                                .toList(),
                        events.stream()
                                .flatMap(event -> event.conditions().stream())
                                .toList(),
                        changes,
                        settings.staticLags(),
                        wholeModel));
    }

    /** For the model's events alone. */
    public static ForecastPlan ofEvents(EstimatedModel estimated, ForecastSettings settings) {
        return new ForecastPlan(
                estimated, settings, List.of(), estimated.model().events(), false);
    }

    /** For the model's events, and these series. */
    public static ForecastPlan ofEvents(EstimatedModel estimated, ForecastSettings settings, List<Shown> shown) {
        return new ForecastPlan(estimated, settings, shown, estimated.model().events(), false);
    }

    /** For the model's shown series alone. */
    public static ForecastPlan ofSeries(EstimatedModel estimated, ForecastSettings settings) {
        return new ForecastPlan(estimated, settings, estimated.model().shown(), List.of(), false);
    }

    public Forecast solve(EstimatedModel estimated, Period start, BasePath basePath) {
        return new Forecast(estimated, settings.withFrom(start).withBasePath(basePath), this);
    }

    /** The exogenous series that it reads, in alphabetical order. */
    public Set<String> inputs() {
        return program.inputs();
    }
}
