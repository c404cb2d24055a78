package fairweather.files.dynare;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Word;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.References;
import fairweather.language.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A file's equations, in our names and with our timing. */
final class ModelBlock {

    private static final int MOST_PARTS = 20_000;

    private record Sides(Expr left, Expr right, Place place) {}

    private final Symbols symbols;
    private final Set<String> predetermined;
    private final Map<String, Expr> locals = new HashMap<>();
    private final List<Sides> equations = new ArrayList<>();

    /** The parameters that the equations use, by their names in the file. */
    final Set<String> parameters = new LinkedHashSet<>();

    ModelBlock(Symbols symbols, Set<String> predetermined) {
        this.symbols = symbols;
        this.predetermined = predetermined;
    }

    void add(List<Word> statement) {
        List<Word> words = statement;
        while (!words.isEmpty() && words.get(0).text().equals("[")) {
            int end = words.stream().map(Word::text).toList().indexOf("]");
            words.subList(0, Math.max(0, end)).stream()
                    .filter(tag -> tag.text().matches("mcp|bind|relax|static|dynamic"))
                    .findFirst()
                    .ifPresent(tag -> {
                        throw tag.fault("the tag " + Wording.quote(tag.text()) + " is not supported"
                                + (tag.text().matches("static|dynamic") ? "" : "; write the bound with `max`"));
                    });
            words = words.subList(end < 0 ? words.size() : end + 1, words.size());
        }
        Place place = (words.isEmpty() ? statement : words).get(0).place();
        if (words.size() > 2
                && words.get(0).text().equals("#")
                && words.get(2).text().equals("=")) {
            locals.put(
                    words.get(1).text(),
                    bounded(new DynareFormula(words.subList(3, words.size()), place, this::meaning).whole(), place));
            return;
        }
        DynareFormula formula = new DynareFormula(words, place, this::meaning);
        Expr left = formula.sum();
        equations.add(new Sides(
                bounded(left, place), bounded(formula.accept("=") ? formula.expression() : Exprs.ZERO, place), place));
        formula.expectEnd();
    }

    /** Each local that repeats another may double the size. */
    private static Expr bounded(Expr formula, Place place) {
        int[] parts = new int[1];
        if (References.contains(formula, unused -> ++parts[0] > MOST_PARTS) || depth(formula) > Limits.NESTING / 2) {
            throw new BadInputException(
                    place,
                    "this is too long once its local variables are written out; declare one of them as a variable");
        }
        return formula;
    }

    private static int depth(Expr formula) {
        return 1 + formula.children().stream().mapToInt(ModelBlock::depth).max().orElse(0);
    }

    private Expr meaning(Expr.Name name) {
        Symbols.Kind kind = symbols.kinds.get(name.name());
        if (locals.containsKey(name.name()) && name.lag() == 0) {
            return requireNonNull(locals.get(name.name()));
        }
        if (kind == null) {
            throw new BadInputException(
                    name.place(),
                    Wording.quote(name.name()) + " is not declared"
                            + Wording.didYouMean(name.name(), symbols.kinds.keySet())
                                    .orElse(""));
        }
        if (kind == Symbols.Kind.PARAMETER) {
            parameters.add(name.name());
        }
        return new Expr.Name(
                symbols.ours(name.name()),
                kind == Symbols.Kind.PARAMETER ? 0 : name.lag() + (predetermined.contains(name.name()) ? 1 : 0),
                name.place());
    }

    /** Dynare's equations belong to no variable. Each gets one that it holds, on its left and in this period if that can be. */
    List<Statement> identities(Place block) {
        List<String> variables =
                symbols.of(Symbols.Kind.VARIABLE).stream().map(symbols::ours).toList();
        if (variables.size() != equations.size()) {
            throw new BadInputException(
                    block,
                    "the model has " + Wording.count(equations.size(), "equation") + " for "
                            + Wording.count(variables.size(), "variable"));
        }
        Map<String, Integer> owners = new HashMap<>();
        List<Function<Sides, Set<String>>> preferences = List.of(
                sides -> sides.left instanceof Expr.Name own ? Set.of(own.name()) : Set.of(),
                sides -> References.unlagged(Exprs.minus(sides.left, sides.right)),
                sides -> References.names(Exprs.minus(sides.left, sides.right)));
        for (Function<Sides, Set<String>> preference : preferences) {
            List<List<String>> choices = equations.stream()
                    .map(sides -> preference.apply(sides).stream()
                            .filter(variables::contains)
                            .toList())
                    .toList();
            IntStream.range(0, equations.size())
                    .filter(i -> !owners.containsValue(i))
                    .forEach(i -> claim(i, choices, owners, new HashSet<>()));
        }
        variables.stream().filter(name -> !owners.containsKey(name)).findFirst().ifPresent(name -> {
            throw new BadInputException(
                    block,
                    "no equation is left to determine " + Wording.quote(name)
                            + "; is it in none, or is another variable determined twice?");
        });
        return owners.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .<Statement>map(owner -> {
                    Sides own = equations.get(owner.getValue());
                    return new Statement.Exact(
                            new Statement.Sides(
                                    Optional.of(new Expr.Name(owner.getKey(), 0, own.place)), own.left, own.right),
                            own.place);
                })
                .toList();
    }

    /** Takes a free variable, or one whose equation can take another. */
    private static boolean claim(
            int equation, List<List<String>> choices, Map<String, Integer> owners, Set<String> tried) {
        Optional<String> found = choices.get(equation).stream()
                .filter(name -> !owners.containsKey(name))
                .findFirst()
                .or(() -> choices.get(equation).stream()
                        .filter(name ->
                                tried.add(name) && claim(requireNonNull(owners.get(name)), choices, owners, tried))
                        .findFirst());
        found.ifPresent(name -> owners.put(name, equation));
        return found.isPresent();
    }
}
