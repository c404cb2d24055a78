package fairweather.files.bimets;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Word;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a formula of bimets, whose operators are R's. */
final class BimetsFormula extends FormulaReader {
    /** How each series has been spelt. R tells capitals from small letters, and our language does not. */
    private final Map<String, String> spellings;

    private final Set<String> coefficients;

    BimetsFormula(List<Place> lines, Map<String, String> spellings, Set<String> coefficients) {
        super(Word.of(lines));
        this.spellings = spellings;
        this.coefficients = coefficients;
    }

    /** As bimets names the coefficient of a distributed lag. */
    static String lagged(String coefficient, int lag) {
        return lag == 0 ? coefficient : coefficient + "__pdl__" + lag;
    }

    @Override
    public Expr expression() {
        return chain(
                Map.of("|", Operator.OR, "||", Operator.OR),
                () -> chain(Map.of("&", Operator.AND, "&&", Operator.AND), this::negated));
    }

    private Expr negated() {
        return accept("!") ? new Expr.Not(nested(this::negated)) : comparison();
    }

    @Override
    protected Expr factor() {
        if (accept("-")) {
            return new Expr.Negation(nested(this::factor));
        }
        if (accept("+")) {
            return nested(this::factor);
        }
        Expr base = atom();
        return accept("^") || accept("**") ? Exprs.binary(base, Operator.POWER, nested(this::factor)) : base;
    }

    Expr.Name name() {
        if (!peek().isName()) {
            throw unexpected("a name");
        }
        return name(next());
    }

    private Expr.Name name(Word word) {
        String name = nameOf(word.text());
        String earlier = coefficients.contains(word.text())
                ? word.text()
                : coefficients.stream()
                        .filter(other -> nameOf(other).equals(name))
                        .findFirst()
                        .orElseGet(() -> spellings.computeIfAbsent(name, unused -> word.text()));
        if (!earlier.equals(word.text())) {
            throw word.fault("%s and %s would be one name here, since capitals and dots are not told apart; rename one"
                    .formatted(Wording.quote(word.text()), Wording.quote(earlier)));
        }
        return new Expr.Name(name, 0, word.place());
    }

    @Override
    protected Expr named(Word name) {
        if (!accept("(")) {
            return name.text().equals("pi") ? Exprs.number(Math.PI) : name(name);
        }
        Expr value = applied(name, nested(this::expression));
        expect(")");
        return value;
    }

    private int periods(int least) {
        return accept(",") ? count(least) : 1;
    }

    private Expr applied(Word name, Expr x) {
        return switch (name.lower()) {
            case "log" -> Exprs.call(Builtin.LOG, x);
            case "exp" -> Exprs.call(Builtin.EXP, x);
            case "abs" -> Exprs.call(Builtin.ABS, x);
            case "tslag", "lag" -> {
                if (peek().text().equals(",") && peek(1).text().equals("-")) {
                    next();
                    next();
                    yield Exprs.lead(x, count(0));
                }
                yield x instanceof Expr.Name own
                                && coefficients.stream()
                                        .anyMatch(other -> nameOf(other).equals(own.name()))
                        ? Exprs.name(lagged(own.name(), periods(0)))
                        : Exprs.lag(x, periods(0));
            }
            case "tsdelta", "del" -> difference(Builtin.DIFF, x, periods(1));
            case "tsdeltalog" -> difference(Builtin.DLOG, x, periods(1));
            case "tsdeltap" -> Exprs.times(Exprs.number(100), relativeChange(x, periods(1)));
            case "movavg", "mave" -> Exprs.call(Builtin.MOVAVG, x, Exprs.number(periods(1)));
            case "movsum", "mtot", "msum" -> Exprs.call(Builtin.MOVSUM, x, Exprs.number(periods(1)));
            case "tslead" -> Exprs.lead(x, periods(0));
            default -> throw name.fault(Wording.quote(name.text()) + " is not a function of bimets");
        };
    }
}
