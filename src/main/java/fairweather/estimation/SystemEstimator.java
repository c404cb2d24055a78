package fairweather.estimation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Estimator;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Estimates all the equations over one sample, by SUR, 3SLS, LIML or FIML. Every covariance divides by T. */
final class SystemEstimator {

    /** Of the stacked regressors, which are held several times over. */
    private static final long MOST_NUMBERS = 20_000_000;

    /**
     * Where an estimator ended.
     *
     * @param root a row for each free coefficient, whose inner products are V
     * @param statistics one for each equation
     */
    record Found(double[] alpha, double[][] root, double[] statistics) {}

    private final Model model;
    private final History history;
    private final Estimator estimator;
    private final CancelSignal cancel;
    private final Sample sample;
    private final List<EstimatedEquation> first;

    private SystemEstimator(Model model, History history, List<EstimatedEquation> alone, CancelSignal cancel) {
        this.model = model;
        this.history = history;
        this.estimator = model.weighting().estimator();
        this.cancel = cancel;
        this.sample = alone.get(0)
                .sample()
                .filter(period ->
                        alone.stream().allMatch(equation -> equation.sample().contains(period)))
                .orElseThrow(() -> refusal("the equations' samples share no period"));
        this.first = StructuralModel.each(
                alone,
                own -> own.sample().equals(sample)
                        ? own
                        : EquationEstimator.estimate(own.equation().withSample(sample), history, cancel)
                                .withNote(new Diagnostic(
                                        4 * sample.size() < 3 * own.sample().size()
                                                ? Diagnostic.Severity.WARNING
                                                : Diagnostic.Severity.NOTE,
                                        own.equation().place(),
                                        "%s takes the periods that all equations share, so %s is estimated over %s and not %s"
                                                .formatted(
                                                        estimator.label(),
                                                        own.equation().description(),
                                                        sample,
                                                        own.sample()))));
    }

    /** It starts from the equations as they were estimated one at a time. */
    static List<EstimatedEquation> estimate(
            Model model, History history, List<EstimatedEquation> alone, CancelSignal cancel) {
        return new SystemEstimator(model, history, alone, cancel).estimate();
    }

    private List<EstimatedEquation> estimate() {
        List<Expr> instruments = List.copyOf(first.stream()
                .flatMap(own -> own.equation().instruments().stream())
                .collect(Collectors.toMap(Expr::toString, term -> term, (one, same) -> one, LinkedHashMap::new))
                .values());
        if (instruments.isEmpty() && (estimator == Estimator.THREE_STAGE || estimator == Estimator.LIML)) {
            throw refusal("no equation has `instruments`; list them, or use `method sur` or `method fiml`");
        }
        StackedErrors plain = new StackedErrors(
                first,
                first.stream()
                        .map(own -> ErrorFunction.of(own.equation(), history.evaluator(), sample))
                        .toList(),
                new double[0][]);
        Found found = estimator == Estimator.LIML ? limitedInformation(plain) : fullSystem(plain, instruments);
        List<EstimatedEquation> all = new ArrayList<>();
        Iterator<double[]> rows = Arrays.asList(found.root).iterator();
        for (int i = 0; i < first.size(); i++) {
            EstimatedEquation own = first.get(i);
            double[][] root = new double[own.values().length][found.root.length == 0 ? 0 : found.root[0].length];
            Arrays.stream(own.free()).forEach(j -> root[j] = rows.next());
            own.equation()
                    .restrictions()
                    .forEach(restriction -> restriction
                            .weights()
                            .forEach((j, weight) ->
                                    Vectors.addScaled(root[restriction.coefficient()], weight, root[j])));
            all.add(own.with(
                    plain.part(found.alpha, i),
                    new EstimatedEquation.Joint(estimator, root, found.statistics[i]),
                    history.evaluator()));
        }
        return List.copyOf(all);
    }

    private Found fullSystem(StackedErrors plain, List<Expr> instruments) {
        int[] free = plain.free();
        if ((long) free.length * first.size() * sample.size() > MOST_NUMBERS) {
            throw refusal("%s and %s are too many to estimate together"
                    .formatted(Wording.count(first.size(), "equation"), Wording.count(free.length, "coefficient")));
        }
        double[][] whitening = StackedErrors.whitening(plain.byEquation(plain.start()));
        for (int i = 0; i < whitening.length; i++) {
            if (whitening[i][i] == 0) {
                throw refusal(
                        sample.size() <= first.size()
                                ? "it needs more periods than equations, and they share only " + sample
                                : "the error of " + first.get(i).equation().description()
                                        + " is zero, or follows exactly from those before it; make it an identity");
            }
        }
        StackedErrors errors = plain.whitenedBy(whitening);
        if (!instruments.isEmpty()) {
            ThinQr basis = basis(instruments);
            if (estimator == Estimator.THREE_STAGE && basis.rank() >= sample.size()) {
                throw refusal("the equations have as many instruments between them as there are periods in " + sample);
            }
            errors = errors.through(basis::project);
        }
        GaussNewton.Fit fit = GaussNewton.minimise(errors, plain.start(), free, cancel);
        double[][] slopes = errors.slopes(fit.coefficients(), free);
        List<Integer> lost = ThinQr.of(slopes).redundantColumns();
        if (estimator == Estimator.FIML) {
            return new FullInformation(model, history, sample, plain, cancel)
                    .maximise(fit.converged() && lost.isEmpty() ? fit.coefficients() : plain.start())
                    .orElseThrow(this::unconverged);
        }
        if (!lost.isEmpty()) {
            throw refusal(
                    "the instruments cannot tell all the regressors apart; add those of the equations that use least squares");
        }
        if (!fit.converged()) {
            throw unconverged();
        }
        return new Found(fit.coefficients(), StackedErrors.root(slopes), Vectors.filled(first.size(), Double.NaN));
    }

    /** V is block diagonal. An equation without instruments keeps its least-squares estimates, and κ = 0. */
    private Found limitedInformation(StackedErrors plain) {
        int count = plain.free().length;
        List<double[]> root = new ArrayList<>();
        DoubleStream.Builder alpha = DoubleStream.builder();
        double[] kappas = new double[first.size()];
        for (int i = 0; i < kappas.length; i++) {
            EstimatedEquation own = first.get(i);
            KClass found = KClass.leastVarianceRatio(
                            ErrorFunction.of(own.equation(), history.evaluator(), sample),
                            own,
                            basis(own.equation().instruments()),
                            cancel)
                    .orElseThrow(this::unconverged);
            int offset = root.size();
            for (double[] row : found.root()) {
                root.add(new double[count]);
                System.arraycopy(row, 0, root.get(root.size() - 1), offset, row.length);
            }
            Arrays.stream(found.alpha()).forEach(alpha);
            kappas[i] = found.kappa();
        }
        return new Found(alpha.build().toArray(), root.toArray(double[][]::new), kappas);
    }

    private ThinQr basis(List<Expr> instruments) {
        return ThinQr.of(instruments.stream()
                .map(term -> history.evaluator().series(term, sample.hull()).values(sample, 0))
                .toArray(double[][]::new));
    }

    private BadInputException refusal(String why) {
        return new BadInputException(
                model.equations().get(0).place(), estimator.label() + " cannot estimate this model: " + why);
    }

    private AnalysisFailedException unconverged() {
        return new AnalysisFailedException(
                model.equations().get(0).place(),
                "the search for the %s estimates over %s did not converge, so there are none to forecast from; try a longer sample, fewer coefficients or another `method`"
                        .formatted(estimator.label(), sample));
    }
}
