package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that the data can evaluate an equation in every period that it needs. */
final class EquationData {
    private final Equation equation;
    private final History history;

    private final String description;

    /** It remembers the terms, which the checks and then the estimator read again and again. So this is for one thread. */
    final Evaluator evaluator;

    EquationData(Equation equation, History history) {
        this(equation, history, equation.description());
    }

    /** The description is what messages call it. */
    EquationData(Equation equation, History history, String description) {
        this.description = description;
        this.equation = equation;
        this.history = history;
        this.evaluator = history.evaluator().remembering();
    }

    /** The equation's own, with whatever it leaves open set by the data. */
    Sample sample() {
        Optional<Sample> asked = equation.sample();
        if (asked.filter(own -> !own.hull().isOpen()).isPresent()) {
            return asked.get();
        }
        Sample allowed = longestSample();
        return asked.map(own -> own.closedBy(allowed)
                        .orElseThrow(() -> new BadInputException(
                                equation.place(),
                                "the sample of %s, %s, starts after its data end in %s"
                                        .formatted(
                                                description, own, allowed.hull().last()))))
                .orElse(allowed);
    }

    /** Says which periods the sample has lost to gaps in the data, if any. */
    Optional<Diagnostic> gapNote(Sample sample) {
        if (sample.spans().size() == 1) {
            return Optional.empty();
        }
        List<Period> lost = sample.hull().periods().stream()
                .filter(period -> !sample.contains(period)
                        && equation.sample().map(own -> own.contains(period)).orElse(true))
                .toList();
        return lost.stream()
                .findFirst()
                .flatMap(this::fault)
                .map(fault -> new Diagnostic(
                        lost.size() > sample.size() / 2 ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE,
                        equation.place(),
                        "the sample of %s leaves out %s: %s"
                                .formatted(
                                        description,
                                        Wording.list(
                                                Sample.of(sample.hull())
                                                        .filter(lost::contains)
                                                        .orElseThrow()
                                                        .spans()
                                                        .stream()
                                                        .map(Span::toString)
                                                        .toList()),
                                        history.describe(fault))));
    }

    /**
     * From the first period in which every term and instrument has a value to the last, less any that lack data. One that
     * the arithmetic spoils stays in, to be refused: leaving out a series' negative values would bias the estimates.
     */
    Sample longestSample() {
        Span all = history.past();
        double[] probe = new double[all.length()];
        for (Expr term : terms()) {
            for (int lag = 0; lag <= equation.autoregressiveOrder(); lag++) {
                Vectors.addScaled(probe, 0, evaluator.values(term, all.shifted(-lag)));
            }
        }
        equation.instruments().forEach(instrument -> Vectors.addScaled(probe, 0, evaluator.values(instrument, all)));
        Series complete = Series.of(all.first(), probe);
        Sample whole = Sample.of(complete.observed().orElse(Span.of(all.last(), 1)));
        return whole.filter(period -> complete.has(period)
                        || fault(period)
                                .flatMap(fault -> history.cause(fault).missing())
                                .isEmpty())
                .orElse(whole);
    }

    /** Why the first term or instrument that has no value for this period has none. */
    private Optional<Undefined> fault(Period period) {
        Stream<Expr> lagged = terms().stream()
                .flatMap(term ->
                        IntStream.rangeClosed(0, equation.autoregressiveOrder()).mapToObj(lag -> Exprs.lag(term, lag)));
        return Stream.concat(lagged, equation.instruments().stream())
                .filter(term -> !Double.isFinite(evaluator.value(term, period)))
                .findFirst()
                .map(term -> Undefined.explain(evaluator, term, period));
    }

    /** The sample is described as, for instance, "its sample". */
    void requireTerms(Sample sample, String which) {
        terms().forEach(term ->
                require(evaluator, term, sample, equation.autoregressiveOrder(), () -> needs(sample, which)));
    }

    void requireInstruments(Sample sample) {
        for (Expr instrument : equation.instruments()) {
            require(
                    evaluator,
                    instrument,
                    sample,
                    0,
                    () -> "the instrument " + Wording.quote(instrument) + " of " + needs(sample, "its sample"));
        }
    }

    /** For faults that depend on the values of the coefficients. */
    void requireAt(double[] alpha, Expr expression, Sample sample, String context) {
        require(
                evaluator.withCoefficients(coefficient -> alpha[coefficient.index()]),
                expression,
                sample,
                equation.autoregressiveOrder(),
                () -> context);
    }

    String needs(Sample sample, String which) {
        return description + " cannot be evaluated over " + which + ", " + sample;
    }

    private void require(Evaluator evaluator, Expr term, Sample sample, int lags, Supplier<String> context) {
        for (Span part : sample.spans()) {
            Span span = part.reachingBack(lags);
            double[] values = evaluator.values(term, span);
            if (!Vectors.allFinite(values)) {
                int first = IntStream.range(0, values.length)
                        .filter(i -> !Double.isFinite(values[i]))
                        .findFirst()
                        .orElseThrow();
                Undefined fault = Undefined.explain(evaluator, term, span.get(first));
                throw new BadInputException(
                        fault.placeOr(equation.place()),
                        context.get() + ": " + history.describe(fault) + wayRound(sample, fault));
            }
        }
    }

    private String wayRound(Sample sample, Undefined fault) {
        Sample allowed = longestSample();
        boolean isGap = history.cause(fault).missing().isPresent()
                && allowed.hull().contains(fault.period())
                && allowed.spans().size() > 1;
        if (!isGap) {
            return "";
        }
        return sample.filter(allowed::contains)
                .map(rest -> "; to leave it out, write `sample " + rest + "`")
                .orElse("");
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
