package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.engine.Request;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A model compiled for one horizon and scenario. It serves any start, and any estimates of that model. */
public final class ForecastPlan {
    final List<Shown> shown;
    final List<Event> events;
    final boolean wholeModel;
    private final ForecastSettings settings;

    /** One program serves nearly every start. Dates in an event or an assumption may call for another. */
    private final Map<Request, Program> programs;

    private Set<String> inputs = Set.of();

    private ForecastPlan(
            ForecastSettings settings,
            List<Shown> shown,
            List<Event> events,
            boolean wholeModel,
            Map<Request, Program> programs) {
        this.settings = settings;
        this.shown = shown;
        this.events = events;
        this.wholeModel = wholeModel;
        this.programs = programs;
    }

    /** A plan that compiles nothing until it is solved. */
    ForecastPlan(ForecastSettings settings, List<Shown> shown, List<Event> events, boolean wholeModel) {
        this(settings, shown, events, wholeModel, new ConcurrentHashMap<>());
    }

    private static ForecastPlan compiled(
            EstimatedModel estimated, ForecastSettings settings, List<Shown> shown, List<Event> events) {
        Span window = settings.window(estimated);
        ForecastPlan plan = new ForecastPlan(settings.withHorizon(window.length()), shown, events, false);
        List<Expr> assumed = estimated.model().applying(settings.scenario()).stream()
                .flatMap(scenario -> scenario.assumptions().stream())
                .flatMap(assumption -> Stream.of(assumption.subject(), assumption.value()))
                .toList();
        List<Scenario.Change> changes = estimated.model().changes(settings.scenario());
        Stream<Expr> losses = changes.stream()
                .filter(change -> change.kind() == Scenario.Kind.STEER)
                .map(Scenario.Change::value);
        plan.inputs = plan.program(
                        estimated,
                        window,
                        window,
                        changes.stream()
                                .filter(change ->
                                        change.kind() == Scenario.Kind.SET || change.kind() == Scenario.Kind.ADJUST)
                                .map(change -> estimated.model().expectations().isPresent()
                                        ? change.with(
                                                change.value(), change.span().or(() -> Optional.of(window)))
                                        : change)
                                .toList(),
                        Stream.concat(AssumedPaths.computed(assumed).stream(), losses)
                                .toList())
                .inputs();
        return plan;
    }

    /** For the model's events alone. */
    public static ForecastPlan ofEvents(EstimatedModel estimated, ForecastSettings settings) {
        return ofEvents(estimated, settings, List.of());
    }

    /** For the model's events, and these series. */
    public static ForecastPlan ofEvents(EstimatedModel estimated, ForecastSettings settings, List<Shown> shown) {
        return compiled(estimated, settings, shown, estimated.model().events());
    }

    /** For the model's shown series alone. */
    public static ForecastPlan ofSeries(EstimatedModel estimated, ForecastSettings settings) {
        return compiled(estimated, settings, estimated.model().shown(), List.of());
    }

    /** For other series and no events, sharing what has been compiled. */
    ForecastPlan showing(List<Shown> others) {
        return new ForecastPlan(settings, others, List.of(), wholeModel, programs);
    }

    /** The window that was asked for, grown to reach the dates of the events. */
    Span window(Span asked) {
        Span window = asked;
        for (Event event : events) {
            int length = event.dates()
                    .map(dates -> dates.last().since(asked.first()) + 1)
                    .orElse(1);
            if (length > Limits.HORIZON) {
                throw new BadInputException(
                        event.place(),
                        "the event %s ends %s after the window starts, and the limit is %s"
                                .formatted(
                                        Wording.quote(event.name()), Wording.count(length, "period"), Limits.HORIZON));
            }
            window = Span.of(asked.first(), Math.max(length, window.length()));
        }
        return window;
    }

    /** An event with no span of its own stays about the window that was asked for, however far the model is solved. */
    static Event within(Event event, Span asked, Span solved) {
        return event.over().isPresent() || asked.equals(solved) ? event : event.withOver(Optional.of(asked));
    }

    /** The program that solves over a span. It computes the shown series, and then the others given. */
    Program program(
            EstimatedModel estimated, Span asked, Span solved, List<Scenario.Change> changes, List<Expr> others) {
        Request request = new Request(
                solved.length(),
                Stream.concat(shown.stream().map(Shown::value), others.stream()).toList(),
                events.stream()
                        .flatMap(event -> within(event, asked, solved).conditions().stream())
                        .toList(),
                // The whole model is solved for just one window, where a later change should not move even the
                // rounding.
                changes.stream()
                        .filter(change -> !wholeModel
                                || change.announced().isPresent()
                                || change.span()
                                        .filter(span -> span.first().isAfter(solved.last()))
                                        .isEmpty())
                        .toList(),
                settings.staticLags(),
                wholeModel);
        return programs.computeIfAbsent(request, unused -> Program.forDraws(estimated, request));
    }

    public Forecast solve(EstimatedModel estimated, Period start, BasePath basePath) {
        return Forecast.of(estimated, settings.withFrom(start).withBasePath(basePath), this);
    }

    /** The exogenous series that it reads, in alphabetical order. */
    public Set<String> inputs() {
        return inputs;
    }
}
