package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.estimation.Undefined;
import fairweather.language.Assumption;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The baseline and the chosen scenario as they bear on one window, with every clause dated and every value of the data read. */
final class AppliedScenarios {
    /** An assumption further than this beyond the window tells too little about it to be worth solving for. */
    static final int YEARS_OF_REACH = 10;

    final PublishedValues published;

    /** The baseline, and then the chosen scenario if that is another. */
    final List<Scenario> layers;

    /** The window, and as much after it as it takes to meet the assumptions, since a later outcome is news about earlier errors. */
    final Span solved;

    /** The same, with each {@code shock} and {@code minimise} as it was written. */
    final List<Scenario> stated;

    final Steering steering;

    private final EstimatedModel estimated;

    /** Without {@code reaching}, whatever is assumed after the window is left out. */
    AppliedScenarios(EstimatedModel estimated, Steering steering, String scenario, Span window, boolean reaching) {
        List<Scenario> written = estimated.model().applying(scenario);
        this.steering = steering;
        this.estimated = estimated;
        this.published = new PublishedValues(estimated, written, window.first());
        this.solved = reaching ? reach(window, written, published) : window;
        this.stated = written.stream().map(this::applied).toList();
        this.layers = steering.layers.stream()
                .limit(written.size())
                .map(this::applied)
                .toList();
    }

    /** Whether the model would be solved past the window, to meet something that is assumed later. */
    static boolean reachesPast(EstimatedModel estimated, String scenario, Span window) {
        List<Scenario> written = estimated.model().applying(scenario);
        return !reach(window, written, new PublishedValues(estimated, written, window.first()))
                .equals(window);
    }

    /** An assumption with {@code using} moves nothing before its own periods. */
    private static Span reach(Span window, List<Scenario> written, PublishedValues published) {
        int most = Math.min(
                Limits.HORIZON,
                window.length() + YEARS_OF_REACH * window.frequency().periodsPerYear());
        return Stream.concat(
                        written.stream().flatMap(one -> one.assumptions().stream()), published.assumptions().stream())
                .filter(assumption -> assumption.using().isEmpty())
                .flatMap(assumption -> assumption.span().stream())
                .flatMap(span -> span.overlap(Span.of(window.first(), most)).stream())
                .reduce(window, Span::hull);
    }

    /** Add factors that track the data rest on all of the baseline's changes, so those are foreseen. */
    private Scenario.Change foreseen(Scenario.Change change, Scenario written) {
        return written.isBaseline()
                        && estimated.model().tracked().isPresent()
                        && estimated.model().expectations().isPresent()
                ? new Scenario.Change(
                        change.kind(),
                        change.variable(),
                        change.value(),
                        change.span(),
                        change.place(),
                        Optional.of(solved.first()))
                : change;
    }

    private Scenario applied(Scenario written) {
        List<Scenario.Change> changes = written.changes().stream()
                .map(change -> foreseen(change, written))
                .map(change -> change.with(
                        change.value(),
                        change.span()
                                .or(() -> published.after(Exprs.name(change.variable())))
                                // Or a model that looks ahead would take the change to last for ever.
                                .or(() -> Optional.of(solved)
                                        .filter(unused ->
                                                estimated.model().expectations().isPresent()
                                                        && !written.isBaseline()))))
                .toList();
        List<Assumption> assumptions = written.assumptions().stream()
                .map(one -> one.with(one.value(), one.span().or(() -> published.after(one.subject()))))
                .flatMap(one -> one.readsOwnData() ? withData(one) : Stream.of(one))
                .toList();
        return new Scenario(
                written.name(), written.label(), changes, written.place(), assumptions, written.assumesKnown());
    }

    /** One for each period, with the subject's value in the data wherever the right side names it. */
    private Stream<Assumption> withData(Assumption assumption) {
        Evaluator data = estimated.history().evaluator();
        return solved.periods().stream().filter(assumption::covers).map(period -> {
            double own = data.value(assumption.subject(), period);
            if (!Double.isFinite(own)) {
                throw new BadInputException(
                        assumption.place(),
                        "on the right of `assume`, %s means its value in the data, but %s; to move it from the forecast, write `baseline`"
                                .formatted(
                                        Wording.quote(assumption.subject()),
                                        estimated
                                                .history()
                                                .describe(Undefined.explain(data, assumption.subject(), period))));
            }
            Expr value = assumption.valueGiven(own);
            return assumption.with(
                    References.names(value).isEmpty() ? Exprs.literal(data.value(value, period)) : value,
                    Optional.of(Span.of(period, 1)));
        });
    }

    /** The one that was chosen, which may be the baseline. */
    Scenario chosen() {
        return layers.get(layers.size() - 1);
    }

    List<Scenario.Change> changes() {
        return layers.stream().flatMap(layer -> layer.changes().stream()).toList();
    }

    /**
     * The periods up to the baseline's last assumption, if the scenario sets or adjusts anything within them. Those
     * assumptions must then be met before the change is made, or their errors would cancel it.
     */
    Optional<Span> metBeforehand() {
        Scenario baseline = layers.get(0);
        if (chosen().isBaseline()) {
            return Optional.empty();
        }
        return Stream.concat(
                        baseline.assumptions().stream(),
                        baseline.assumesKnown() ? published.assumptions().stream() : Stream.empty())
                .flatMap(assumption -> assumption.span().orElse(solved).overlap(solved).stream())
                .reduce(Span::hull)
                .map(assumed -> new Span(solved.first(), assumed.last()))
                .filter(span -> chosen().changes().stream().anyMatch(change -> change.touches(span)));
    }
}
