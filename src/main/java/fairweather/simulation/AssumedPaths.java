package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.language.Assumption;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Relation;
import fairweather.language.Scenario;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What a scenario and its baseline assume, with the series that a program must compute to see whether that holds. */
final class AssumedPaths {
    /** The work of meeting them grows with the cube of their number. */
    private static final int MOST_GOALS = 1000;

    /** The later scenario's first. */
    private final List<List<Assumption>> layers = new ArrayList<>();

    private final List<Assumption> known;
    private final Optional<Period> edge;
    private final Map<String, Expr> outputs = new LinkedHashMap<>();

    AssumedPaths(EstimatedModel estimated, String scenario) {
        List<Scenario> applying = estimated.model().applying(scenario);
        applying.forEach(one -> layers.add(0, one.assumptions()));
        Optional<Scenario> knowing =
                applying.stream().filter(Scenario::assumesKnown).findFirst();
        this.edge = knowing.map(unused -> ForecastSettings.afterData(estimated));
        this.known = knowing.map(one -> known(estimated, edge.orElseThrow(), one.place()))
                .orElse(List.of());
        Stream.concat(layers.stream().flatMap(List::stream), known.stream())
                .flatMap(one -> Stream.of(one.subject(), one.value()))
                .filter(part -> Exprs.valueOf(part).isEmpty())
                .forEach(part -> outputs.putIfAbsent(part.toString(), part));
    }

    /** The variables of equations come first, so that an identity which the data miss by rounding is the one to give way. */
    private static List<Assumption> known(EstimatedModel estimated, Period edge, Place place) {
        Model model = estimated.model();
        Dataset data = estimated.history().data();
        return Stream.iterate(
                        edge,
                        period -> !period.isAfter(estimated.history().past().last()),
                        period -> period.plus(1))
                .flatMap(period -> model.relations().stream()
                        .sorted(Comparator.comparing((Relation relation) -> !(relation instanceof Equation))
                                .thenComparing(Relation::variable))
                        .map(Relation::variable)
                        .filter(name -> ModelKind.of(estimated).isObserved(name)
                                && data.get(name).has(period))
                        .map(name -> new Assumption(
                                Exprs.name(name),
                                Exprs.literal(data.get(name).get(period)),
                                Optional.of(Span.of(period, 1)),
                                List.of(),
                                place)))
                .toList();
    }

    List<Expr> outputs() {
        return List.copyOf(outputs.values());
    }

    /** A scenario's assumption replaces the baseline's for the same subject and period. The slots are those of the outputs. */
    List<Goal> goals(Span window, Program program, List<Slot> slots) {
        Map<String, Slot> byText = new HashMap<>();
        outputs.keySet().forEach(text -> byText.put(text, slots.get(byText.size())));
        List<Goal> goals = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        BiConsumer<List<Assumption>, Boolean> add = (layer, isKnown) -> {
            List<Goal> own = window.periods().stream()
                    .flatMap(period -> layer.stream()
                            .filter(one -> one.covers(period) && !taken.contains(one.subject() + " " + period))
                            .map(one -> goal(one, period, period.since(window.first()), isKnown, byText, program)))
                    .toList();
            own.forEach(goal -> taken.add(goal.assumption().subject() + " " + goal.period()));
            goals.addAll(own);
        };
        layers.forEach(layer -> add.accept(layer, false));
        if (edge.filter(first -> !window.first().isBefore(first)).isPresent()) {
            add.accept(known, true);
        }
        if (goals.size() > MOST_GOALS) {
            throw new BadInputException(
                    goals.get(0).assumption().place(),
                    "the scenario assumes %s, and the limit is %s; `set` some of them instead"
                            .formatted(Wording.count(goals.size(), "value"), MOST_GOALS));
        }
        return goals;
    }

    private static Goal goal(
            Assumption assumption, Period period, int step, boolean known, Map<String, Slot> slots, Program program) {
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
                known,
                row.applyAsInt(assumption.subject()),
                constant.isPresent() ? -1 : row.applyAsInt(assumption.value()),
                constant.orElse(0.0),
                variable);
    }
}
