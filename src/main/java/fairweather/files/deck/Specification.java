package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Statement;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stochastic equation, as EQ and MODEQ have left it. */
record Specification(Optional<Expr.Name> dependent, List<Expr.Name> regressors, FirstStage firstStage, int order) {
    static final Specification NONE = new Specification(Optional.empty(), List.of(), FirstStage.NONE, 0);

    private static final Pattern ITEM = Pattern.compile(
            "(?i)RHO\\s*+=\\s*+(?<order>\\d{1,2})(?!\\S)|(?<name>[^\\s(]++)(?:\\((?<shift>[-+]?\\d{1,3})\\))?(?!\\S)|\\S++");

    /**
     * The first-stage regressors.
     *
     * @param active whether 2SLS uses them, which only an EQ can bring about
     * @param stale whether the last of them remain from a longer list
     */
    record FirstStage(List<Expr.Name> terms, boolean active, boolean stale) {
        static final FirstStage NONE = new FirstStage(List.of(), false, false);
    }

    /** One list of an EQ or MODEQ command. The terms after a lone minus sign are to be dropped. */
    private static final class Terms {
        final List<Expr.Name> added = new ArrayList<>();
        final List<Expr.Name> dropped = new ArrayList<>();

        List<Expr.Name> applyTo(List<Expr.Name> old, List<Diagnostic> notes) {
            List<Expr.Name> kept = new ArrayList<>(old);
            kept.addAll(added);
            for (Expr.Name name : dropped) {
                kept.stream()
                        .filter(term -> isSame(term, name))
                        .findFirst()
                        .ifPresentOrElse(
                                kept::remove,
                                () -> notes.add(Diagnostic.warning(
                                        name.place(),
                                        Wording.quote(name) + " is not in this equation, so it cannot be dropped")));
            }
            return List.copyOf(kept);
        }
    }

    static boolean isSame(Expr.Name one, Expr.Name other) {
        return one.name().equals(other.name()) && one.lag() == other.lag();
    }

    /** The equation's number, which comes first in EQ and MODEQ. */
    static int number(Command command) {
        return command.options().stream()
                .limit(1)
                .map(Command.Option::key)
                .filter(key -> key.matches("0*[1-9]\\d{0,4}"))
                .map(Integer::parseInt)
                .findFirst()
                .orElseThrow(() -> command.fault(Wording.quote(command.name()) + " starts with the equation's number"));
    }

    /** EQ replaces each list that it gives, and MODEQ adds to them and drops from them. */
    Specification after(Command command, Names names, List<Diagnostic> notes) {
        boolean modifies = command.name().equals("MODEQ");
        Terms terms = new Terms();
        Terms instruments = null;
        List<Expr.Name> target = terms.added;
        OptionalInt given = OptionalInt.empty();
        Matcher item = ITEM.matcher(command.text())
                .region(command.bodyStart(), command.text().length());
        for (boolean first = item.find(); first && item.find(); ) {
            Place place = command.place(item.start(), item.end() - item.start());
            if (item.group("order") != null) {
                if (!modifies && terms.added.isEmpty()) {
                    throw new BadInputException(
                            place,
                            "the Fair-Parke program reads `RHO` only after an `EQ`'s dependent variable, or in `MODEQ`");
                }
                given = OptionalInt.of(Integer.parseInt(item.group("order")));
            } else if (item.group().equalsIgnoreCase("FSR") && instruments == null) {
                instruments = new Terms();
                target = instruments.added;
            } else if (modifies && item.group().equals("-")) {
                target = (instruments == null ? terms : instruments).dropped;
            } else {
                target.add(term(item, names, place));
            }
        }
        FirstStage stage = instruments == null
                ? firstStage
                : instruments.added.isEmpty() && instruments.dropped.isEmpty()
                        ? FirstStage.NONE
                        : modifies
                                ? modified(instruments, command, notes)
                                : replaced(instruments.added, !terms.added.isEmpty(), command, notes);
        if (modifies || terms.added.isEmpty()) {
            return new Specification(dependent, terms.applyTo(regressors, notes), stage, given.orElse(order));
        }
        Expr.Name left = terms.added.remove(0);
        if (left.lag() != 0) {
            throw new BadInputException(left.place(), "the dependent variable cannot have a lag");
        }
        return new Specification(Optional.of(left), List.copyOf(terms.added), stage, given.orElse(0));
    }

    private FirstStage modified(Terms changes, Command command, List<Diagnostic> notes) {
        if (firstStage.stale()) {
            throw command.fault(
                    "this equation has first-stage regressors left from an earlier `EQ`; list them anew, as in `EQ 1 FSR …`");
        }
        return new FirstStage(changes.applyTo(firstStage.terms(), notes), firstStage.active(), false);
    }

    /** Unless the list stands alone, the program writes it over the old one without clearing that. */
    private FirstStage replaced(List<Expr.Name> list, boolean overwrites, Command command, List<Diagnostic> notes) {
        List<Expr.Name> left = firstStage.terms().stream()
                .skip(list.size())
                .filter(unused -> overwrites)
                .toList();
        if (!left.isEmpty()) {
            notes.add(Diagnostic.warning(
                    command.place(),
                    "as in the Fair-Parke program, the first stage keeps " + Wording.quotedList(left)
                            + " from its longer list before; to replace that, give `FSR` an `EQ` of its own"));
        }
        return new FirstStage(Stream.concat(list.stream(), left.stream()).toList(), true, !left.isEmpty());
    }

    private static Expr.Name term(Matcher item, Names names, Place place) {
        String word = item.group("name");
        if (word == null || word.contains(",")) {
            throw new BadInputException(
                    place,
                    "expected a term such as X or X(-1), with spaces only between terms, but found "
                            + Wording.quote(item.group()));
        }
        String shift = item.group("shift");
        Expr.Name name = new Expr.Name(
                names.known(names.listed(word, place), place), shift == null ? 0 : -Integer.parseInt(shift), place);
        FormulaParser.refuseExpectations(name);
        return name;
    }

    /** The left side and the regressors. */
    List<Expr.Name> terms() {
        return Stream.concat(dependent.stream(), regressors.stream()).toList();
    }

    /** Whether the two have the same coefficients, whatever their first stages. */
    boolean hasFormOf(Specification other) {
        List<Expr.Name> own = terms();
        List<Expr.Name> others = other.terms();
        return order == other.order
                && own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(i -> isSame(own.get(i), others.get(i)));
    }

    /** Without a sample, it is estimated over all that the data allow. */
    Statement.Stochastic statement(Optional<Sample> sample, List<? extends Expr> instruments, Optional<Expr> then) {
        Expr.Name left = dependent.orElseThrow();
        return new Statement.Stochastic(
                new Statement.Sides(Optional.empty(), left, Exprs.ZERO),
                List.of(),
                List.copyOf(regressors),
                order,
                sample.map(Translation::dates).orElse(List.of()),
                List.copyOf(instruments),
                Statement.Method.DEFAULT,
                then,
                left.place());
    }
}
