package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Undefined;
import fairweather.lanes.Rows;
import fairweather.language.Expr;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fair and Taylor's (1983) solution of one window. In each period the model learns that period's errors and any news,
 * expects no more, solves all later periods together, and keeps the first. It is immutable.
 */
final class ExtendedPath {

    /** Where a lane failed, and why. */
    record Fault(Failure failure, UnsolvedException reason) {}

    private final Layout layout;
    private final Span window;

    /** As the window opens, with no errors. Every lane starts from a copy. */
    private final ExpectedPath first;

    /** By step, the scenario's paths as they are then known. */
    private final List<Map<String, double[]>> known;

    ExtendedPath(
            StackedTime model,
            Program program,
            Dataset data,
            Span window,
            ToDoubleFunction<Expr.Coefficient> coefficients) {
        this.layout = program.layout();
        this.window = window;
        ExpectedPath guess = new ExpectedPath(model, data, window, coefficients);
        this.known = window.periods().stream()
                .map(period -> program.equations().scenario().knownIn(period, guess.span))
                .toList();
        known.get(0).forEach(guess::setAll);
        ExpectedPath solved = new ExpectedPath(guess);
        this.first = solved.solveFrom(0).isEmpty() ? solved : guess;
    }

    /** Reads one lane's history, coefficients and inputs, and writes its variables. */
    Optional<Fault> solve(Rows rows, int lane, int periods) {
        ExpectedPath path = new ExpectedPath(first);
        StackedTime model = path.model;
        path.setCoefficients(coefficient -> rows.get(
                requireNonNull(layout.allCoefficients().get(coefficient)).row(0), lane));
        model.lags.forEach((name, lag) -> IntStream.range(-lag, 0)
                .forEach(step -> path.set(name, step, rows.get(slot(name).row(step), lane))));
        for (int step = 0; step < periods; step++) {
            boolean news = step == 0;
            for (String name : model.lags.keySet()) {
                if (ScenarioPaths.isPath(name)) {
                    news |= path.setAll(name, requireNonNull(known.get(step).get(name)));
                } else if (!model.index.containsKey(name)) {
                    news |= path.set(name, step, rows.get(slot(name).row(step), lane));
                }
            }
            Optional<Failure> failure = news ? path.solveFrom(step) : Optional.empty();
            if (failure.isPresent()) {
                return Optional.of(new Fault(
                        new Failure(
                                failure.get().variable(), step, failure.get().kind()),
                        explain(path, failure.get(), step)));
            }
            for (Rule rule : model.rules) {
                rows.set(slot(rule.variable()).row(step), lane, path.get(rule.variable(), step));
            }
        }
        return Optional.empty();
    }

    private Slot slot(String name) {
        return requireNonNull(layout.allSeries().get(name), name);
    }

    private UnsolvedException explain(ExpectedPath path, Failure failure, int step) {
        Rule rule = path.model.rules.get(path.model.indexOf(failure.variable()));
        Period period = window.first().plus(failure.step());
        String unsolved = "the model does not solve in " + window.get(step) + ": ";
        if (failure.kind() == Failure.Kind.UNDEFINED) {
            Undefined fault = Undefined.explain(
                            path.evaluator(), path.model.residuals.get(path.model.indexOf(rule.variable())), period)
                    .renamed(Rule::dataName);
            return new UnsolvedException(
                    fault.placeOr(rule.place()), unsolved + "in " + rule.description() + ", ", fault);
        }
        return new UnsolvedException(
                rule.place(),
                unsolved
                        + (failure.kind() == Failure.Kind.SINGULAR
                                ? "its expected path has either no solution or many, as when a policy is held for good"
                                : "no path of expectations was found; " + rule.description()
                                        + " is furthest from holding, in " + period),
                null);
    }
}
