package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Shocks;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Scenario;
import fairweather.language.Shown;
import fairweather.language.VarBlock;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns each {@code shock} into the adjustments that it means, and a {@code minimise} into the paths that it chooses. */
final class Steering {

    /** The search's work grows with the cube of these. */
    private static final int MOST_CONTROLLED = 240;

    /** The baseline and any chosen scenario, with only {@code set} and {@code adjust} among their changes. */
    final List<Scenario> layers = new ArrayList<>();

    final List<Diagnostic> notes = new ArrayList<>();
    Optional<Control> control = Optional.empty();

    private final EstimatedModel estimated;
    private final ForecastSettings settings;
    private final Span window;

    Steering(EstimatedModel estimated, ForecastSettings settings, Span window) {
        this.estimated = estimated;
        this.settings = settings;
        this.window = window;
        for (Scenario written : estimated.model().applying(settings.scenario())) {
            List<Scenario.Change> changes = new ArrayList<>(of(written, Scenario.Kind.SET, Scenario.Kind.ADJUST));
            of(written, Scenario.Kind.SHOCK).forEach(shock -> addShock(shock, written, changes));
            List<Scenario.Change> steered = of(written, Scenario.Kind.STEER);
            steered.stream()
                    .findFirst()
                    .flatMap(first -> first.span().orElse(window).overlap(window))
                    .ifPresent(span -> changes.addAll(steer(steered, span, written.withChanges(List.copyOf(changes)))));
            layers.add(written.withChanges(List.copyOf(changes)));
        }
    }

    private static List<Scenario.Change> of(Scenario scenario, Scenario.Kind... kinds) {
        return scenario.changes().stream()
                .filter(change -> List.of(kinds).contains(change.kind()))
                .toList();
    }

    /** The model solved under these scenarios, the last on top. */
    private Forecast probe(List<Scenario> scenarios, List<Expr> series, Place place) {
        Model model = estimated.model();
        for (Scenario scenario : scenarios) {
            model = model.withScenario(scenario);
        }
        // Under a name that nothing runs, the clauses as written still tell the compiler which series will move.
        model = model.withScenario(new Scenario("", "", estimated.model().changes(settings.scenario()), place));
        ForecastSettings own = settings.withWindow(window)
                .withScenario(scenarios.get(scenarios.size() - 1).name());
        return Forecast.of(
                estimated.withModel(model),
                own,
                new ForecastPlan(
                        own,
                        series.stream().map(value -> Shown.of(value, place)).toList(),
                        List.of(),
                        false));
    }

    private List<Scenario> onTop(Scenario scenario) {
        return Stream.concat(layers.stream(), Stream.of(scenario)).toList();
    }

    private void addShock(Scenario.Change shock, Scenario written, List<Scenario.Change> changes) {
        String name = shock.variable();
        double size = estimated.history().evaluator().value(shock.value(), window.first());
        Optional<VarBlock> block = estimated.model().varOf(name);
        Map<String, Double> impact = new Shocks(estimated).impact(name);
        if (block.isPresent()) {
            if (impact.isEmpty()) {
                throw new BadInputException(
                        shock.place(),
                        "the items before " + Wording.quote(name)
                                + " explain all of its error, so it has no shock of its own");
            }
            impact.forEach((item, weight) -> changes.add(new Scenario.Change(
                    Scenario.Kind.ADJUST,
                    item,
                    Exprs.literal(size * weight / requireNonNull(impact.get(name))),
                    shock.span(),
                    shock.place())));
            Diagnostic order = Diagnostic.note(
                    shock.place(),
                    "shocks are recursive, in the order "
                            + String.join(", ", block.get().order())
                            + ": each moves only itself and those after it within its period");
            List<String> published = impact.keySet().stream()
                    .filter(item -> !item.equals(name)
                            && !window.first().isBefore(ForecastSettings.afterData(estimated))
                            && shock.span().flatMap(window::overlap).stream()
                                    .flatMap(own -> own.periods().stream())
                                    .anyMatch(period -> PublishedValues.isInData(estimated, Exprs.name(item), period)))
                    .toList();
            if (!published.isEmpty()) {
                notes.add(Diagnostic.note(
                        shock.place(),
                        "this shock also moves what is already published for " + Wording.quotedList(published)
                                + ", so it is a counterfactual"));
            }
            if (notes.stream().noneMatch(note -> note.message().equals(order.message()))) {
                notes.add(order);
            }
            return;
        }
        for (Period period :
                shock.span().flatMap(window::overlap).map(Span::periods).orElse(List.of())) {
            double error = errorFor(shock, size, period, written.withChanges(List.copyOf(changes)));
            changes.add(new Scenario.Change(
                    Scenario.Kind.ADJUST, name, Exprs.literal(error), Optional.of(Span.of(period, 1)), shock.place()));
        }
    }

    /** The rest of the model feeds back within the period, so the size is found by the secant method. */
    private double errorFor(Scenario.Change shock, double size, Period period, Scenario before) {
        Expr item = estimated.model().relation(shock.variable()).orElseThrow().left();
        Forecast base = probe(onTop(before), List.of(item), shock.place());
        int step = period.since(window.first());
        int output = base.program().series().get(0).row(step);
        int[] row = base.program().error(shock.variable()).stream()
                .mapToInt(slot -> slot.row(step))
                .toArray();
        double previous = 0;
        double previousGap = -size;
        double error = size;
        for (int count = 0; count < 50 && Double.isFinite(error); count++) {
            double gap;
            try {
                gap = base.solution().shifted(row, new double[] {error}).at(output)
                        - base.solution().at(output)
                        - size;
            } catch (UnsolvedException tooLarge) {
                break;
            }
            if (Math.abs(gap)
                    <= 1e-9 * Math.abs(size) + 1e-12 * Math.abs(base.solution().at(output))) {
                return error;
            }
            double next = error - gap * (error - previous) / (gap - previousGap);
            previous = error;
            previousGap = gap;
            error = next;
        }
        throw new BadInputException(
                shock.place(),
                "no shock moves %s by %s in %s; is it held, at a floor, or in other units than you meant?"
                        .formatted(Wording.quote(item), Decimals.exact(size), period));
    }

    private List<Scenario.Change> steer(List<Scenario.Change> steered, Span span, Scenario others) {
        Expr loss = steered.get(0).value();
        Place place = steered.get(0).place();
        List<String> names = steered.stream().map(Scenario.Change::variable).toList();
        if (names.size() * span.length() > MOST_CONTROLLED) {
            throw new BadInputException(
                    place,
                    "this would choose %s, and the limit is %s; use fewer controls or periods"
                            .formatted(Wording.count((long) names.size() * span.length(), "value"), MOST_CONTROLLED));
        }
        List<Expr> series =
                Stream.concat(Stream.of(loss), names.stream().map(Exprs::name)).toList();
        Forecast plain = probe(layers.isEmpty() ? List.of(others) : layers, series, place);
        Forecast unsteered = probe(onTop(others), series, place);
        List<Scenario.Change> free = free(names, span, others, place);
        Forecast start = probe(
                onTop(others.withChanges(
                        Stream.concat(others.changes().stream(), free.stream()).toList())),
                series,
                place);
        Function<Scenario.Change, Period> when = one -> one.span().orElseThrow().first();
        int[] rows = free.stream()
                .mapToInt(one -> start.program()
                        .input(one.variable())
                        .orElseThrow()
                        .row(when.apply(one).since(window.first())))
                .toArray();
        double[] before = free.stream()
                .mapToDouble(one -> unsteered
                        .series()
                        .get(1 + names.indexOf(one.variable()))
                        .solution()
                        .get(when.apply(one)))
                .toArray();
        ControlSearch search = new ControlSearch(
                start.program(),
                rows,
                IntStream.range(0, rows.length)
                        .mapToDouble(i -> Levers.stepSize(
                                estimated.history().data().get(free.get(i).variable()), before[i]))
                        .toArray(),
                span.periods().stream()
                        .mapToInt(period -> start.program().series().get(0).row(period.since(window.first())))
                        .toArray());
        double[] moves = new double[rows.length];
        Arrays.setAll(moves, i -> before[i] - start.solution().at(rows[i]));
        Solution best = search.minimum(start.shifted(start.solution(), rows, moves))
                .orElseThrow(() -> unconverged(loss, place));
        List<Control.Path> paths = IntStream.rangeClosed(1, names.size())
                .mapToObj(i -> new Control.Path(
                        start.series().get(i).shown(),
                        best.path(start.program().series().get(i)),
                        plain.series().get(i).solution()))
                .toList();
        control = Optional.of(new Control(
                loss,
                span,
                Arrays.stream(plain.series().get(0).solution().values(span)).sum(),
                search.loss(best),
                paths));
        warnOfIdle(names, free, i -> Math.abs(best.at(rows[i]) - before[i]) > 1e-9 * Math.abs(before[i]));
        return IntStream.range(0, rows.length)
                .mapToObj(i -> free.get(i)
                        .with(Exprs.literal(best.at(rows[i])), free.get(i).span()))
                .toList();
    }

    /** A period that the scenario itself sets stays as it is set. Any other passes the control's input straight on. */
    private static List<Scenario.Change> free(List<String> names, Span span, Scenario others, Place place) {
        List<Scenario.Change> free = names.stream()
                .flatMap(name -> span.periods().stream()
                        .map(period -> new Scenario.Change(
                                Scenario.Kind.SET, name, Program.given(name), Optional.of(Span.of(period, 1)), place)))
                .filter(one -> others.changes().stream()
                        .noneMatch(set -> set.variable().equals(one.variable())
                                && set.touches(one.span().orElseThrow())))
                .toList();
        if (free.isEmpty()) {
            throw new BadInputException(
                    place,
                    "this scenario also sets " + Wording.quotedList(names)
                            + " throughout, so nothing is left to choose");
        }
        return free;
    }

    private static AnalysisFailedException unconverged(Expr loss, Place place) {
        return new AnalysisFailedException(
                place,
                "the search for the least " + Wording.quote(loss)
                        + " did not converge; it may have no least value, or have it at a kink such as a floor. Try a greater cost for moving each control");
    }

    private void warnOfIdle(List<String> names, List<Scenario.Change> free, IntPredicate moved) {
        names.stream()
                .filter(name -> IntStream.range(0, free.size())
                        .noneMatch(i -> free.get(i).variable().equals(name) && moved.test(i)))
                .forEach(name -> notes.add(Diagnostic.warning(
                        free.get(0).place(),
                        "moving " + Wording.quote(name) + " does not lower the loss, so it stays as it was")));
    }
}
