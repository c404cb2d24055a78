package fairweather.files.dynare;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Word;
import fairweather.language.Builtin;
import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Dynare's arithmetic. Names keep their case, and what they mean is for the caller. */
final class DynareFormula extends FormulaReader {

    private static final Period ANY = new Period(Frequency.ANNUAL, 2000);

    private final Function<Expr.Name, Expr> meaning;

    /** The place is for a fault in a formula that is empty. */
    DynareFormula(List<Word> words, Place place, Function<Expr.Name, Expr> meaning) {
        super(Stream.concat(
                        words.stream(),
                        Stream.of(new Word(
                                "",
                                words.isEmpty()
                                        ? place
                                        : words.get(words.size() - 1).place())))
                .toList());
        this.meaning = meaning;
    }

    /** Of a formula that holds no name. */
    static double valueOf(Expr formula) {
        return Evaluator.of(name -> Series.of(ANY, Double.NaN)).value(formula, ANY);
    }

    @Override
    public Expr expression() {
        return comparison();
    }

    @Override
    protected Expr factor() {
        if (accept("-")) {
            return new Expr.Negation(nested(this::factor));
        }
        if (accept("+")) {
            return nested(this::factor);
        }
        Expr value = atom();
        while (accept("^")) {
            value = Exprs.binary(value, Operator.POWER, exponent());
        }
        return value;
    }

    private Expr exponent() {
        return accept("-") ? new Expr.Negation(nested(this::exponent)) : accept("+") ? nested(this::exponent) : atom();
    }

    @Override
    protected Expr named(Word name) {
        if (!accept("(")) {
            return meaning.apply(new Expr.Name(name.text(), 0, name.place()));
        }
        int sign = peek().text().matches("[-+]") ? 1 : 0;
        boolean isFunction = name.lower().matches("exp|log|ln|log10|sqrt|cbrt|abs|sign|min|max|steady_state");
        Expr value = !isFunction
                        && peek(sign).text().matches("\\d+")
                        && peek(sign + 1).text().equals(")")
                ? shifted(name)
                : applied(name);
        expect(")");
        return value;
    }

    private Expr shifted(Word name) {
        int lead = count(-Limits.LAG);
        return meaning.apply(new Expr.Name(name.text(), -lead, name.place()));
    }

    private Expr applied(Word name) {
        Supplier<Expr> x = () -> nested(this::expression);
        return switch (name.lower()) {
            case "exp" -> Exprs.call(Builtin.EXP, x.get());
            case "log", "ln" -> Exprs.call(Builtin.LOG, x.get());
            case "log10" -> Exprs.over(Exprs.call(Builtin.LOG, x.get()), Exprs.number(Math.log(10)));
            case "sqrt" -> Exprs.call(Builtin.SQRT, x.get());
            case "cbrt" -> Exprs.power(x.get(), Exprs.number(1.0 / 3));
            case "abs" -> Exprs.call(Builtin.ABS, x.get());
            case "sign" -> {
                Expr value = repeated(x.get());
                yield Exprs.minus(
                        Exprs.binary(value, Operator.GREATER, Exprs.ZERO),
                        Exprs.binary(value, Operator.LESS, Exprs.ZERO));
            }
            case "min", "max" -> {
                Expr first = x.get();
                expect(",");
                yield Exprs.call(name.lower().equals("min") ? Builtin.MIN : Builtin.MAX, first, x.get());
            }
            case "steady_state" -> Expectations.steady(x.get());
            case "expectation" ->
                throw name.fault("`EXPECTATION` is not supported; define a variable for the expectation, and lag that");
            default ->
                throw name.fault(
                        Wording.quote(name.text())
                                + " is a function of MATLAB's or Dynare's that is not supported, and nothing in a file is executed");
        };
    }
}
