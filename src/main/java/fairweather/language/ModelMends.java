package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * The changes to a model's text that mend a finding of the health check. Each finds its statements by name, leaves the
 * rest as it is, and changes nothing if they have gone.
 */
@API(status = INTERNAL)
public final class ModelMends {
    private ModelMends() {}

    /** One change after another. */
    public static Function<ModelText, String> all(List<Function<ModelText, String>> changes) {
        return text -> {
            String edited = text.text();
            for (Function<ModelText, String> change : changes) {
                edited = change.apply(ModelText.parse(text.source(), edited));
            }
            return edited;
        };
    }

    /** Turns a {@code series} into an {@code identity}. */
    public static String solveSeries(ModelText text, String name) {
        return derived(text, name)
                .map(series -> new ModelEdits(text).rekey(series, "identity"))
                .orElse(text.text());
    }

    /** Adds an identity that gives the source of a {@code series} from that series. */
    public static String solveSource(ModelText text, String source, String series) {
        return derived(text, series)
                .filter(unused -> identity(text, source).isEmpty())
                .map(own -> new ModelEdits(text)
                        .put(
                                new Statement.Exact(
                                        new Statement.Sides(
                                                Optional.of(Exprs.name(source))
                                                        .filter(unused -> !(own.value() instanceof Expr.Name)),
                                                own.value(),
                                                Exprs.name(series)),
                                        Place.NOWHERE),
                                Optional.empty()))
                .orElse(text.text());
    }

    public static String declareExogenous(ModelText text, String name, Treatment treatment) {
        boolean declared = text.statements(Statement.Exogenous.class).stream()
                .flatMap(list -> list.names().stream())
                .anyMatch(own -> own.name().equals(name));
        return declared
                ? text.text()
                : new ModelEdits(text)
                        .put(
                                new Statement.Exogenous(List.of(Exprs.name(name)), treatment, Place.NOWHERE),
                                Optional.empty());
    }

    /** Adds to an identity the fixed series that makes it hold in the data. */
    public static String addDiscrepancy(ModelText text, String variable, String name) {
        return identity(text, variable)
                .filter(unused -> derived(text, name).isEmpty())
                .map(old -> {
                    Statement.Sides sides = old.sides();
                    Statement whole = new Statement.Exact(
                            new Statement.Sides(
                                    sides.variable(), sides.left(), Exprs.plus(sides.right(), Exprs.name(name))),
                            Place.NOWHERE);
                    Statement gap = new Statement.Derived(
                            Exprs.name(name), Exprs.minus(sides.left(), sides.right()), Place.NOWHERE);
                    return all(List.of(
                                    own -> new ModelEdits(own).put(whole, Optional.of(old)),
                                    own -> new ModelEdits(own).put(gap, Optional.empty()),
                                    own -> declareExogenous(own, name, Treatment.FIXED)))
                            .apply(text);
                })
                .orElse(text.text());
    }

    public static String addAutoregressiveErrors(ModelText text, String variable) {
        return putClause(text, variable, "ar", old -> "1");
    }

    /** For a VAR, or an equation with a {@code regressors} clause. */
    public static String addRegressors(ModelText text, String variable, String regressors) {
        return putClause(
                text,
                variable,
                "regressors",
                old -> old.endsWith(regressors) ? old : old + (old.isEmpty() ? "" : ", ") + regressors);
    }

    /** Has an event count a run that began before the window. The event is the checked one, which may come from an included file. */
    public static String countRunUnderWay(ModelText text, Event event) {
        Statement.Occurrence old = text.statements(Statement.Occurrence.class).stream()
                .filter(written -> written.name().equalsIgnoreCase(event.name()))
                .findFirst()
                .orElseGet(event::statement);
        return ModelEdits.putEvent(
                text,
                new Statement.Occurrence(
                        old.name(),
                        old.label(),
                        withStreaks(old.condition()),
                        old.given().map(ModelMends::withStreaks),
                        old.place(),
                        old.over()));
    }

    /** With {@code streak} for each {@code consecutive} that can become one. */
    public static Expr withStreaks(Expr part) {
        if (part instanceof Expr.Call call
                && call.function() == Builtin.CONSECUTIVE
                && !References.hasWindowFunction(call.argument())) {
            return new Expr.Call(Builtin.STREAK, call.arguments(), call.place());
        }
        return part.mapChildren(ModelMends::withStreaks);
    }

    /** Has the baseline assume the values at the ragged edge of the data. */
    public static String assumeKnown(ModelText text) {
        Statement.Alternative old = ScenarioEdits.find(text, Scenario.BASELINE);
        return ModelEdits.putScenario(
                text,
                new Statement.Alternative(
                        old.name(), old.label(), old.steps(), old.place(), old.assumed(), true, old.announced()));
    }

    /**
     * Takes some periods out of every sample.
     *
     * @param estimated the samples that were used, by variable, for whatever has none written
     */
    public static String leaveOut(ModelText text, Span out, Map<String, Sample> estimated) {
        List<Function<ModelText, String>> changes = new ArrayList<>();
        Map<String, List<Span>> unwritten = new TreeMap<>();
        estimated.forEach((variable, sample) -> {
            List<Span> own = equation(text, variable)
                    .map(equation -> spans(
                            equation instanceof Statement.Var block
                                    ? block.sample()
                                    : ((Statement.Stochastic) equation).sample()))
                    .orElse(List.of());
            if (own.isEmpty()) {
                unwritten.put(variable, openEnded(sample));
            } else if (!without(own, out).equals(own)) {
                changes.add(edited -> putSample(edited, variable, without(own, out)));
            }
        });
        Optional<List<Span>> common = text.statements(Statement.DefaultSample.class).stream()
                .findFirst()
                .map(sample -> spans(sample.spans()))
                .or(() -> unwritten.values().stream()
                        .findFirst()
                        .filter(first -> unwritten.values().stream().allMatch(first::equals)));
        common.ifPresentOrElse(
                spans -> changes.add(edited ->
                        replace(edited, new Statement.DefaultSample(dates(without(spans, out)), Place.NOWHERE))),
                () -> unwritten.forEach(
                        (variable, spans) -> changes.add(edited -> putSample(edited, variable, without(spans, out)))));
        text.statements(Statement.ErrorSample.class)
                .forEach(errors -> changes.add(edited -> replace(
                        edited,
                        new Statement.ErrorSample(
                                dates(without(spans(errors.spans()), out)), Place.NOWHERE, errors.historical()))));
        return all(changes).apply(text);
    }

    /** The sample, running on with the data as one that is not written does. */
    private static List<Span> openEnded(Sample sample) {
        List<Span> spans = new ArrayList<>(sample.spans());
        spans.add(Span.from(spans.remove(spans.size() - 1).first()));
        return spans;
    }

    /** The spans stay as they are if nothing would be left. */
    private static List<Span> without(List<Span> spans, Span out) {
        return new Sample(spans).without(out).map(Sample::spans).orElse(spans);
    }

    private static List<Span> spans(List<Expr.Dates> dates) {
        return dates.stream().map(Expr.Dates::span).toList();
    }

    private static List<Expr.Dates> dates(List<Span> spans) {
        return spans.stream().map(span -> new Expr.Dates(span, Place.NOWHERE)).toList();
    }

    /** For a statement that a model has at most one of. */
    private static String replace(ModelText text, Statement statement) {
        return new ModelEdits(text)
                .put(statement, text.statements(statement.getClass()).stream().findFirst());
    }

    private static String putSample(ModelText text, String variable, List<Span> spans) {
        return putClause(text, variable, "sample", old -> new Sample(spans).toString());
    }

    private static String putClause(ModelText text, String variable, String keyword, UnaryOperator<String> change) {
        return equation(text, variable)
                .map(equation -> new ModelEdits(text).putClause(equation, keyword, change))
                .orElse(text.text());
    }

    private static Optional<Statement.Derived> derived(ModelText text, String name) {
        return text.statements(Statement.Derived.class).stream()
                .filter(series -> series.name().name().equals(name))
                .findFirst();
    }

    /** The {@code equation} or {@code var} that determines a variable. */
    private static Optional<Statement> equation(ModelText text, String variable) {
        return text.statements().stream()
                .filter(statement -> statement instanceof Statement.Stochastic equation
                        ? determines(equation.sides(), variable)
                        : statement instanceof Statement.Var block
                                && block.items().stream().anyMatch(item -> determines(item, variable)))
                .findFirst();
    }

    private static Optional<Statement.Exact> identity(ModelText text, String variable) {
        return text.statements(Statement.Exact.class).stream()
                .filter(identity -> determines(identity.sides(), variable))
                .findFirst();
    }

    private static boolean determines(Statement.Sides sides, String variable) {
        return sides.variable()
                .map(name -> name.name().equals(variable))
                .orElseGet(() -> References.unlagged(sides.left()).contains(variable));
    }

    /** Puts an equation or identity in place of whichever of those determines its variable, or else adds it. An identity that gives the history of a series which the data lack stays beside that series' new equation. */
    public static String putRelation(ModelText text, String variable, Statement relation, Dataset data) {
        return new ModelEdits(text).put(relation, replaced(text, variable, relation, data));
    }

    /** The statement that this one would take the place of. */
    public static Optional<Statement> replaced(ModelText text, String variable, Statement relation, Dataset data) {
        return relation(text, variable)
                .filter(old -> !(old instanceof Statement.Exact
                        && relation instanceof Statement.Stochastic
                        && !data.has(variable)));
    }

    /** The {@code equation} or {@code identity} that determines a variable. */
    public static Optional<Statement> relation(ModelText text, String variable) {
        return equation(text, variable)
                .filter(Statement.Stochastic.class::isInstance)
                .or(() -> identity(text, variable));
    }
}
