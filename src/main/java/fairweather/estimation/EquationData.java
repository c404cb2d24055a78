package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;

/** Checks that the data can evaluate an equation in every period that it needs. */
final class EquationData {
    private final Equation equation;
    private final History history;

    EquationData(Equation equation, History history) {
        this.equation = equation;
        this.history = history;
    }

    /** From the first period in which every term and instrument has a value to the last. */
    Sample longestSample() {
        Span all = history.data().span();
        double[] probe = new double[all.length()];
        for (Expr term : terms()) {
            for (int lag = 0; lag <= equation.autoregressiveOrder(); lag++) {
                Vectors.addScaled(probe, 0, history.evaluator().values(term, all.shifted(-lag)));
            }
        }
        equation.instruments()
                .forEach(instrument ->
                        Vectors.addScaled(probe, 0, history.evaluator().values(instrument, all)));
        return Sample.of(Series.of(all.first(), probe).observed().orElse(Span.of(all.last(), 1)));
    }

    /** The sample is described as, for instance, "its sample". */
    void requireTerms(Sample sample, String which) {
        terms().forEach(term ->
                require(history.evaluator(), term, sample, equation.autoregressiveOrder(), needs(sample, which)));
    }

    void requireInstruments(Sample sample) {
        for (Expr instrument : equation.instruments()) {
            require(
                    history.evaluator(),
                    instrument,
                    sample,
                    0,
                    "the instrument " + Wording.quote(instrument) + " of " + needs(sample, "its sample"));
        }
    }

    /** For faults that depend on the values of the coefficients. */
    void requireAt(double[] alpha, Expr expression, Sample sample, String context) {
        require(
                history.evaluator().withCoefficients(coefficient -> alpha[coefficient.index()]),
                expression,
                sample,
                equation.autoregressiveOrder(),
                context);
    }

    String needs(Sample sample, String which) {
        return equation.description() + " cannot be evaluated over " + which + ", " + sample;
    }

    private void require(Evaluator evaluator, Expr term, Sample sample, int lags, String context) {
        for (Span part : sample.spans()) {
            Span span = part.reachingBack(lags);
            double[] values = evaluator.values(term, span);
            for (int i = 0; i < values.length; i++) {
                if (!Double.isFinite(values[i])) {
                    Undefined fault = Undefined.explain(evaluator, term, span.get(i));
                    throw new BadInputException(
                            fault.placeOr(equation.place()), context + ": " + history.describe(fault));
                }
            }
        }
    }

    /** The largest parts of the equation that hold no coefficient, leaving out branches that may not be taken. */
    private List<Expr> terms() {
        List<Expr> terms = new ArrayList<>();
        collect(equation.left(), terms);
        collect(equation.right(), terms);
        return terms;
    }

    private static void collect(Expr part, List<Expr> terms) {
        if (!References.hasCoefficients(part)) {
            terms.add(part);
        } else if (part instanceof Expr.Call call && call.function().kind() == Builtin.Kind.LAGGING) {
            List<Expr> inner = new ArrayList<>();
            collect(call.argument(), inner);
            Builtin reader = call.function() == Builtin.GROWTH || call.function() == Builtin.DLOG
                    ? Builtin.DIFF
                    : call.function();
            inner.forEach(term -> terms.add(Exprs.call(reader, term, Exprs.number(call.periods()))));
        } else if (part instanceof Expr.Call call && call.function() == Builtin.IF) {
            collect(call.argument(), terms);
        } else {
            part.children().forEach(child -> collect(child, terms));
        }
    }
}
