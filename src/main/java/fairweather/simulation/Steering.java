package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.engine.Solution;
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
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
            double gap =
                    base.shifted(base.solution(), row, new double[] {error}).at(output)
                            - base.solution().at(output)
                            - size;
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
                "no shock moves %s by %s in %s; is it held, or at a floor?"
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
        Forecast start = probe(
                onTop(others).stream().map(layer -> freeing(layer, names, span)).toList(), series, place);
        Supplier<IntStream> steps = () ->
                IntStream.range(0, span.length()).map(i -> i + span.first().since(window.first()));
        int[] rows = names.stream()
                .flatMapToInt(
                        name -> steps.get().map(start.program().input(name).orElseThrow()::row))
                .toArray();
        double[] units = IntStream.range(0, rows.length)
                .mapToDouble(i -> Levers.stepSize(
                        estimated.history().data().get(names.get(i / span.length())),
                        start.solution().at(rows[i])))
                .toArray();
        ControlSearch search = new ControlSearch(
                start,
                rows,
                units,
                steps.get().map(start.program().series().get(0)::row).toArray());
        Solution best = search.minimum()
                .orElseThrow(
                        () -> new AnalysisFailedException(
                                place,
                                "the search for the least " + Wording.quote(loss)
                                        + " did not converge; it may have no least value, so add a cost for moving each control"));
        List<Control.Path> paths = IntStream.rangeClosed(1, names.size())
                .mapToObj(i -> new Control.Path(
                        start.series().get(i).shown(),
                        best.path(start.program().series().get(i)),
                        plain.series().get(i).solution()))
                .toList();
        Control found = new Control(
                loss,
                span,
                Arrays.stream(plain.series().get(0).solution().values(span)).sum(),
                search.loss(best),
                paths);
        control = Optional.of(found);
        paths.stream()
                .filter(path -> Arrays.equals(
                        path.chosen().values(span),
                        start.series().get(1 + paths.indexOf(path)).solution().values(span)))
                .forEach(path -> notes.add(Diagnostic.warning(
                        place,
                        "moving " + Wording.quote(path.series().value())
                                + " does not lower the loss, so it stays as it was")));
        return paths.stream()
                .flatMap(path -> span.periods().stream()
                        .map(period -> new Scenario.Change(
                                Scenario.Kind.SET,
                                path.series().text(),
                                Exprs.literal(path.chosen().get(period)),
                                Optional.of(Span.of(period, 1)),
                                place)))
                .toList();
    }

    /** Without whatever sets the controls within the span. */
    private Scenario freeing(Scenario scenario, List<String> controls, Span span) {
        return scenario.withChanges(scenario.changes().stream()
                .flatMap(change -> !controls.contains(change.variable())
                        ? Stream.of(change)
                        : change
                                .span()
                                .orElse(window)
                                .overlap(window)
                                .flatMap(own -> Sample.of(own).without(span))
                                .stream()
                                .flatMap(rest -> rest.spans().stream())
                                .map(part -> new Scenario.Change(
                                        change.kind(),
                                        change.variable(),
                                        change.value(),
                                        Optional.of(part),
                                        change.place())))
                .toList());
    }
}
