package fairweather.files.deck;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the program's Gauss-Seidel solution, as equations that hold at once.
 *
 * <p>The program runs every EQ, LHS, IDENT and GENR in that order, so a variable that has several keeps the last, and a
 * formula between two of them reads the first. The GENR that made a dependent variable usually just gives back the
 * value that its LHS took, and is then left out.
 */
final class Pass {
    private static final int LARGEST_FORMULA = 1000;
    private static final double[] PROBES = {0, 0.1, -0.1};

    /** The final formula of each variable that has no EQ. */
    final Map<String, Definition> identities = new LinkedHashMap<>();
    /** What a dependent variable becomes after its equation, in terms of the value that the equation gave. */
    final Map<String, Expr> then = new HashMap<>();

    private final Memory memory;
    private final List<Diagnostic> notes;
    private final Map<String, Definition> last = new HashMap<>();
    /** For each dependent variable, the formulas so far that read it in the current period. */
    private final Map<String, Map<String, Definition>> readers = new HashMap<>();

    Pass(List<Definition> definitions, Set<String> dependents, Memory memory, List<Diagnostic> notes) {
        this.memory = memory;
        this.notes = notes;
        List<Definition> ordered = new ArrayList<>();
        for (Definition one : definitions.stream()
                .sorted(Comparator.comparing(Definition::kind))
                .toList()) {
            if (last.containsKey(one.name()) || dependents.contains(one.name()) || !feedsOnItself(one)) {
                // Only a series with no other formula can follow its data in history.
                Definition kept = last.containsKey(one.name())
                        ? new Definition(one.kind(), one.variable(), one.value(), Optional.empty())
                        : one;
                last.put(one.name(), kept);
                ordered.add(kept);
            }
        }
        Map<String, Expr> passing = new HashMap<>();
        for (Definition written : ordered) {
            Definition one = written.with(replaced(written.value(), passing::get, written));
            Definition end = requireNonNull(last.get(one.name()));
            if (dependents.contains(one.name())) {
                overwrite(one);
            } else if (end.equals(written)
                    || (end.value().toString().equals(one.value().toString()) && !reads(one.value(), one.name()))) {
                passing.remove(one.name());
                identities.put(one.name(), one);
            } else {
                passing.put(one.name(), one.value());
            }
            for (String name : References.unlagged(one.value())) {
                if (dependents.contains(name) && !name.equals(one.name())) {
                    readers.computeIfAbsent(name, unused -> new HashMap<>()).put(one.name(), one);
                }
            }
        }
    }

    private static boolean reads(Expr value, String name) {
        return References.unlagged(value).contains(name);
    }

    private boolean feedsOnItself(Definition one) {
        boolean feeds = one.kind() == Definition.Kind.GENR && reads(one.value(), one.name());
        if (feeds && !(one.value() instanceof Expr.Name)) {
            notes.add(
                    Diagnostic.warning(
                            one.variable().place(),
                            Wording.quote(one.variable())
                                    + " is on both sides of its `GENR`, which is taken as a `CREATE`; the Fair-Parke program would apply it again in every pass of a solution"));
        }
        return feeds;
    }

    /** With a formula in place of each unlagged variable that has one. */
    private static Expr replaced(Expr value, Function<String, @Nullable Expr> formulas, Definition owner) {
        Map<String, Expr> found = new HashMap<>();
        References.unlagged(value)
                .forEach(name ->
                        Optional.ofNullable(formulas.apply(name)).ifPresent(formula -> found.put(name, formula)));
        if (found.isEmpty()) {
            return value;
        }
        Expr result = substituted(value, found);
        AtomicInteger size = new AtomicInteger();
        if (References.contains(result, part -> size.incrementAndGet() > LARGEST_FORMULA)) {
            throw new BadInputException(
                    owner.variable().place(),
                    "this builds on too many formulas that are later replaced; give each a variable of its own");
        }
        return result;
    }

    private static Expr substituted(Expr value, Map<String, Expr> formulas) {
        return value instanceof Expr.Name name && name.lag() == 0
                ? formulas.getOrDefault(name.name(), name)
                : value.mapChildren(child -> substituted(child, formulas));
    }

    /** A formula for a variable that an equation has just given a value. */
    private void overwrite(Definition one) {
        String name = one.name();
        Map<String, Definition> earlier = readers.getOrDefault(name, Map.of());
        Expr value = one.value();
        if (!earlier.isEmpty()) {
            Optional<Expr> back = Stream.of(false, true)
                    .map(identitiesToo -> inTermsOf(one, earlier, identitiesToo))
                    .filter(found -> reads(found, name))
                    .findFirst();
            boolean bounded = back.filter(found -> References.contains(
                            found, part -> part instanceof Expr.Call call && call.function() == Builtin.ABS))
                    .isPresent();
            if (back.isPresent() && !bounded && agree(back.get(), one.variable(), name)) {
                return;
            }
            // A floor may stay, if the formulas that came before it give the same from the floored value.
            value = back.filter(found -> !reads(one.value(), name)
                            && earlier.values().stream()
                                    .allMatch(reader ->
                                            agree(Exprs.substitute(reader.value(), name, found), reader.value(), name)))
                    .orElseThrow(() -> new BadInputException(
                            one.variable().place(),
                            "in a solution, this gives %s another value than %s took from its `EQ`; make the two formulas undo each other, or use `CREATE` here"
                                    .formatted(
                                            Wording.quote(name), Wording.quotedList(new TreeSet<>(earlier.keySet())))));
        } else if (!reads(value, name)) {
            notes.add(Diagnostic.warning(
                    one.variable().place(),
                    "as in the Fair-Parke program, this overrides the `EQ` for " + Wording.quote(name)
                            + " in a solution"
                            + (one.kind() == Definition.Kind.GENR
                                    ? "; an `LHS` that undoes it would let the equation count"
                                    : "")));
        }
        then.put(name, replaced(value, other -> other.equals(name) ? then.get(name) : null, one));
    }

    /** The formula, written out as far as the ones that read its own variable. */
    private Expr inTermsOf(Definition one, Map<String, Definition> earlier, boolean identitiesToo) {
        Map<String, Optional<Expr>> known = new HashMap<>(Map.of(one.name(), Optional.empty()));
        earlier.forEach((name, reader) -> known.put(name, Optional.of(reader.value())));
        return writtenOut(one, known, identitiesToo, 0);
    }

    private Expr writtenOut(Definition one, Map<String, Optional<Expr>> known, boolean identitiesToo, int depth) {
        return replaced(
                one.value(),
                name -> {
                    Definition inner = last.get(name);
                    if (known.putIfAbsent(name, Optional.empty()) == null
                            && inner != null
                            && depth < Limits.NESTING / 10
                            && (identitiesToo || inner.kind() == Definition.Kind.GENR)) {
                        known.put(
                                name,
                                Optional.of(writtenOut(inner, known, identitiesToo, depth + 1))
                                        .filter(found -> !found.equals(inner.value())));
                    }
                    return requireNonNull(known.get(name)).orElse(null);
                },
                one);
    }

    /** Whether two formulas are equal around the variable's data, in some period; they are if no period tells. */
    private boolean agree(Expr one, Expr other, String name) {
        Series data = memory.get(name);
        boolean told = false;
        for (Period period = memory.space().last(); memory.space().contains(period); period = period.plus(-1)) {
            double gap = data.has(period) ? gap(one, other, name, period) : Double.NaN;
            if (gap <= 1e-7) {
                return true;
            }
            told |= !Double.isNaN(gap);
        }
        return !told;
    }

    private double gap(Expr one, Expr other, String name, Period period) {
        Evaluator evaluator = Evaluator.of(memory::get);
        double actual = memory.get(name).get(period);
        double widest = Double.NaN;
        for (double probe : PROBES) {
            Expr value = Exprs.number(actual + probe * (1 + Math.abs(actual)));
            double expected = evaluator.value(Exprs.substitute(other, name, value), period);
            double gap = Math.abs(evaluator.value(Exprs.substitute(one, name, value), period) - expected)
                    / (1 + Math.abs(expected));
            widest = Double.isNaN(widest) || gap > widest ? gap : widest;
        }
        return widest;
    }
}
