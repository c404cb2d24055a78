package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.History;
import fairweather.estimation.ModelKind;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.stage.Window;

/** For each event, a probit of its outcome on a constant and one indicator in the period before the window. */
final class ProbitContender implements Contender {
    private final String text;
    private final EstimatedModel estimated;
    private final Expr formula;
    private final ScoredOutcomes outcomes;
    private final Sample sample;
    private final Reestimation reestimation;
    private final int horizon;

    ProbitContender(
            String text, EstimatedModel estimated, ScoredOutcomes outcomes, Reestimation reestimation, int horizon) {
        this.text = text;
        this.estimated = estimated;
        this.formula = estimated.model().parseShown("--probit", text).value();
        this.outcomes = outcomes;
        this.sample = ModelKind.of(estimated).longSample();
        this.reestimation = reestimation;
        this.horizon = horizon;
    }

    @Override
    public String name() {
        return Probit.NAME;
    }

    @Override
    public boolean covers(String event) {
        return true;
    }

    @Override
    public Track.Setup setup(Span starts) {
        boolean dated =
                reestimation.isOutOfSample() && DatedDummies.switchWithin(starts, Stream.of(formula), estimated);
        return Track.Setup.of(Track.Kind.PROBIT, dated ? Set.of(Hindsight.DUMMIES) : Set.of());
    }

    @Override
    public Attempt attempt(Window window) {
        try {
            return attempt(window.start(), indicator(window));
        } catch (ProblemException unestimated) {
            return Attempt.failed(unestimated);
        }
    }

    /** A state rests on the estimates, a computed series may rest on later data, and a vintage is of its day, so those are made anew for each window. */
    private Series indicator(Window window) {
        boolean published = reestimation.realTime().isEmpty()
                && References.names(formula).stream()
                        .allMatch(estimated.history().given()::has);
        History history = (published ? estimated : window.estimatesOf(estimated, reestimation)).history();
        return history.evaluator().series(formula, history.data().span());
    }

    private Attempt attempt(Period start, Series indicator) {
        double known = indicator.get(start.plus(-1));
        if (!Double.isFinite(known)) {
            return Attempt.failed(new BadInputException(Wording.quote(text) + " has no value in " + start.plus(-1)));
        }
        Map<String, Prediction> predictions = new HashMap<>();
        List<ProblemException> problems = new ArrayList<>();
        List<Period> starts = learningFrom(start);
        outcomes.latest.keySet().forEach(event -> {
            try {
                predictions.put(
                        event,
                        new Prediction(
                                start,
                                fit(starts, indicator, outcomes.knownAt(start, event))
                                        .probability(known),
                                0,
                                0,
                                Optional.empty()));
            } catch (BadInputException unfit) {
                problems.add(new BadInputException("for event " + Wording.quote(event) + " "
                        + unfit.diagnostics().get(0).message()));
            }
        });
        return new Attempt(predictions, problems.stream().findFirst(), List.of());
    }

    /** The windows that began within the model's sample and, out of sample, had ended. That sample grows as the model's does. */
    private List<Period> learningFrom(Period start) {
        if (!reestimation.isOutOfSample()) {
            return sample.periods();
        }
        return Stream.iterate(sample.hull().first(), period -> start.since(period) >= horizon, period -> period.plus(1))
                .filter(period ->
                        (sample.contains(period) || period.isAfter(sample.hull().last()))
                                && start.since(period) <= reestimation.periods())
                .toList();
    }

    private static Probit fit(List<Period> starts, Series indicator, Series outcome) {
        List<Period> known = starts.stream()
                .filter(start -> outcome.has(start) && Double.isFinite(indicator.get(start.plus(-1))))
                .toList();
        boolean[] happened = new boolean[known.size()];
        IntStream.range(0, happened.length).forEach(i -> happened[i] = outcome.get(known.get(i)) != 0);
        return Probit.fit(
                known.stream()
                        .mapToDouble(start -> indicator.get(start.plus(-1)))
                        .toArray(),
                happened);
    }
}
