package fairweather.ui.events;

import fairweather.application.Analyses;
import fairweather.application.ScenarioPreview;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.files.project.Loaded;
import fairweather.language.Departure;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.ScenarioEdits;
import fairweather.language.Shown;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.report.Chart;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Selection;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A scenario that is being built or changed. */
public final class ScenarioViewModel extends Draft<Move> {
    private record Wanted(String text, List<String> subjects) {}

    private final Workspace workspace;
    private final Span window;
    private final String name;
    private final Consumer<String> onApplied;
    private final BooleanProperty known = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<ScenarioPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final Selection charted = new Selection(preview.map(found -> found.stream()
            .flatMap(own -> own.baseline().values().stream())
            .map(one -> SeriesEntries.of(one.shown()))
            .toList()));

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
        Statement.Alternative old =
                ScenarioEdits.find(ModelText.parse("", workspace.text().getValue()), name);
        label().set(old.label().orElse(""));
        text().set(StatementPrinter.print(old)
                .lines()
                .skip(1)
                .collect(Collectors.joining("\n"))
                .stripIndent());
        if (old.steps().isEmpty() && old.assumed().isEmpty()) {
            setRows(List.of(existing.isPresent() ? newRow().withValues(new TreeMap<>()) : newRow()));
        }
    }

    /** From now on, it solves the scenario whenever that changes. */
    void startPreview(TaskRunner tasks) {
        ForecastSettings settings = workspace
                .settings(Analyses.PROBABILITIES)
                .get()
                .forecast()
                .withWindow(window)
                .withScenario(name);
        Loaded loaded = workspace.latest().orElseThrow();
        ModelText whole = ModelText.parse("", workspace.text().getValue());
        Watch.value(
                Derived.from(
                        tasks,
                        Watch.computed(
                                () -> Optional.of(new Wanted(
                                        text().get(),
                                        rows().getValue().stream()
                                                .map(Move::subject)
                                                .toList())),
                                text().value(),
                                rows()),
                        wanted -> {
                            try {
                                return Optional.of(ScenarioPreview.of(
                                        estimated,
                                        loaded,
                                        settings,
                                        ModelEdits.putScenario(whole, parse(wanted.text, Optional.empty())),
                                        wanted.subjects));
                            } catch (BadInputException unreadable) {
                                return Optional.<ScenarioPreview>empty();
                            }
                        }),
                found -> found.ifPresent(unused -> preview.set(found)));
    }

    ObservableValue<Optional<ScenarioPreview>> preview() {
        return preview;
    }

    Selection charted() {
        return charted;
    }

    ObservableValue<Optional<Chart>> chart() {
        return Watch.computed(
                () -> preview.get()
                        .flatMap(
                                found -> charted.of(List.copyOf(found.baseline().values()))
                                        .map(found::chart)),
                preview,
                charted.label());
    }

    private Statement.Alternative parse(String written, Optional<String> label) {
        ModelText text = ModelText.parse("", "scenario s\n" + written.indent(4));
        if (!text.syntaxErrors().isEmpty()) {
            throw new BadInputException(text.syntaxErrors());
        }
        Statement.Alternative read =
                text.statements(Statement.Alternative.class).get(0);
        return new Statement.Alternative(name, label, read.steps(), Place.NOWHERE, read.assumed(), read.known());
    }

    @Override
    String write(List<Move> moves) {
        return Stream.concat(
                        Stream.of("assume known").filter(unused -> known.get()),
                        moves.stream().flatMap(move -> move.clauses(isExogenous(move.subject())).stream()))
                .collect(Collectors.joining("\n"));
    }

    @Override
    List<Move> read(String written) {
        Statement.Alternative scenario = parse(written, Optional.empty());
        known.set(scenario.known());
        List<Move> moves = Move.read(scenario, frequency, this::isExogenous);
        return scenario.steps().isEmpty() && scenario.assumed().isEmpty()
                ? List.of(newRow().withValues(new TreeMap<>()))
                : moves;
    }

    private boolean isExogenous(String subject) {
        return subject.matches("[\\p{L}\\w]+")
                && estimated.model().relation(subject).isEmpty();
    }

    /** The variables, then what is shown of them, then the parameters. */
    List<String> subjects() {
        Model model = estimated.model();
        return Stream.of(
                        variables().stream(),
                        model.showingMeasures().shown().stream()
                                .map(Shown::value)
                                .filter(value ->
                                        References.names(value).stream().anyMatch(model.endogenous()::contains))
                                .map(Expr::toString),
                        ModelText.parse("", workspace.text().getValue()).statements(Statement.Parameter.class).stream()
                                .map(parameter -> parameter.name().name()))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** What may move to meet an assumption. */
    List<String> levers() {
        return Stream.concat(
                        estimated.model().equations().stream()
                                .map(Equation::variable)
                                .sorted(),
                        estimated.model().exogenous().stream())
                .toList();
    }

    @Override
    Move newRow() {
        return estimated.model().exogenous().stream()
                .findFirst()
                .map(variable ->
                        Move.over(window, Move.Action.HOLD, variable, new Departure(Departure.Unit.PERCENT, 10)))
                .orElseGet(() -> Move.over(
                        Span.of(window.first(), 1),
                        Move.Action.ASSUME,
                        variables().get(0),
                        new Departure(Departure.Unit.PERCENT, 1)));
    }

    /** An exogenous series can only be held, and an expression only assumed. */
    Move withSubject(Move old, String subject) {
        Move.Action action = isExogenous(subject)
                ? Move.Action.HOLD
                : estimated.model().relation(subject).isEmpty() ? Move.Action.ASSUME : old.action();
        return changed(old, new Move(action, subject, old.unit(), old.values(), old.using()));
    }

    /** It turns to another series if this one cannot be treated so. */
    Move withAction(Move old, Move.Action action) {
        boolean suits = action == Move.Action.HOLD
                ? isExogenous(old.subject())
                        || estimated.model().relation(old.subject()).isPresent()
                : action == Move.Action.ASSUME
                        ? !isExogenous(old.subject())
                        : estimated.model().relation(old.subject()).isPresent();
        return changed(
                old,
                new Move(action, suits ? old.subject() : variables().get(0), old.unit(), old.values(), old.using()));
    }

    Move withUnit(Move old, Departure.Unit unit) {
        return changed(old, new Move(old.action(), old.subject(), unit, old.values(), old.using()));
    }

    /** Amounts above the baseline carry over, but a level or a shock means nothing in another's place. */
    private static Move changed(Move old, Move next) {
        boolean relative = old.unit() != Departure.Unit.LEVEL && next.unit() != Departure.Unit.LEVEL;
        boolean alike = old.unit() == next.unit()
                && old.subject().equals(next.subject())
                && (old.action() == Move.Action.SHOCK) == (next.action() == Move.Action.SHOCK);
        return relative || alike ? next : next.withValues(new TreeMap<>());
    }

    /** The window, and any other period that has a value. */
    Span columns() {
        NavigableSet<Period> all = new TreeSet<>(List.of(window.first(), window.last()));
        rows().getValue().forEach(move -> all.addAll(move.values().keySet()));
        return new Span(all.first(), all.last());
    }

    /** Puts a block of cells from a spreadsheet into the rows from one on; a single column goes along one row. It is all or nothing. */
    void paste(int row, Period first, String cells) {
        List<List<String>> block = cells.lines()
                .map(line -> List.of(
                        line.contains("\t")
                                ? line.split("\t", -1)
                                : line.strip().split("[ ;]+", -1)))
                .toList();
        block = block.stream().allMatch(line -> line.size() == 1)
                ? List.of(
                        block.isEmpty()
                                ? List.of("")
                                : block.stream().map(line -> line.get(0)).toList())
                : block;
        List<Move> moves = new ArrayList<>(rows().getValue());
        if (row + block.size() > moves.size()) {
            throw new BadInputException(
                    "that is " + Wording.count(block.size(), "row") + " of cells; add a change for each first");
        }
        for (int i = 0; i < block.size(); i++) {
            moves.set(row + i, moves.get(row + i).filled(first, block.get(i)));
        }
        setRows(moves);
    }

    @Override
    void apply() {
        Statement.Alternative scenario =
                parse(text().get(), Optional.of(label().get().strip()).filter(text -> !text.isEmpty()));
        workspace.edit(text -> {
            String edited = ModelEdits.putScenario(text, scenario);
            Loaded loaded = workspace.latest().orElseThrow();
            loaded.parse(edited).check(loaded.given());
            return edited;
        });
        onApplied.accept(name);
    }
}
