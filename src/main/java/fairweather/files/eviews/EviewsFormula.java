package fairweather.files.eviews;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Word;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.series.Period;
import fairweather.series.Sample;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** Reads an EViews formula. There a sign binds tighter than a power, so −x^2 is (−x)^2, and powers go from left to right. */
@API(status = INTERNAL)
public final class EviewsFormula extends FormulaReader {
    private static final String DATE = "@date";
    private static final String MISSING = "@na";
    private static final Expr HUNDRED = Exprs.number(100);
    private static final int MOST_POWERS = 3;

    private final Scope scope;

    public EviewsFormula(List<Word> words, Scope scope) {
        super(words);
        this.scope = scope;
    }

    /** The two sides, with any autoregressive errors written out: {@code y = a*x + [AR(1)=0.5]}. Nothing may follow them. */
    public Statement.Sides equation() {
        Statement.Sides sides = sides();
        Expr right = sides.right();
        if (accept("+") || peek().text().equals("[")) {
            expect("[");
            do {
                if (accept("ar")) {
                    expect("(");
                    int lag = count(1);
                    expect(")");
                    expect("=");
                    right = Exprs.plus(
                            right,
                            Exprs.times(sum(), Exprs.lag(repeated(Exprs.minus(sides.left(), sides.right())), lag)));
                } else if (accept("estsmpl")) {
                    expect("=");
                    next();
                } else if (!accept("uncond")) {
                    throw peek().fault("of the terms in square brackets only AR(n) can be honoured, not "
                            + Wording.quote(peek().text()));
                }
            } while (accept(","));
            expect("]");
        }
        expectEnd();
        References.forEachPart(Exprs.minus(sides.left(), right), part -> {
            if (part instanceof Expr.Name name && name.name().startsWith(DATE)) {
                throw new BadInputException(
                        name.place(), "`@date` can only be compared with a `@dateval`; to count periods, use `@trend`");
            }
            if (part instanceof Expr.Name name && name.name().equals(MISSING)) {
                throw new BadInputException(
                        name.place(), "NA can be tested for, as in `x = NA`, but a solution cannot have it as a value");
            }
        });
        return new Statement.Sides(Optional.empty(), sides.left(), right);
    }

    /** Whether a function starts here. */
    boolean isCall() {
        return peek(1).text().equals("(");
    }

    @Override
    public Expr expression() {
        Expr conjunction = chain(Map.of("and", Operator.AND), this::comparisons);
        Expr whole = accept("or")
                ? Exprs.binary(conjunction, Operator.OR, chain(Map.of("or", Operator.OR), this::comparisons))
                : conjunction;
        if (peek().lower().equals("and")) {
            throw peek().fault("add parentheses to say whether this `and` or the `or` before it comes first");
        }
        return whole;
    }

    /** Until they meet here, {@code @date} and {@code @dateval} are names that no series can have. */
    @Override
    protected Expr compared(Expr left, Operator operator, Expr right) {
        if (left instanceof Expr.Name date
                && date.name().equals(DATE)
                && date.lag() == 0
                && right instanceof Expr.Name value
                && value.name().startsWith(DATE + " ")) {
            return scope.calendar().is(operator, LocalDate.parse(value.name().substring(DATE.length() + 1)));
        }
        if (right instanceof Expr.Name name
                && name.name().equals(MISSING)
                && (operator == Operator.EQUAL || operator == Operator.UNEQUAL)) {
            Expr missing = isMissing(left, name.place());
            return operator == Operator.EQUAL ? missing : new Expr.Not(missing);
        }
        return Exprs.binary(left, operator, right);
    }

    /** Always false, but it reads the value, so that a gap is refused by name and period. */
    private Expr isMissing(Expr value, Place place) {
        scope.note(
                Diagnostic.note(
                        place,
                        "a solution needs every value that it reads, so a gap here is reported and not replaced; fill it in the data"));
        return Exprs.binary(repeated(value), Operator.UNEQUAL, value);
    }

    /** Comparisons go from left to right. */
    private Expr comparisons() {
        Expr value = comparison();
        while (COMPARISONS.containsKey(peek().text())) {
            Word sign = peek();
            scope.note(
                    Diagnostic.warning(
                            sign.place(),
                            "this compares the 0 or 1 of the comparison before it: a < b < c is (a < b) < c; use `and` if that is not meant"));
            Expr left = value;
            Operator operator = COMPARISONS.get(next().text());
            value = Exprs.binary(repeated(left), requireNonNull(operator), sum());
        }
        return value;
    }

    /** The {@code NAME:} before an equation, if there is one. */
    Optional<Expr.Name> label() {
        if (!peek().isName() || !peek(1).text().equals(":")) {
            return Optional.empty();
        }
        Word name = next();
        next();
        return Optional.of(scope.series(name));
    }

    @Override
    protected Expr factor() {
        Word first = peek();
        Expr value = signed();
        if (first.text().equals("-") && peek().text().equals("^")) {
            scope.note(
                    Diagnostic.warning(
                            first.place(),
                            "as in EViews, this minus sign belongs to the base of the power: -x^2 is (-x)^2; add parentheses if that is not meant"));
        }
        for (int powers = 1; accept("^"); powers++) {
            if (powers > MOST_POWERS) {
                throw peek().fault("add parentheses to these powers of powers");
            }
            value = Exprs.binary(value, Operator.POWER, signed());
        }
        return value;
    }

    private Expr signed() {
        return accept("-") ? new Expr.Negation(nested(this::signed)) : accept("+") ? nested(this::signed) : atom();
    }

    @Override
    protected Expr named(Word name) {
        if (!accept("(")) {
            return bare(name);
        }
        Expr value = nested(() -> name.text().startsWith("@")
                        || Set.of("d", "dlog", "log", "exp", "abs", "sqr", "not")
                                .contains(name.lower())
                ? function(name)
                : indexed(name));
        expect(")");
        return value;
    }

    private Expr bare(Word name) {
        return switch (name.lower()) {
            case DATE -> new Expr.Name(DATE, 0, name.place());
            case "na" -> new Expr.Name(MISSING, 0, name.place());
            case "@trend" -> scope.calendar().trend(origin(name));
            case "@year" -> scope.calendar().year();
            case "@quarter" -> scope.calendar().part(4);
            case "@month" -> scope.calendar().part(12);
            case "@pi" -> Exprs.number(Math.PI);
            default -> {
                if (name.text().contains("@")
                        || name.text().contains(".")
                        || name.lower().equals("nrnd")
                        || name.lower().equals("rnd")) {
                    throw unsupported(name);
                }
                yield scope.series(name);
            }
        };
    }

    private Period origin(Word name) {
        Period first = scope.calendar()
                .origin()
                .orElseThrow(
                        () -> name.fault(
                                "`@trend` counts from the start of the data, so give the data too, or a date, as in @trend(\"1990\")"));
        scope.note(Diagnostic.note("`@trend` is zero in " + first + ", where the data start"));
        return first;
    }

    private static BadInputException unsupported(Word name) {
        return name.fault(Wording.quote(name.text()) + " is not among the EViews functions that can be honoured");
    }

    /** A lag, a lead or a coefficient. */
    private Expr indexed(Word name) {
        if (!peek(peek().text().matches("[-+]") ? 1 : 0).isNumber()) {
            throw unsupported(name);
        }
        Word where = peek();
        double index = number();
        if (index != Math.rint(index) || index < -Limits.LAG || (where.text().equals("+") && index > Limits.LAG)) {
            throw where.fault("a lag is a whole number of periods, up to " + Limits.LAG);
        }
        if (index <= 0) {
            return Exprs.lag(bare(name), (int) -index);
        }
        return scope.coefficient(name, (int) index)
                .or(() -> Optional.of(name)
                        .filter(unused -> where.text().equals("+") || (index <= Limits.LAG && scope.isSeries(name)))
                        .map(unused -> Exprs.lead(bare(name), (int) index)))
                .orElseThrow(() -> name.fault(Wording.quote(name.text() + "(" + (int) index + ")")
                        + " is a coefficient whose value is not in this file; give the workfile that has it as data, or if it is a lead, write "
                        + Wording.quote(name.text() + "(+" + (int) index + ")")));
    }

    private Expr then() {
        expect(",");
        return expression();
    }

    private int periods() {
        expect(",");
        return count(1);
    }

    private Sample sample() {
        Word word = next();
        return scope.calendar().sample(word.text(), word.place());
    }

    private Period period() {
        return sample().hull().first();
    }

    private Expr function(Word name) {
        return switch (name.lower()) {
            case "@during" -> scope.calendar().during(next());
            case "@isperiod" -> Calendar.is(Operator.EQUAL, period());
            case "@before" -> scope.calendar().before(scope.calendar().day(next()));
            case "@after" -> scope.calendar().after(scope.calendar().day(next()));
            case "@dateval" -> new Expr.Name(DATE + " " + scope.calendar().day(next()), 0, name.place());
            case "@trend" -> scope.calendar().trend(period());
            case "@seas" -> Exprs.call(Builtin.SEASON, Exprs.number(count(1)));
            default -> applied(name, expression());
        };
    }

    private Expr applied(Word name, Expr x) {
        int year = scope.calendar().frequency().periodsPerYear();
        return switch (name.lower().replaceFirst("^@", "")) {
            case "log" -> Exprs.call(Builtin.LOG, x);
            case "exp" -> Exprs.call(Builtin.EXP, x);
            case "abs" -> Exprs.call(Builtin.ABS, x);
            case "sqr", "sqrt" -> Exprs.call(Builtin.SQRT, x);
            case "not" -> new Expr.Not(x);
            case "isna" -> isMissing(x, name.place());
            case "nan" -> Exprs.call(Builtin.IF, isMissing(x, name.place()), then(), x);
            case "log10" -> Exprs.over(Exprs.call(Builtin.LOG, x), Exprs.call(Builtin.LOG, Exprs.number(10)));
            case "logx" -> Exprs.over(Exprs.call(Builtin.LOG, x), Exprs.call(Builtin.LOG, then()));
            case "inv" -> Exprs.over(Exprs.ONE, x);
            case "pow" -> Exprs.binary(x, Operator.POWER, then());
            case "logit", "clogistic" ->
                Exprs.over(Exprs.ONE, Exprs.plus(Exprs.ONE, Exprs.call(Builtin.EXP, new Expr.Negation(x))));
            case "pmin" -> Exprs.call(Builtin.MIN, x, then());
            case "pmax" -> Exprs.call(Builtin.MAX, x, then());
            case "recode", "iff" -> choice(x, then(), then());
            case "between" ->
                Exprs.binary(
                        Exprs.binary(repeated(x), Operator.AT_LEAST, then()),
                        Operator.AND,
                        Exprs.binary(x, Operator.AT_MOST, then()));
            case "lag" -> Exprs.lag(x, periods());
            case "d" -> differenced(Builtin.DIFF, x);
            case "dlog" -> differenced(Builtin.DLOG, x);
            case "pch" -> relativeChange(x, 1);
            case "pc" -> Exprs.times(HUNDRED, relativeChange(x, 1));
            case "pchy" -> relativeChange(x, year);
            case "pcy" -> Exprs.call(Builtin.YOY, x);
            case "pcha" -> Exprs.over(Exprs.call(Builtin.GROWTH, x), HUNDRED);
            case "pca" -> Exprs.call(Builtin.GROWTH, x);
            case "movav" -> Exprs.call(Builtin.MOVAVG, x, Exprs.number(periods()));
            case "movsum" -> Exprs.call(Builtin.MOVSUM, x, Exprs.number(periods()));
            case "elem" -> {
                expect(",");
                yield scope.fixed(x, period(), name);
            }
            case "mean" -> overSample(Builtin.MOVAVG, x, name);
            case "sum" -> overSample(Builtin.MOVSUM, x, name);
            default -> throw unsupported(name);
        };
    }

    private Expr overSample(Builtin moving, Expr x, Word name) {
        Sample sample = accept(",") ? sample() : null;
        if (sample == null || sample.spans().size() > 1 || sample.size() > Limits.LAG) {
            throw name.fault(
                    Wording.quote(name.text()) + " needs a sample of one pair of dates here, as in \"2000 2020\"");
        }
        return scope.fixed(
                Exprs.call(moving, x, Exprs.number(sample.size())),
                sample.hull().last(),
                name);
    }

    /** EViews models write a floor or a ceiling as a choice between the two things compared. */
    private static Expr choice(Expr condition, Expr yes, Expr no) {
        if (condition instanceof Expr.Chain chain
                && chain.links().get(0).operator() == Operator.GREATER
                && chain.children().toString().equals(List.of(yes, no).toString())) {
            return Exprs.call(Builtin.MAX, yes, no);
        }
        return Exprs.call(Builtin.IF, condition, yes, no);
    }

    /** d(x, n, s) is (1 − L)^n (1 − L^s) x. The first difference taken is of the kind given. */
    private Expr differenced(Builtin first, Expr x) {
        Word where = peek();
        int order = accept(",") ? count(0) : 1;
        int seasonal = accept(",") ? count(0) : 0;
        if (order > MOST_POWERS) {
            throw where.fault("a difference may be of order " + MOST_POWERS + " at most");
        }
        List<Integer> steps = new ArrayList<>(Collections.nCopies(order, 1));
        if (seasonal > 0) {
            steps.add(seasonal);
        }
        Expr value = steps.isEmpty() && first == Builtin.DLOG ? Exprs.call(Builtin.LOG, x) : x;
        for (int i = 0; i < steps.size(); i++) {
            value = difference(i == 0 ? first : Builtin.DIFF, value, steps.get(i));
        }
        return value;
    }
}
