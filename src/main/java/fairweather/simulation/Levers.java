package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.engine.Solution;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.estimation.StartingState;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The inputs that may move to meet some goals, each measured in its own standard deviations, and how they are correlated. */
final class Levers {
    /** What kind of input it is. */
    enum Kind {
        ERROR,
        EXOGENOUS,
        STARTING_STATE
    }

    /**
     * One input in one period.
     *
     * @param step negative for a state, which is that of a period before the window
     * @param index its row of Σ, or of the starting state's covariance
     */
    record Lever(Kind kind, String name, int step, int index, int row, double scale) {
        /** Whether the two are drawn together: errors of one period, or elements of the starting state. */
        boolean isBeside(Lever other) {
            return kind == other.kind && (kind == Kind.STARTING_STATE || (kind == Kind.ERROR && step == other.step));
        }

        /** What the same input is known by in any program. */
        String key() {
            return kind + " " + name + " " + step;
        }

        /** Where another program has it, if that reads it. */
        OptionalInt rowIn(Program program) {
            if (kind == Kind.STARTING_STATE) {
                return program.rowBefore(name, -step);
            }
            Optional<Slot> slot = kind == Kind.ERROR ? program.error(name) : program.input(name);
            return slot.stream().mapToInt(found -> found.row(step)).findFirst();
        }
    }

    final List<Lever> all = new ArrayList<>();

    private final List<Goal> goals;
    private final Covariance sigma;
    private final Optional<StartingState> state;

    Levers(List<Goal> goals, EstimatedModel estimated, Program program, Solution solution, double[] volatility) {
        this.goals = goals;
        this.sigma = estimated.errorCovariance();
        boolean free = goals.stream().anyMatch(goal -> goal.assumption().using().isEmpty());
        this.state =
                free ? ModelKind.of(estimated).startingState(solution.window().first()) : Optional.empty();
        state.ifPresent(own -> IntStream.range(0, own.elements().size())
                .forEach(i -> program.rowBefore(
                                own.elements().get(i).name(),
                                1 + own.elements().get(i).lag())
                        .ifPresent(row -> add(new Lever(
                                Kind.STARTING_STATE,
                                own.elements().get(i).name(),
                                -1 - own.elements().get(i).lag(),
                                i,
                                row,
                                Math.sqrt(own.covariance().get(i, i)))))));
        List<String> instruments = goals.stream()
                .flatMap(goal -> goal.assumption().using().stream())
                .filter(name -> estimated.errorIndex(name) < 0)
                .distinct()
                .sorted()
                .toList();
        for (int period = 0; period <= goals.stream().mapToInt(Goal::step).max().orElseThrow(); period++) {
            int step = period;
            for (int i = 0; i < sigma.size(); i++) {
                int index = i;
                String name = estimated.errors().get(i);
                program.error(name)
                        .ifPresent(slot -> add(new Lever(
                                Kind.ERROR,
                                name,
                                step,
                                index,
                                slot.row(step),
                                volatility[index] * Math.sqrt(sigma.get(index, index)))));
            }
            instruments.forEach(name -> program.input(name)
                    .ifPresent(slot -> add(new Lever(
                            Kind.EXOGENOUS,
                            name,
                            step,
                            -1,
                            slot.row(step),
                            stepSize(estimated.history().data().get(name), solution.value(slot, step))))));
        }
    }

    private void add(Lever lever) {
        if (lever.scale > 0
                && goals.stream()
                        .anyMatch(goal -> isNamedBy(goal, lever)
                                && (goal.assumption().using().isEmpty() || goal.step() == lever.step))) {
            all.add(lever);
        }
    }

    /**
     * The unit in which an exogenous series is moved: its typical change from one period to the next. A large one is
     * scaled down, since a step that took the series below zero would leave its log undefined.
     */
    static double stepSize(Series series, double value) {
        Series changes = Series.of(series.span(), period -> series.get(period) - series.get(period.plus(-1)));
        double typicalChange = Vectors.rootMeanSquare(changes.values());
        double onePercent = Math.abs(value) / 100;
        if (!(typicalChange > 0)) {
            return value == 0 ? 0.01 : onePercent;
        }
        if (value == 0 || typicalChange < onePercent) {
            return typicalChange;
        }
        return Math.max(onePercent, typicalChange / 100);
    }

    private static boolean isNamedBy(Goal goal, Lever lever) {
        List<String> using = goal.assumption().using();
        return using.isEmpty()
                ? lever.kind != Kind.EXOGENOUS
                : lever.kind != Kind.STARTING_STATE && using.contains(lever.name);
    }

    /** Whether each lever may move for a goal. One that {@code using} names may, in each period that has a goal with that clause. */
    boolean[] allowedFor(Goal goal) {
        List<String> using = goal.assumption().using();
        Set<Integer> steps = goals.stream()
                .filter(other -> other.assumption().using().equals(using))
                .map(Goal::step)
                .collect(Collectors.toSet());
        boolean[] allowed = new boolean[all.size()];
        IntStream.range(0, allowed.length)
                .forEach(i -> allowed[i] =
                        isNamedBy(goal, all.get(i)) && (using.isEmpty() || steps.contains(all.get(i).step)));
        return allowed;
    }

    /** The levers' correlations, with those that belong together standing side by side. */
    double[][] correlations() {
        double[][] rows = new double[all.size()][];
        for (int i = 0; i < rows.length; i++) {
            Lever one = all.get(i);
            int first = firstBeside(i);
            Covariance own = one.kind == Kind.ERROR
                    ? sigma
                    : state.map(StartingState::covariance).orElse(sigma);
            rows[i] = one.kind == Kind.EXOGENOUS
                    ? new double[] {1}
                    : all.stream()
                            .skip(first)
                            .takeWhile(one::isBeside)
                            .mapToDouble(other -> own.correlation(one.index, other.index))
                            .toArray();
        }
        return rows;
    }

    /** Where a lever's row of {@link #correlations} starts. */
    int firstBeside(int lever) {
        Lever one = all.get(lever);
        int first = lever;
        while (first > 0 && all.get(first - 1).isBeside(one)) {
            first--;
        }
        return first;
    }

    int[] rows() {
        return all.stream().mapToInt(Lever::row).toArray();
    }

    /** From standard deviations to the inputs' own units. */
    double[] inUnits(double[] moves) {
        return IntStream.range(0, moves.length)
                .mapToDouble(i -> moves[i] * all.get(i).scale)
                .toArray();
    }
}
