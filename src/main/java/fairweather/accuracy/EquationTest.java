package fairweather.accuracy;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.DummyRegression;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.History;
import fairweather.language.Equation;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A hold-out test of one equation. The periods named leave its sample, if they are in it.
 *
 * @param equation by its variable; by default the first
 * @param holdout with neither this nor a forecast, the last eight periods of the sample, or its last quarter if fewer
 */
public record EquationTest(Optional<String> equation, Optional<Span> holdout, Optional<Span> forecast) {
    public static final EquationTest DEFAULT = new EquationTest(Optional.empty(), Optional.empty(), Optional.empty());

    /** Each period adds a regressor, and a regression of its own. */
    private static final int MOST_PERIODS = 400;

    private static final int USUAL_PERIODS = 8;

    public EquationTest {
        Stream.concat(holdout.stream(), forecast.stream())
                .filter(span -> span.length() > MOST_PERIODS)
                .findFirst()
                .ifPresent(span -> {
                    throw new BadInputException("a forecast test takes at most " + MOST_PERIODS + " periods, and "
                            + span + " has " + span.length());
                });
    }

    public EstimatedEquation chosen(EstimatedModel estimated) {
        List<String> names =
                estimated.equations().stream().map(EstimatedEquation::variable).toList();
        if (names.isEmpty()) {
            throw new BadInputException("this model has no estimated `equation` to test; test the whole model instead");
        }
        String name = equation.orElse(names.get(0)).toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw new BadInputException("there is no equation for " + Wording.quote(name)
                    + Wording.didYouMean(name, names).orElse("; choose from " + Wording.quotedList(names)));
        }
        return estimated.equations().get(names.indexOf(name));
    }

    /** The span that is held out if none is named. */
    public Span usualHoldout(EstimatedModel estimated) {
        Sample sample = chosen(estimated).sample();
        return Span.of(sample.hull().last(), 1)
                .reachingBack(Math.max(1, Math.min(USUAL_PERIODS, sample.size() / 4)) - 1);
    }

    public HoldOut run(EstimatedModel estimated, ProgressListener<Accuracy> listener, CancelSignal cancel) {
        EstimatedEquation full = chosen(estimated);
        Stream.concat(holdout.stream(), forecast.stream())
                .forEach(span -> span.requireFrequency(estimated.model().frequency()));
        List<Period> held = holdout.or(
                        () -> forecast.isEmpty() ? Optional.of(usualHoldout(estimated)) : Optional.empty())
                .map(Span::periods)
                .orElse(List.of());
        List<Period> ahead = forecast.map(Span::periods).orElse(List.of());
        if (!Collections.disjoint(held, ahead)) {
            throw new BadInputException(
                    "the hold-out periods and the forecast periods overlap; start the forecast after "
                            + held.get(held.size() - 1));
        }
        Sample sample = full.sample()
                .filter(period -> !held.contains(period) && !ahead.contains(period))
                .orElseThrow(() -> new BadInputException(
                        "nothing is left of the sample " + full.sample() + " to estimate on; hold out fewer periods"));
        History history = estimated.history();
        DummyRegression regression = new DummyRegression(full.equation(), history, sample, held, ahead, cancel);
        double restricted = DummyRegression.estimate(full.equation(), history, with(sample, held), cancel)
                .fit()
                .sumOfSquares();
        List<Double> recursive = new ArrayList<>();
        Supplier<Accuracy> snapshot = () ->
                HoldOut.of(estimated.model().title(), regression, held.size(), restricted, recursive, full.isShrunk());
        for (int i = 0; i < held.size() && !cancel.isCancelled(); i++) {
            recursive.add(pseudoForecast(full.equation(), history, with(sample, held), held.get(i)));
            listener.advanced(i + 1L, held.size(), snapshot);
        }
        return (HoldOut) snapshot.get();
    }

    private static Sample with(Sample sample, List<Period> more) {
        return new Sample(Stream.concat(sample.spans().stream(), more.stream().map(period -> Span.of(period, 1)))
                .toList());
    }

    /** From the earlier periods alone; NaN if they are too few to estimate on. */
    private static double pseudoForecast(Equation equation, History history, Sample all, Period period) {
        try {
            return all.filter(period::isAfter)
                    .map(earlier -> new DummyRegression(
                                    equation, history, earlier, List.of(period), List.of(), CancelSignal.NEVER)
                            .points()
                            .get(0)
                            .forecast())
                    .orElse(Double.NaN);
        } catch (ProblemException tooFew) {
            return Double.NaN;
        }
    }
}
