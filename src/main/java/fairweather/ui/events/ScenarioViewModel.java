package fairweather.ui.events;

import fairweather.application.Analyses;
import fairweather.application.ScenarioPreview;
import fairweather.builder.UsualQuestions;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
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
import fairweather.series.Role;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SolvedSeries;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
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
    /** Enough for any published figure, without the noise of a derived one. */
    private static final int HELD_DIGITS = 10;

    private record Wanted(String text, List<String> subjects) {}

    private final Workspace workspace;
    private final Span window;
    private final String name;
    private final Consumer<String> onApplied;
    private final ObjectProperty<Objective> objective = new SimpleObjectProperty<>(Objective.NONE);
    private final ObjectProperty<Optional<Period>> announced = new SimpleObjectProperty<>(Optional.empty());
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
            setRows(List.of(newRow()));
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
                                        Stream.concat(
                                                        objective.get().controls().stream(),
                                                        rows().getValue().stream()
                                                                .map(Move::subject))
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

    /** A scenario that has no value yet is not told that it changes nothing. */
    ObservableValue<List<Diagnostic>> notices() {
        return preview.map(found -> found.stream()
                .flatMap(own -> own.notices().stream())
                .filter(notice -> notice.isError() || !text().get().isBlank())
                .toList());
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
        return new Statement.Alternative(
                name, label, read.steps(), Place.NOWHERE, read.assumed(), read.known(), read.announced());
    }

    @Override
    String write(List<Move> moves) {
        return Stream.of(
                        Stream.of("assume known").filter(unused -> known.get()),
                        moves.stream().flatMap(move -> move.clauses(isExogenous(move.subject())).stream()),
                        objective.get().clause(),
                        announced.get().stream().map(period -> "announced " + period))
                .flatMap(clauses -> clauses)
                .collect(Collectors.joining("\n"));
    }

    @Override
    List<Move> read(String written) {
        Statement.Alternative scenario = parse(written, Optional.empty());
        known.set(scenario.known());
        announced.set(scenario.announced().map(dates -> dates.span().first()));
        objective.set(Objective.of(scenario));
        List<Move> moves = Move.read(scenario, frequency, this::isExogenous);
        return scenario.steps().size() == objective.get().controls().size()
                        && scenario.assumed().isEmpty()
                ? List.of(newRow())
                : moves;
    }

    Setting<Objective> objective() {
        return rewriting(objective);
    }

    /** Whether the model knows of its changes from the window's start. */
    Setting<Boolean> announced() {
        return rewriting(announced)
                .part(
                        Optional::isPresent,
                        (old, known) -> Optional.of(window.first()).filter(unused -> known));
    }

    boolean looksAhead() {
        return estimated.model().expectations().isPresent();
    }

    /** It is refused while the rows cannot say the other clauses, which it would overwrite. */
    private <T> Setting<T> rewriting(ObjectProperty<T> part) {
        return new Setting<>(part, other -> {
            if (rows().getValue().isEmpty()) {
                throw new BadInputException("change this scenario in its text");
            }
            part.set(other);
            setRows(rows().getValue());
        });
    }

    /** What {@code minimise} may choose. */
    List<String> controls() {
        return List.copyOf(estimated.model().exogenous());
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

    /** It changes nothing yet. The short rate is the likeliest subject, and then an exogenous series. */
    @Override
    Move newRow() {
        List<String> variables = variables();
        String subject = Stream.of(
                        new UsualQuestions(estimated).find(Role.SHORT_RATE).stream(),
                        estimated.model().exogenous().stream(),
                        variables.stream())
                .flatMap(names -> names)
                .findFirst()
                .orElseThrow();
        boolean inVar = estimated.model().varOf(subject).isPresent();
        return new Move(
                inVar ? Move.Action.ASSUME : Move.Action.HOLD,
                subject,
                Departure.Unit.LEVEL,
                new TreeMap<>(),
                List.of());
    }

    /** The period of a row's last published value: before the window, or within it where the baseline takes that as known. */
    private Period lastPublished(SolvedSeries series) {
        boolean takesKnown = estimated.model().scenario(Scenario.BASELINE).assumesKnown()
                && !window.first().isBefore(ForecastSettings.afterData(estimated))
                && References.names(series.shown().value()).stream()
                        .allMatch(estimated.model().endogenous()::contains);
        Period last = window.first().plus(-1);
        while (takesKnown && last.isBefore(window.last()) && series.actual().has(last.plus(1))) {
            last = last.plus(1);
        }
        return last;
    }

    /** The baseline of a row's series, once that has been solved. */
    Optional<SolvedSeries> baselineOf(Move move) {
        return preview.get().map(found -> found.baseline().get(move.subject()));
    }

    /** A row's last published value, or NaN. */
    double lastActual(Move move) {
        return baselineOf(move)
                .map(series -> series.actual().get(lastPublished(series)))
                .orElse(Double.NaN);
    }

    /** Keeps a row's series at its last published value, from then to the end of the window. */
    void holdAtLastActual(int index) {
        Move move = rows().getValue().get(index);
        double level = lastActual(move);
        if (!Double.isFinite(level)) {
            throw new BadInputException(Wording.quote(move.subject()) + " has no value just before the window");
        }
        NavigableMap<Period, Double> values = new TreeMap<>();
        Period published = lastPublished(baselineOf(move).orElseThrow());
        double rounded =
                BigDecimal.valueOf(level).round(new MathContext(HELD_DIGITS)).doubleValue();
        window.periods().stream().filter(published::isBefore).forEach(period -> values.put(period, rounded));
        row(index)
                .set(new Move(
                        move.action().shocks() ? Move.Action.HOLD : move.action(),
                        move.subject(),
                        Departure.Unit.LEVEL,
                        values,
                        move.using()));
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
                && old.action().shocks() == next.action().shocks();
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
        if (text().get().isBlank()
                && estimated.model().scenarios().stream()
                        .noneMatch(old -> old.name().equalsIgnoreCase(name))) {
            throw new BadInputException("this scenario changes nothing yet; type a value in the grid");
        }
        workspace.edit(text -> {
            String edited = ModelEdits.putScenario(text, scenario);
            Loaded loaded = workspace.latest().orElseThrow();
            loaded.parse(edited).check(loaded.given());
            return edited;
        });
        onApplied.accept(name);
    }
}
