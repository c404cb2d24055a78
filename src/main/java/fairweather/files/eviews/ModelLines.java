package fairweather.files.eviews;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import fairweather.files.workfile.Page;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.language.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The equations of an EViews model, with what its other lines say of them. */
final class ModelLines {
    private final Optional<Page> page;
    private final Translated out;
    private final ModelScope scope;
    private final Map<String, ModelEquation> equations = new LinkedHashMap<>();

    /** These lines may stand before the equations that they speak of. */
    private final List<Runnable> afterwards = new ArrayList<>();

    private final Set<String> said = new HashSet<>();
    /** The variable that each add factor shifts. */
    private final Map<String, Expr.Name> addFactors = new HashMap<>();

    /** The other pages may hold coefficients that the text names. */
    ModelLines(
            String source,
            List<Line> lines,
            Optional<Page> page,
            List<Page> others,
            Calendar calendar,
            Translated out) {
        this.page = page;
        this.out = out;
        this.scope = new ModelScope(page, others, calendar, out);

        lines.forEach(line -> scope.noteSeriesIn(line.words()));
        lines.forEach(line -> out.attempt(() -> read(new EviewsFormula(line.words(), scope))));
        out.requireSound();
        afterwards.forEach(out::attempt);
        out.requireSound();
        if (equations.isEmpty()) {
            throw new BadInputException(Place.of(source), "the model has no equations");
        }
    }

    private void read(EviewsFormula line) {
        Word first = line.peek();
        if (line.accept(":")) {
            add(LinkedEquation.read(line.next(), page, scope));
            line.expectEnd();
        } else if (line.accept("@add")) {
            addFactor(line);
        } else if (line.accept("@innov")) {
            innovation(line);
        } else if (line.accept("@trace") || line.accept("assign")) {
            out.note(Diagnostic.note(
                    first.place(),
                    Wording.quote(first.text()) + " only says what EViews keeps of a solution, and is skipped"));
        } else if (first.text().startsWith("@") && !first.lower().equals("@identity") && !line.isCall()) {
            throw first.fault(Wording.quote(first.text())
                    + " is not among the statements that can be honoured, which are @identity, @add and @innov");
        } else {
            boolean identity = line.accept("@identity");
            Optional<Expr.Name> label = line.label();
            identity |= line.accept("@identity");
            ModelEquation equation = ModelEquation.of(line.equation(), identity, scope.added.keySet(), first.place());
            add(label.map(equation::labelled).orElse(equation));
        }
    }

    private void add(ModelEquation equation) {
        ModelEquation earlier = equations.putIfAbsent(equation.variable().name(), equation);
        if (earlier != null) {
            throw new BadInputException(
                    equation.variable().place(),
                    "this determines %s, its first series, and so does line %s"
                            .formatted(
                                    Wording.quote(equation.variable()),
                                    earlier.variable().place().line()));
        }
    }

    private Expr.Name name(EviewsFormula line) {
        if (!line.peek().isName()) {
            throw line.unexpected("the name of a series");
        }
        return scope.series(line.next());
    }

    private void change(String keyword, Expr.Name variable, UnaryOperator<ModelEquation> change) {
        if (!said.add(keyword + variable)) {
            throw new BadInputException(
                    variable.place(), Wording.quote(variable) + " already has an " + Wording.quote(keyword));
        }
        if (equations.computeIfPresent(variable.name(), (unused, equation) -> change.apply(equation)) == null) {
            throw new BadInputException(
                    variable.place(),
                    "no equation determines " + Wording.quote(variable) + ", so this " + Wording.quote(keyword)
                            + " cannot be honoured");
        }
    }

    private void addFactor(EviewsFormula line) {
        boolean kind = line.accept("(");
        boolean shiftsVariable = kind && line.accept("v");
        if (kind && !shiftsVariable) {
            line.expect("i");
        }
        if (kind) {
            line.expect(")");
        }
        Expr.Name variable = name(line);
        Expr.Name factor = name(line);
        line.expectEnd();
        addFactors.put(factor.name(), variable);
        afterwards.add(() -> change(
                "@add",
                variable,
                equation -> shiftsVariable
                        ? equation.withVariableShift(factor, scope.calendar().frequency())
                        : equation.withInterceptShift(factor)));
    }

    private void innovation(EviewsFormula line) {
        Expr.Name variable = name(line);
        Word where = line.peek();
        double standardDeviation = line.number();
        line.expectEnd();
        if (standardDeviation < 0) {
            throw where.fault("`@innov` is a standard deviation, so it cannot be negative");
        }
        afterwards.add(() -> {
            Expr.Name owner = addFactors.getOrDefault(variable.name(), variable);
            if (!equations.containsKey(owner.name()) && exogenous().contains(owner.name())) {
                out.note(
                        Diagnostic.warning(
                                variable.place(),
                                Wording.quote(variable)
                                        + " is exogenous, so this size is not used: source e draws it with errors estimated from its history"));
            } else {
                change("@innov", owner, equation -> equation.withInnovation(standardDeviation));
            }
        });
    }

    Set<String> endogenous() {
        return equations.keySet();
    }

    /** Every series that an equation reads and none determines. */
    Set<String> exogenous() {
        Set<String> names = new TreeSet<>();
        equations
                .values()
                .forEach(equation -> References.names(Exprs.minus(equation.left(), equation.right())).stream()
                        .filter(name -> equation.coefficients().stream()
                                .noneMatch(one -> one.name().name().equals(name)))
                        .forEach(names::add));
        names.removeIf(name -> equations.containsKey(name) || scope.added.get(name) instanceof Statement.Parameter);
        return names;
    }

    /** The add factors, and the values of fixed periods, which no source should draw. */
    Set<String> neverDrawn() {
        return exogenous().stream()
                .filter(name -> addFactors.containsKey(name) || scope.added.containsKey(name))
                .collect(Collectors.toSet());
    }

    /** A series named {@code time} would hide the date from the equations that use it. */
    private void requireOneTime() {
        List<Expr> gaps = equations.values().stream()
                .map(equation -> Exprs.minus(equation.left(), equation.right()))
                .toList();
        if (gaps.stream()
                .anyMatch(gap -> References.contains(
                        gap, part -> part instanceof Expr.Call call && call.function() == Builtin.TIME))) {
            gaps.forEach(gap -> References.forEachPart(gap, part -> {
                if (part instanceof Expr.Name name && name.name().equals("time")) {
                    throw new BadInputException(
                            name.place(),
                            "a model that uses the date cannot also have a series `time`; rename that, here and in the data");
                }
            }));
        }
    }

    /** If the model gives no error a size, those equations that look estimated draw their residuals. */
    void write() {
        requireOneTime();
        boolean sized = equations.values().stream()
                .anyMatch(equation -> equation.given().isPresent());
        List<String> unsized = equations.values().stream()
                .filter(equation -> equation.given().isEmpty() && equation.looksEstimated())
                .map(equation -> equation.variable().name())
                .toList();
        scope.added.values().forEach(out::add);
        Map<String, String> factors = new HashMap<>();
        addFactors.forEach((factor, variable) -> factors.put(variable.name(), factor));
        equations.forEach((name, equation) -> out.add(
                equation.statement(!sized && equation.looksEstimated(), Optional.ofNullable(factors.get(name)))));
        if (!unsized.isEmpty()) {
            out.note(Diagnostic.warning(
                    sized
                            ? "these equations have no `@innov`, so their errors are not drawn: "
                                    + Wording.quotedList(unsized)
                            : "there is no `@innov`, so errors are drawn like the residuals of those equations that have a coefficient of five decimals or more: "
                                    + Wording.quotedList(unsized)));
        } else if (!sized) {
            out.note(
                    Diagnostic.warning(
                            "there is no `@innov`, so source u draws nothing; to draw a relation's residuals, change its `identity` to `equation`"));
        }
    }
}
