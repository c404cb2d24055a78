package fairweather.simulation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Undefined;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.Ties;
import fairweather.numerics.DampedNewton;
import fairweather.numerics.Decimals;
import fairweather.numerics.Tails;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The deterministic path that meets a scenario's assumptions with the likeliest errors, by Gauss-Newton steps. */
final class Conditioning {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 12;

    /** Once the levers move by less than so many standard deviations, the derivatives stay as they are. */
    private static final double SETTLED = 1e-4;

    /** A goal that follows from others may be missed by this share of its standard deviation, as rounded figures will be. */
    private static final double CONSISTENT = 1e-4;

    /** Errors are implausible if ones as large have less than this chance. */
    private static final double IMPLAUSIBLE = 0.001;

    final List<Goal> goals;
    final Levers levers;

    private final Program program;
    private final Solution plain;
    private final List<double[]> revealed;
    private Solution solution;
    private Linearisation linear;
    private double[] position;

    /** It refuses goals that contradict each other, or that cannot be reached. */
    Conditioning(
            List<Goal> goals,
            EstimatedModel estimated,
            Program program,
            Solution plain,
            double[] volatility,
            Optional<InheritedErrors> inherited) {
        this.goals = goals;
        this.program = program;
        this.plain = plain;
        this.solution = plain;
        this.levers = new Levers(goals, estimated, program, plain, volatility);
        this.revealed = inherited.map(errors -> errors.revealed(levers)).orElse(List.of());
        this.position = new double[levers.all.size()];
        goals.stream()
                .filter(goal -> !Double.isFinite(goal.gap(plain::at)))
                .findFirst()
                .ifPresent(goal -> {
                    Expr fault = Double.isFinite(plain.at(goal.subjectRow()))
                            ? goal.assumption().value()
                            : goal.assumption().subject();
                    throw new BadInputException(
                            goal.assumption().place(),
                            "the assumption " + goal + " cannot be evaluated: "
                                    + estimated
                                            .history()
                                            .describe(Undefined.explain(plain.evaluator(), fault, goal.period())));
                });
        this.linear = new Linearisation(goals, levers, program, plain, revealed);
        search();
        IntStream.range(0, goals.size())
                .filter(j -> !goals.get(j).known() && !linear.kept.contains(j))
                .forEach(this::requireMet);
    }

    private void search() {
        boolean settled = false;
        for (int step = 0; step < MOST_STEPS && !(settled && worst(false).isEmpty()); step++) {
            double[] gaps =
                    goals.stream().mapToDouble(goal -> goal.gap(solution::at)).toArray();
            double[] change = settled ? linear.corrected(position, gaps) : linear.likeliest(position, gaps);
            Vectors.addScaled(change, -1, position);
            if (!advance(change)) {
                break;
            }
            settled |= Arrays.stream(change).allMatch(move -> Math.abs(move) < SETTLED) || step >= MOST_STEPS / 2;
            linear = settled ? linear : new Linearisation(goals, levers, program, solution, revealed);
        }
        worst(true).ifPresent(goal -> {
            throw new AnalysisFailedException(
                    goal.assumption().place(),
                    "no path was found that meets the assumption %s; the nearest has %s. It may lie beyond a floor, or too far from the baseline"
                            .formatted(goal, Decimals.brief(solution.at(goal.subjectRow()))));
        });
    }

    /** Takes as much of the step as the model can be solved with; false if that is none. */
    private boolean advance(double[] change) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double[] next = position.clone();
            Vectors.addScaled(next, Math.scalb(1.0, -halvings), change);
            Optional<Solution> found =
                    solve(next).filter(own -> goals.stream().allMatch(goal -> Double.isFinite(goal.gap(own::at))));
            if (found.isPresent()) {
                solution = found.get();
                position = next;
                return true;
            }
        }
        return false;
    }

    private Optional<Solution> solve(double[] at) {
        try {
            return Optional.of(plain.shifted(levers.rows(), levers.inUnits(at)));
        } catch (UnsolvedException tooFar) {
            return Optional.empty();
        }
    }

    private Optional<Goal> worst(boolean loosely) {
        return linear.kept.stream()
                .filter(j ->
                        !(Math.abs(goals.get(j).gap(solution::at)) <= (loosely ? looseTolerance(j) : tolerance(j))))
                .map(goals::get)
                .findFirst();
    }

    /** What a goal may be missed by if the solver's own rounding allows no better. */
    double looseTolerance(int j) {
        return Math.max(
                tolerance(j),
                DampedNewton.TOLERANCE
                        * Math.max(
                                Math.min(1, linear.spreads[j]),
                                Math.abs(goals.get(j).value(solution::at))));
    }

    /** A variable is given its value exactly afterwards. Anything else must come close enough to tie with it in an event. */
    double tolerance(int j) {
        Goal goal = goals.get(j);
        double value = goal.value(solution::at);
        double least = 1e-12 * Math.max(linear.spreads[j], Math.abs(value));
        if (goal.variableRow() >= 0) {
            return Math.max(least, 4e-9 * Math.min(1, 100 * linear.spreads[j]));
        }
        double margin = Ties.margin(new Expr.Chain(
                        goal.assumption().subject(), List.of(new Expr.Link(Operator.EQUAL, Exprs.number(value)))))
                .map(size -> solution.evaluator().value(size, goal.period()))
                .filter(Double::isFinite)
                .orElse(0.0);
        return Math.max(least, Math.min(4e-9, margin / 2));
    }

    private void requireMet(int j) {
        Goal goal = goals.get(j);
        if (Math.abs(goal.gap(solution::at)) <= Math.max(looseTolerance(j), CONSISTENT * linear.spreads[j])) {
            return;
        }
        String found = Decimals.brief(solution.at(goal.subjectRow()));
        List<Integer> others = linear.followers.getOrDefault(j, List.of());
        List<String> using = goal.assumption().using();
        if (others.isEmpty()) {
            throw new BadInputException(
                    goal.assumption().place(),
                    "nothing can reach the assumption %s: it stays at %s, since %s"
                            .formatted(
                                    goal,
                                    found,
                                    using.isEmpty()
                                            ? "no error moves it then; a `set`, a floor or a lag may be in the way"
                                            : Wording.quotedList(using)
                                                    + " cannot move it by then; name something else after `using`, or start earlier"));
        }
        throw new BadInputException(
                goal.assumption().place(),
                "the assumption %s contradicts %s, which %s it at %s; remove one of them%s"
                        .formatted(
                                goal,
                                Wording.list(others.stream()
                                        .map(other -> goals.get(other).toString())
                                        .toList()),
                                others.size() == 1 ? "puts" : "put",
                                found,
                                using.isEmpty() ? "" : ", or name more after `using`"));
    }

    Solution solution() {
        return solution;
    }

    Linearisation linear() {
        return linear;
    }

    /** What the levers have moved by, in their own units. */
    double[] moves() {
        return levers.inUnits(position);
    }

    /** Each equation's errors are set against χ², with a degree of freedom for each period. */
    Optional<Diagnostic> implausibility() {
        Map<String, List<Integer>> byEquation = IntStream.range(0, position.length)
                .filter(i -> levers.all.get(i).kind() == Levers.Kind.ERROR)
                .boxed()
                .collect(Collectors.groupingBy(i -> levers.all.get(i).name(), TreeMap::new, Collectors.toList()));
        ToDoubleFunction<List<Integer>> squares =
                own -> own.stream().mapToDouble(i -> position[i] * position[i]).sum();
        return byEquation.values().stream()
                .filter(own -> Tails.chiSquared(squares.applyAsDouble(own), own.size()) < IMPLAUSIBLE)
                .max(Comparator.comparingDouble(squares))
                .map(own -> {
                    int largest = Collections.max(own, Comparator.comparingDouble(i -> Math.abs(position[i])));
                    Levers.Lever lever = levers.all.get(largest);
                    return Diagnostic.warning(
                            goals.get(0).assumption().place(),
                            "what is assumed needs implausibly large errors in the equation for %s, up to %s standard errors in %s, so the model may be no guide to what follows"
                                    .formatted(
                                            Wording.quote(lever.name()),
                                            Decimals.fixed(Math.abs(position[largest]), 1),
                                            solution.window().get(lever.step())));
                });
    }
}
