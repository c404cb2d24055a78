package fairweather.estimation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Equation;
import fairweather.language.Estimator;
import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.language.Weighting;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates one equation by minimising u′Du, where D projects on its instruments, or is I without them. */
final class EquationEstimator {
    /** Tried in turn for the coefficients of a nonlinear equation that have no starting value. */
    private static final double[] TRIAL_STARTS = {0, 0.5, 1, 0.01, -0.5};

    private static final int MOST_TURNS = 5000;

    /** The usual rule, and that of bimets. */
    private static final double SETTLED = 0.005;

    private final Equation equation;
    private final EquationData data;
    private final Evaluator evaluator;
    private final CancelSignal cancel;
    private final Weighting weighting;
    private final Sample sample;
    private final List<Expr.Coefficient> unknowns;
    private final List<Expr> regressors;

    /** Those of the regressors that hold no coefficient, in words; empty for the others. */
    private final List<String> texts;

    private final ErrorFunction errors;
    private final List<Diagnostic> notes = new ArrayList<>();

    private EquationEstimator(Equation equation, History history, Weighting weighting, CancelSignal cancel) {
        this.weighting = weighting;
        this.equation = equation;
        this.data = new EquationData(equation, history);
        this.evaluator = data.evaluator;
        this.cancel = cancel;

        this.unknowns = equation.unknowns();
        this.regressors = ErrorFunction.regressors(equation, history.data().frequency());
        this.texts = regressors.stream()
                .map(one -> References.hasCoefficients(one) ? "" : one.toString())
                .toList();
        Sample whole = data.sample();
        data.requireTerms(whole, "its sample");
        data.requireInstruments(whole);
        if (Expectations.hasLead(equation.gap())) {
            notes.add(
                    Diagnostic.note(
                            equation.place(),
                            equation.description()
                                    + " is estimated on the values that its leads came to have, so its residuals include the errors of expectation"));
        }
        data.gapNote(whole).ifPresent(notes::add);
        OutlierRule rule = OutlierRule.apply(
                weighting,
                equation,
                equation.description(),
                whole,
                Stream.concat(Stream.of(equation.left()), regressors.stream())
                        .filter(term -> !References.hasCoefficients(term))
                        .toList(),
                equation.autoregressiveOrder(),
                history);
        rule.note().ifPresent(notes::add);
        this.sample = rule.sample();
        this.errors = new ErrorFunction(equation, regressors, evaluator, sample, weighting::weigh);
    }

    static EstimatedEquation estimate(Equation equation, History history, CancelSignal cancel) {
        return estimate(equation, history, Weighting.EVEN, cancel);
    }

    static EstimatedEquation estimate(Equation equation, History history, Weighting weighting, CancelSignal cancel) {
        return new EquationEstimator(equation, history, weighting, cancel).estimate();
    }

    private EstimatedEquation estimate() {

        int[] free = IntStream.range(0, unknowns.size())
                .filter(j -> !isRestricted(j) && !dropIfZero(j))
                .toArray();
        int observations = sample.size();
        if (observations <= free.length) {
            throw fault("has " + Wording.count(free.length, "coefficient") + " but only "
                    + Wording.count(observations, "observation") + ", " + sample
                    + "; it needs more observations than coefficients");
        }
        if (weighting.mass(observations) <= free.length) {
            throw fault(
                    "has more coefficients than `discount` leaves it periods' worth of data; use a discount nearer 1");
        }
        int[] structural =
                Arrays.stream(free).filter(j -> j < regressors.size()).toArray();
        boolean byTurns = weighting.estimator() == Estimator.COCHRANE_ORCUTT
                && !equation.instruments().isEmpty()
                && structural.length > 0;
        int[] instrumented = byTurns ? structural : free;
        int[] plain = Arrays.copyOfRange(free, instrumented.length, free.length);
        Optional<ThinQr> instruments = instruments(instrumented.length);
        ErrorFunction projected = instruments
                .map(basis -> errors.through(values -> basis.project(weighting.weigh(values))))
                .orElse(errors);
        GaussNewton.Fit fit = plain.length == 0 ? bestFit(projected, free) : byTurns(projected, instrumented, plain);
        double[] alpha = errors.restricted(fit.coefficients());
        double[][] slopes = errors.slopes(alpha, instrumented);
        ThinQr qr = identified(slopes, projected.slopes(alpha, instrumented), instrumented);
        if (!fit.converged()) {
            throw new AnalysisFailedException(
                    equation.place(),
                    "the estimates of " + equation.description()
                            + " did not converge; try other starting values, as in `coefficients a = 0.5`");
        }
        double[][] influence = influence(qr, instruments, instrumented, plain, alpha);
        double[] weighed = errors.errors(alpha);
        double[] residuals = weighting.unweigh(weighed);
        Optional<InstrumentTests> tests =
                instruments.map(basis -> InstrumentTests.of(basis, weighed, slopes, terms(instrumented)));
        tests.flatMap(found -> found.weakInstrumentNote(equation)).ifPresent(notes::add);
        double[] left =
                evaluator.withCoefficients(unknown -> alpha[unknown.index()]).values(equation.left(), sample);
        FitStatistics statistics = FitStatistics.of(sample, left, residuals, free.length);
        double variance = Vectors.sumOfSquares(weighed) / (weighting.mass(observations) - free.length);
        List<Estimate> estimates = IntStream.range(0, unknowns.size())
                .filter(j -> isRestricted(j) || Arrays.binarySearch(free, j) >= 0)
                .mapToObj(j ->
                        Estimate.of(unknowns.get(j), term(j), alpha[j], influence[j], Math.sqrt(variance), statistics))
                .toList();
        return new EstimatedEquation(
                equation,
                sample,
                alpha,
                influence,
                estimates,
                statistics,
                left,
                residuals,
                tests,
                List.copyOf(notes),
                false);
    }

    /** How each estimate moves with each period's error. */
    private double[][] influence(
            ThinQr qr, Optional<ThinQr> instruments, int[] instrumented, int[] plain, double[] alpha) {
        int observations = sample.size();
        double[][] rows = qr.pseudoInverse(instruments.map(ThinQr::rank).orElse(observations));
        double[][] influence = new double[unknowns.size()][observations];
        for (int i = 0; i < instrumented.length; i++) {
            influence[instrumented[i]] =
                    instruments.isPresent() ? instruments.get().combine(rows[i], observations) : rows[i];
        }
        if (plain.length > 0) {
            double[][] slopes = errors.slopes(alpha, plain);
            double[][] own = identified(slopes, slopes, plain).pseudoInverse(observations);
            IntStream.range(0, plain.length).forEach(i -> influence[plain[i]] = own[i]);
        }
        equation.restrictions()
                .forEach(restriction -> restriction
                        .weights()
                        .forEach((j, weight) ->
                                Vectors.addScaled(influence[restriction.coefficient()], weight, influence[j])));
        return influence;
    }

    /** Cochrane and Orcutt's iteration: least squares for the ρ's, and 2SLS for the others. */
    private GaussNewton.Fit byTurns(ErrorFunction projected, int[] instrumented, int[] rhos) {
        GaussNewton.Fit fit = bestFit(overLags().orElse(projected), instrumented);
        fit = new GaussNewton.Fit(Arrays.copyOf(fit.coefficients(), unknowns.size()), fit.objective(), fit.converged());
        double change = 1;
        for (int turn = 0; change > SETTLED; turn++) {
            if (turn == MOST_TURNS) {
                throw new AnalysisFailedException(
                        equation.place(),
                        "the ρ of " + equation.description()
                                + " does not settle; add instruments, or use `method 2sls`");
            }
            double[] old = fit.coefficients().clone();
            double[] next = GaussNewton.minimise(errors, fit.coefficients(), rhos, cancel)
                    .coefficients();
            change = Arrays.stream(rhos)
                    .mapToDouble(j -> Math.abs(next[j] - old[j]))
                    .max()
                    .orElse(0);
            fit = GaussNewton.minimise(projected, next, instrumented, cancel);
        }
        return fit;
    }

    /** The errors with no ρ, projected over the sample and the periods that its lags reach, where the iteration starts. Empty if the data are too short. */
    private Optional<ErrorFunction> overLags() {
        Sample longer = Sample.of(sample.hull().reachingBack(equation.autoregressiveOrder()));
        double[][] columns = equation.instruments().stream()
                .map(instrument -> evaluator.values(instrument, longer))
                .toArray(double[][]::new);
        if (sample.spans().size() > 1 || !Arrays.stream(columns).allMatch(Vectors::allFinite)) {
            return Optional.empty();
        }
        Equation plain = new Equation(
                equation.variable(),
                equation.left(),
                equation.right(),
                equation.coefficients(),
                0,
                Optional.of(longer),
                equation.instruments(),
                equation.then(),
                equation.place(),
                equation.restrictions(),
                equation.given());
        return Optional.of(new ErrorFunction(plain, regressors, evaluator, longer, ThinQr.of(columns)::project));
    }

    private boolean isRestricted(int j) {
        return equation.restrictions().stream().anyMatch(restriction -> restriction.coefficient() == j);
    }

    private boolean dropIfZero(int j) {
        boolean zero = j < regressors.size()
                && equation.restrictions().stream().noneMatch(restriction -> restriction.involves(j))
                && !texts.get(j).isEmpty()
                && Arrays.stream(evaluator.values(regressors.get(j), sample)).allMatch(x -> x == 0);
        if (zero) {
            notes.add(Diagnostic.note(
                    equation.place(),
                    "in %s, %s is zero throughout the sample, so it is dropped and %s is held at zero"
                            .formatted(
                                    equation.description(),
                                    Wording.quote(regressors.get(j)),
                                    Wording.quote(unknowns.get(j)))));
        }
        return zero;
    }

    /** Instruments that repeat each other do no harm, since only the space that they span matters. */
    private Optional<ThinQr> instruments(int coefficients) {
        if (equation.instruments().isEmpty() || coefficients == 0) {
            return Optional.empty();
        }
        ThinQr basis = ThinQr.of(equation.instruments().stream()
                .map(instrument -> weighting.weigh(evaluator.values(instrument, sample)))
                .toArray(double[][]::new));
        if (basis.rank() < coefficients) {
            List<Expr> redundant = basis.redundantColumns().stream()
                    .map(equation.instruments()::get)
                    .toList();
            throw fault("has too few instruments: %s for %s%s%s; add at least %s more, or use `method ols`"
                    .formatted(
                            basis.rank(),
                            Wording.count(coefficients, "coefficient"),
                            equation.autoregressiveOrder() > 0 ? " (those of `ar` included)" : "",
                            redundant.isEmpty()
                                    ? ""
                                    : ", not counting " + Wording.quotedList(redundant) + ", which the others span",
                            coefficients - basis.rank()));
        }
        return Optional.of(basis);
    }

    /** Each search first holds the ρ's at zero, so that they start from sensible residuals. */
    private GaussNewton.Fit bestFit(ErrorFunction function, int[] free) {
        int[] structural =
                Arrays.stream(free).filter(j -> j < regressors.size()).toArray();
        boolean linear = regressors.stream().noneMatch(References::hasCoefficients);
        boolean started = equation.coefficients().stream()
                .allMatch(declared -> declared.start().isPresent());
        GaussNewton.Fit best = null;
        for (double fill : linear || started ? new double[1] : TRIAL_STARTS) {
            GaussNewton.Fit fit = GaussNewton.minimise(function, start(structural, fill), structural, cancel);
            if (structural.length < free.length && !Double.isNaN(fit.objective())) {
                fit = GaussNewton.minimise(function, fit.coefficients(), free, cancel);
            }
            if (!Double.isNaN(fit.objective()) && (best == null || isBetter(fit, best))) {
                best = fit;
            }
        }
        if (best == null) {
            String context = equation.description()
                    + " needs other starting values, as in `coefficients a = 0.5`, or other data";
            data.requireAt(start(structural, 0), equation.gap(), sample, context);
            regressors.forEach(regressor -> data.requireAt(start(structural, 0), regressor, sample, context));
            throw new BadInputException(equation.place(), context + ": its errors are too large to compute");
        }
        return best;
    }

    private static boolean isBetter(GaussNewton.Fit fit, GaussNewton.Fit best) {
        return fit.converged() == best.converged() ? fit.objective() < best.objective() * (1 - 1e-9) : fit.converged();
    }

    private double[] start(int[] structural, double fill) {
        double[] alpha = new double[unknowns.size()];
        Arrays.stream(structural)
                .forEach(j -> alpha[j] = equation.coefficients().get(j).start().orElse(fill));
        return alpha;
    }

    private ThinQr identified(double[][] slopes, double[][] projectedSlopes, int[] free) {
        ThinQr projected = ThinQr.of(projectedSlopes);
        if (projected.redundantColumns().isEmpty()) {
            return projected;
        }
        ThinQr plain = ThinQr.of(slopes);
        if (plain.redundantColumns().isEmpty()) {
            throw fault("has too few instruments that bear on "
                    + named(free[projected.redundantColumns().get(0)])
                    + ": they cannot tell it from the other regressors");
        }
        int column = plain.redundantColumns().get(0);
        double[] weights = plain.solve(slopes[column]);
        double size = Vectors.sumOfSquares(slopes[column]);
        List<String> partners = IntStream.range(0, column)
                .filter(i -> weights[i] * weights[i] * Vectors.sumOfSquares(slopes[i]) > 1e-14 * size)
                .mapToObj(i -> named(free[i]))
                .toList();
        throw fault(
                partners.isEmpty()
                        ? "does not depend on " + Wording.quote(unknowns.get(free[column])) + " over " + sample
                                + ", so that cannot be estimated"
                        : "has collinear regressors: over %s, %s is an exact combination of %s; drop one of them"
                                .formatted(sample, named(free[column]), Wording.list(partners)));
    }

    private String term(int j) {
        if (j >= regressors.size()) {
            return "error(-" + (j - regressors.size() + 1) + ")";
        }
        return texts.get(j);
    }

    /** The names of the free coefficients' regressors; a ρ has none, as it needs no first stage of its own. */
    private List<Optional<String>> terms(int[] free) {
        return Arrays.stream(free)
                .mapToObj(j -> j < regressors.size() ? Optional.of(named(j)) : Optional.<String>empty())
                .toList();
    }

    private String named(int j) {
        String term = term(j);
        return term.isEmpty()
                ? "the term of " + Wording.quote(unknowns.get(j))
                : term.equals("1") ? "the constant" : Wording.quote(term);
    }

    private BadInputException fault(String predicate) {
        return new BadInputException(equation.place(), equation.description() + " " + predicate);
    }
}
