package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Statement;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A stochastic equation, as EQ and MODEQ have left it. */
record Specification(Optional<Expr.Name> dependent, List<Expr.Name> regressors, List<Expr.Name> firstStage, int order) {
    static final Specification NONE = new Specification(Optional.empty(), List.of(), List.of(), 0);

    private static final Pattern ITEM = Pattern.compile(
            "(?i)RHO\\s*+=\\s*+(?<order>\\d{1,3})|(?<name>[^\\s,(]++)(?:\\s*+\\(\\s*+(?<shift>[-+]?\\d{1,3})\\s*+\\))?|\\(");

    /** The lists of one EQ or MODEQ command. Those after a lone minus sign are to be dropped. */
    private static final class Lists {
        final List<Expr.Name> added = new ArrayList<>();
        final List<Expr.Name> dropped = new ArrayList<>();

        List<Expr.Name> applyTo(List<Expr.Name> old) {
            Map<String, Expr.Name> kept = new LinkedHashMap<>();
            Stream.concat(old.stream(), added.stream()).forEach(name -> kept.putIfAbsent(name.toString(), name));
            for (Expr.Name name : dropped) {
                if (kept.remove(name.toString()) == null) {
                    throw new BadInputException(
                            name.place(), Wording.quote(name) + " is not in this equation, so it cannot be dropped");
                }
            }
            return List.copyOf(kept.values());
        }
    }

    /** The equation's number, which comes first in EQ and MODEQ. */
    static int number(Command command) {
        return command.options().stream()
                .limit(1)
                .map(Command.Option::key)
                .filter(key -> key.matches("\\d{1,5}"))
                .map(Integer::parseInt)
                .findFirst()
                .orElseThrow(() -> command.fault(Wording.quote(command.name()) + " starts with the equation's number"));
    }

    /** EQ replaces each list that it gives, and MODEQ adds to them and drops from them. */
    Specification after(Command command) {
        boolean modifies = command.name().equals("MODEQ");
        Lists terms = new Lists();
        Lists instruments = null;
        List<Expr.Name> target = terms.added;
        OptionalInt given = OptionalInt.empty();
        Matcher item = ITEM.matcher(command.text())
                .region(command.bodyStart(), command.text().length());
        for (boolean first = item.find(); first && item.find(); ) {
            Place place = command.place(item.start(), item.end() - item.start());
            if (item.group("order") != null) {
                given = OptionalInt.of(Integer.parseInt(item.group("order")));
            } else if (item.group().equalsIgnoreCase("FSR")) {
                instruments = new Lists();
                target = instruments.added;
            } else if (modifies && item.group().equals("-")) {
                target = (instruments == null ? terms : instruments).dropped;
            } else {
                target.add(term(item, place));
            }
        }
        List<Expr.Name> stage =
                instruments == null ? firstStage : instruments.applyTo(modifies ? firstStage : List.of());
        if (modifies || terms.added.isEmpty()) {
            return new Specification(dependent, terms.applyTo(regressors), stage, given.orElse(order));
        }
        Expr.Name left = terms.added.remove(0);
        return new Specification(Optional.of(left), terms.applyTo(List.of()), stage, given.orElse(0));
    }

    private static Expr.Name term(Matcher item, Place place) {
        String shift = item.group("shift");
        Expr.Name name = new Expr.Name(
                Notation.name(Objects.requireNonNullElse(item.group("name"), item.group()), place),
                shift == null ? 0 : -Integer.parseInt(shift),
                place);
        FormulaParser.refuseLeads(name);
        return name;
    }

    /** The left side and the regressors. */
    List<Expr.Name> terms() {
        return Stream.concat(dependent.stream(), regressors.stream()).toList();
    }

    /** Without a sample, it is estimated over all that the data allow. */
    Statement.Stochastic statement(Optional<Sample> sample, boolean twoStage, Optional<Expr> then) {
        Expr.Name left = dependent.orElseThrow();
        return new Statement.Stochastic(
                new Statement.Sides(Optional.empty(), left, Exprs.ZERO),
                List.of(),
                List.copyOf(regressors),
                order,
                sample.map(Translation::dates).orElse(List.of()),
                twoStage ? List.copyOf(firstStage) : List.of(),
                Statement.Method.DEFAULT,
                then,
                left.place());
    }
}
