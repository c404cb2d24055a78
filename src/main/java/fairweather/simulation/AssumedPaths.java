package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.language.Assumption;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a scenario and its baseline assume, with the series that a program must compute to see whether that holds. */
final class AssumedPaths {
    /** The work of meeting them grows with the cube of their number. */
    private static final int MOST_GOALS = 1000;

    /** In the order of precedence. */
    private final Map<Goal.Origin, List<Assumption>> layers = new EnumMap<>(Goal.Origin.class);

    private final Span solved;
    private final List<Expr> outputs;

    AssumedPaths(AppliedScenarios scenarios) {
        this.solved = scenarios.solved;
        scenarios.layers.forEach(layer ->
                layers.put(layer.isBaseline() ? Goal.Origin.BASELINE : Goal.Origin.SCENARIO, layer.assumptions()));
        layers.put(Goal.Origin.DATA, scenarios.published.assumptions());
        this.outputs = computed(layers.values().stream()
                .flatMap(List::stream)
                .flatMap(one -> Stream.of(one.subject(), one.value()))
                .toList());
    }

    /** Those sides of some assumptions that are not plain numbers, each once. */
    static List<Expr> computed(List<Expr> sides) {
        Map<String, Expr> distinct = new LinkedHashMap<>();
        sides.stream()
                .filter(side -> Exprs.valueOf(side).isEmpty())
                .forEach(side -> distinct.putIfAbsent(side.toString(), side));
        return List.copyOf(distinct.values());
    }

    List<Expr> outputs() {
        return outputs;
    }

    /** A scenario's assumption replaces the baseline's for the same subject and period. The slots are those of the outputs. */
    List<Goal> goals(Program program, List<Slot> slots) {
        Map<String, Slot> byText = new HashMap<>();
        outputs.forEach(output -> byText.put(output.toString(), slots.get(byText.size())));
        List<Goal> goals = new ArrayList<>();
        layers.forEach((origin, layer) -> {
            Set<String> taken = goals.stream().map(Goal::key).collect(Collectors.toSet());
            solved.periods().stream()
                    .flatMap(period -> layer.stream()
                            .filter(one -> one.covers(period))
                            .map(one -> goal(one, period, origin, byText, program)))
                    .filter(goal -> !taken.contains(goal.key()))
                    .forEach(goals::add);
        });
        if (goals.size() > MOST_GOALS) {
            throw new BadInputException(
                    goals.get(0).assumption().place(),
                    "the scenario assumes %s, and the limit is %s; `set` some of them instead"
                            .formatted(Wording.count(goals.size(), "value"), MOST_GOALS));
        }
        return goals;
    }

    private Goal goal(
            Assumption assumption, Period period, Goal.Origin origin, Map<String, Slot> slots, Program program) {
        int step = period.since(solved.first());
        Optional<Double> constant = Exprs.valueOf(assumption.value());
        ToIntFunction<Expr> row =
                part -> requireNonNull(slots.get(part.toString())).row(step);
        int variable = assumption.subject() instanceof Expr.Name name && name.lag() == 0
                ? program.solved(name.name()).map(slot -> slot.row(step)).orElse(-1)
                : -1;
        return new Goal(
                assumption,
                period,
                step,
                origin,
                row.applyAsInt(assumption.subject()),
                constant.isPresent() ? -1 : row.applyAsInt(assumption.value()),
                constant.orElse(0.0),
                variable);
    }
}
