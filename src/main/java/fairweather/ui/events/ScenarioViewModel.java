package fairweather.ui.events;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.estimation.EstimatedModel;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.numerics.Decimals;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A scenario that is being built or changed. */
public final class ScenarioViewModel extends Draft<Move> {
    private final Workspace workspace;
    private final Span window;
    private final String name;
    private final Consumer<String> onApplied;

    /** Without a scenario of that name it starts a new one. The consumer gets the name once it is in the model. */
    public ScenarioViewModel(
            Workspace workspace,
            EstimatedModel estimated,
            Span window,
            Optional<String> existing,
            Consumer<String> onApplied) {
        super(estimated);
        this.workspace = workspace;
        this.window = window;
        this.onApplied = onApplied;
        this.name = existing.orElseGet(() -> freeName(
                n -> "s" + (n + 1), estimated.model().scenarios().stream().map(Scenario::name)));
        ModelText.parse("", workspace.text().getValue()).statements(Statement.Alternative.class).stream()
                .filter(scenario -> scenario.name().equalsIgnoreCase(name))
                .findFirst()
                .ifPresentOrElse(
                        old -> {
                            label().set(old.label().orElse(""));
                            text().set(print(old.steps()));
                        },
                        () -> setRows(List.of(newRow())));
    }

    private static String print(List<Statement.Step> steps) {
        return StatementPrinter.print(new Statement.Alternative("s", Optional.empty(), steps, Place.NOWHERE))
                .lines()
                .skip(1)
                .collect(Collectors.joining("\n"))
                .stripIndent();
    }

    private List<Statement.Step> parse(String written) {
        ModelText text = ModelText.parse("", "scenario s\n" + written.indent(4));
        if (!text.syntaxErrors().isEmpty()) {
            throw new BadInputException(text.syntaxErrors());
        }
        return text.statements(Statement.Alternative.class).get(0).steps();
    }

    @Override
    String write(List<Move> moves) {
        return print(moves.stream().map(Move::step).toList());
    }

    @Override
    List<Move> read(String written) {
        List<Optional<Move>> moves = parse(written).stream().map(Move::read).toList();
        return moves.stream()
                        .allMatch(move -> move.filter(own -> own.span().frequency() == frequency)
                                .isPresent())
                ? moves.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    @Override
    Move newRow() {
        return new Move(
                Move.Action.SCALE,
                estimated.model().exogenous().stream()
                        .findFirst()
                        .orElse(variables().get(0)),
                List.of(10.0),
                window);
    }

    /** A level starts from the variable's own values, and an amount from something small. */
    Move changed(Move old, Move.Action action, String variable) {
        Series data = estimated.history().data().get(variable);
        double latest = data.observed().map(span -> data.get(span.last())).orElse(0.0);
        List<Double> own = old.span().periods().stream()
                .map(period -> Double.valueOf(Decimals.brief(data.has(period) ? data.get(period) : latest)))
                .toList();
        boolean level = action == Move.Action.HOLD || action == Move.Action.PATH;
        return new Move(
                action,
                variable,
                level ? own : action == old.action() ? old.values() : List.of(action == Move.Action.SCALE ? 10.0 : 0.0),
                old.span());
    }

    @Override
    void apply() {
        Statement.Alternative scenario = new Statement.Alternative(
                name,
                Optional.of(label().get().strip()).filter(text -> !text.isEmpty()),
                parse(text().get()),
                Place.NOWHERE);
        workspace.edit(text -> {
            String edited = ModelEdits.putScenario(text, scenario);
            ModelText.parse("", edited).check(workspace.latest().orElseThrow().requireData());
            return edited;
        });
        onApplied.accept(name);
    }
}
