package fairweather.estimation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Equation;
import fairweather.language.Estimator;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stochastic equations and identities, with each equation estimated alone by least squares or 2SLS, or with all the others, or with the rest of its vector autoregression. Vectors and
 * matrices are in alphabetical order of equation, so that the order of the text has no effect on any draw.
 */
final class StructuralModel implements ModelKind {
    private static final double ROUNDING = 1e-5;

    private final History history;
    private final List<EstimatedEquation> equations;
    private final ErrorTerms terms;
    private final List<EstimatedVar> vars;
    private final Map<String, EstimatedVar> varOf = new HashMap<>();
    private final List<EstimatedEquation> alphabetical;
    private final List<String> errors;
    private final List<Expr.Coefficient> coefficients;

    /** The periods that the data allow each equation, which every window of a backtest asks for. */
    private final Map<String, Sample> longestSamples = new ConcurrentHashMap<>();

    /** Simulations that follow each other share it, whatever history they have. */
    private final Recent<CovarianceFactor> factor;

    private StructuralModel(
            History history,
            List<EstimatedEquation> equations,
            ErrorTerms terms,
            List<EstimatedVar> vars,
            Recent<CovarianceFactor> factor) {
        this.factor = factor;
        this.history = history;
        this.vars = vars;
        vars.forEach(own -> own.block().variables().forEach(name -> varOf.put(name, own)));
        this.equations = equations;
        this.terms = terms;
        this.alphabetical = equations.stream()
                .sorted(Comparator.comparing(EstimatedEquation::variable))
                .toList();
        this.errors = alphabetical.stream().map(EstimatedEquation::variable).toList();
        this.coefficients = alphabetical.stream()
                .flatMap(equation -> equation.estimates().stream())
                .map(Estimate::coefficient)
                .toList();
    }

    static StructuralModel estimate(Model model, History history, CancelSignal cancel) {
        List<EstimatedVar> vars = each(model.vars(), block -> VarEstimator.estimate(block, model, history, cancel));
        Map<String, EstimatedEquation> inVars = vars.stream()
                .flatMap(own -> own.equations().stream())
                .collect(Collectors.toMap(EstimatedEquation::variable, equation -> equation));
        Estimator estimator = model.weighting().estimator();
        List<EstimatedEquation> alone = each(
                model.equations().stream().filter(Equation::isEstimated).toList(),
                equation -> Optional.ofNullable(inVars.get(equation.variable()))
                        .orElseGet(() -> EquationEstimator.estimate(
                                estimator == Estimator.OLS || estimator == Estimator.SUR
                                        ? equation.withInstruments(List.of())
                                        : equation,
                                history,
                                model.weighting(),
                                cancel)));
        List<EstimatedEquation> equations = estimator.isSystem() && !alone.isEmpty()
                ? SystemEstimator.estimate(model, history, alone, cancel)
                : alone;
        Set<String> independent = model.weighting().independent();
        List<EstimatedEquation> joint = equations.stream()
                .filter(equation ->
                        !independent.contains(equation.variable()) || independent.size() >= equations.size())
                .toList();
        Sample errorSample = model.errorSample()
                .flatMap(stated ->
                        stated.hull().isOpen() ? stated.closedBy(shared(joint, history)) : Optional.of(stated))
                .orElseGet(() -> shared(joint, history));
        Map<String, double[]> residuals = each(
                        equations,
                        estimated -> Map.entry(
                                estimated.variable(),
                                independent.contains(estimated.variable())
                                        ? new double[errorSample.size()]
                                        : residualsOver(estimated, history, errorSample)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new StructuralModel(
                history,
                equations,
                ErrorTerms.of(
                        equations, errorSample, residuals, model.errorSample().isPresent(), model.weighting()),
                vars,
                new Recent<>());
    }

    /** Takes the step for every item, so that all their faults are reported at once. */
    static <A, B> List<B> each(List<A> items, Function<A, B> step) {
        List<B> results = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (A item : items) {
            try {
                results.add(step.apply(item));
            } catch (BadInputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return List.copyOf(results);
    }

    private static Sample shared(List<EstimatedEquation> equations, History history) {
        Sample shared = Sample.of(history.past());
        for (EstimatedEquation estimated : equations) {
            if (!shared.equals(estimated.sample())) {
                shared = shared.filter(estimated.sample()::contains)
                        .orElseThrow(() -> new BadInputException(
                                estimated.equation().place(),
                                "the sample of " + estimated.equation().description()
                                        + " shares no period with those before it; say which periods give the error covariance, as in `errors "
                                        + estimated.sample() + "`"));
            }
        }
        return shared;
    }

    private static double[] residualsOver(EstimatedEquation estimated, History history, Sample sample) {
        if (estimated.sample().equals(sample)) {
            return estimated.residuals().values(sample, 0);
        }
        Equation equation = estimated.equation();
        double[] residuals = ErrorFunction.errors(equation, history.evaluator(), sample, estimated.values());
        if (!Vectors.allFinite(residuals)) {
            EquationData data = new EquationData(equation, history);
            data.requireAt(estimated.values(), equation.gap(), sample, data.needs(sample, "the error sample"));
        }
        return residuals;
    }

    @Override
    public History history() {
        return history;
    }

    @Override
    public ModelKind withHistory(History other) {
        return new StructuralModel(other, equations, terms, vars, factor);
    }

    @Override
    public List<EstimatedEquation> equations() {
        return equations;
    }

    @Override
    public List<EstimatedVar> vars() {
        return vars;
    }

    @Override
    public List<Expr.Coefficient> coefficients() {
        return coefficients;
    }

    private int ownerOf(Expr.Coefficient coefficient) {
        return Collections.binarySearch(errors, coefficient.equation());
    }

    @Override
    public double value(Expr.Coefficient coefficient) {
        return alphabetical.get(ownerOf(coefficient)).values()[coefficient.index()];
    }

    /** The block for equations i and j is σ_ij A_i A_j′, so V is not block diagonal; within a VAR it is σ_ij K⁻¹. */
    @Override
    public Covariance coefficientCovariance() {
        if (equations.stream().anyMatch(EstimatedEquation::isInSystem)) {
            return Covariance.ofInnerProducts(
                    coefficients.stream().map(this::root).toArray(double[][]::new));
        }
        Span span = equations.stream()
                .map(equation -> equation.sample().hull())
                .reduce(errorSample().hull(), Span::hull);
        int[] owners = coefficients.stream().mapToInt(this::ownerOf).toArray();
        int[] positions = alphabetical.stream()
                .flatMapToInt(
                        equation -> IntStream.range(0, equation.estimates().size()))
                .toArray();
        double[][] influence = new double[owners.length][];
        Arrays.setAll(
                influence,
                i -> varOf.containsKey(errors.get(owners[i]))
                        ? new double[0]
                        : alphabetical
                                .get(owners[i])
                                .influence(coefficients.get(i).index(), span));
        Covariance sigma = errorCovariance().remembering();
        @Nullable EstimatedVar[] varAt = errors.stream().map(varOf::get).toArray(EstimatedVar[]::new);
        return Covariance.of(owners.length, (row, column) -> {
            EstimatedVar own = varAt[owners[row]];
            EstimatedVar other = varAt[owners[column]];
            if (own == null && other == null) {
                return sigma.get(owners[row], owners[column]) * Vectors.dot(influence[row], influence[column]);
            }
            return own != null && other != null && own.block().equals(other.block())
                    ? sigma.get(owners[row], owners[column]) * own.shape().get(positions[row], positions[column])
                    : 0;
        });
    }

    @Override
    public CovarianceFactor coefficientFactor() {
        return factor.get(ModelKind.super::coefficientFactor);
    }

    private double[] root(Expr.Coefficient coefficient) {
        return alphabetical.get(ownerOf(coefficient)).joint().orElseThrow().root()[coefficient.index()];
    }

    @Override
    public double jointStandardError(Expr.Coefficient coefficient) {
        EstimatedEquation equation = alphabetical.get(ownerOf(coefficient));
        if (equation.isInSystem()) {
            return Math.sqrt(Vectors.sumOfSquares(root(coefficient)));
        }
        EstimatedVar own = varOf.get(equation.variable());
        if (own != null) {
            int position = equation.estimates().stream()
                    .map(Estimate::coefficient)
                    .toList()
                    .indexOf(coefficient);
            int item = own.block().variables().indexOf(equation.variable());
            return position < 0
                    ? 0
                    : Math.sqrt((own.dataShare() * terms.variance(equation.variable())
                                    + own.priorScale().get(item, item))
                            * own.shape().get(position, position));
        }
        double[] influence =
                equation.influence(coefficient.index(), equation.sample().hull());
        return Math.sqrt(terms.variance(equation.variable()) * Vectors.sumOfSquares(influence));
    }

    @Override
    public Sample errorSample() {
        return terms.sample();
    }

    @Override
    public Sample longSample() {
        return terms.longSample();
    }

    @Override
    public List<String> errors() {
        return errors;
    }

    /** A VAR's block is its posterior mean, S/(T + 1): a share of the residuals' covariance, plus the prior's part. */
    @Override
    public Covariance errorCovariance() {
        Covariance observed = terms.covariance(errors);
        if (vars.isEmpty()) {
            return observed;
        }
        double[] weights = errors.stream()
                .mapToDouble(name -> Math.sqrt(Optional.ofNullable(varOf.get(name))
                        .map(EstimatedVar::dataShare)
                        .orElse(1.0)))
                .toArray();
        return Covariance.of(
                errors.size(),
                (row, column) -> weights[row] * weights[column] * observed.get(row, column)
                        + ofPrior(errors.get(row), errors.get(column)));
    }

    private double ofPrior(String variable, String other) {
        EstimatedVar own = varOf.get(variable);
        return own == null || !own.block().variables().contains(other)
                ? 0
                : own.priorScale()
                        .get(
                                own.block().variables().indexOf(variable),
                                own.block().variables().indexOf(other));
    }

    @Override
    public double[] residuals(String variable) {
        return terms.weighting().independent().contains(variable)
                ? terms.inOwnSample(variable)
                : terms.inOverlap(variable);
    }

    @Override
    public double[] historicalErrors(String variable) {
        return terms.inOwnSample(variable);
    }

    @Override
    public Sample errorSample(String variable) {
        return terms.weighting().independent().contains(variable)
                ? alphabetical.get(Collections.binarySearch(errors, variable)).sample()
                : errorSample();
    }

    @Override
    public Optional<String> whyNoHistoricalErrors() {
        return terms.weighting().independent().stream()
                .sorted()
                .findFirst()
                .map(variable -> "the error of " + Wording.quote(variable)
                        + " is `independent`, and a period's errors are drawn together");
    }

    /** The samples that reach furthest grow with the data. One that ends earlier does so for a reason, and is only cut. */
    @Override
    public Model withSamplesCut(Model model, SampleCut cut) {
        Optional<Period> furthest = equations.stream()
                .map(equation -> equation.sample().hull().last())
                .max(Comparator.naturalOrder());
        UnaryOperator<Sample> own = sample -> cut.apply(
                sample, furthest.filter(sample.hull().last()::isBefore).isEmpty());
        return model.withSamples(
                equations.stream()
                        .collect(Collectors.toMap(
                                EstimatedEquation::variable,
                                equation -> overData(own.apply(withOutliers(equation)), equation))),
                model.errorSample()
                        .map(unused -> equations.stream()
                                .reduce(own.apply(errorSample()), this::overData, (first, second) -> first)));
    }

    /** Each window must find its own outliers. */
    private Sample withOutliers(EstimatedEquation estimated) {
        return terms.weighting().outliers().isEmpty()
                ? estimated.sample()
                : new EquationData(estimated.equation(), history).sample();
    }

    /** A sample that grows passes over any gap in the data. */
    private Sample overData(Sample grown, EstimatedEquation estimated) {
        Period last = estimated.sample().hull().last();
        if (!grown.hull().last().isAfter(last)) {
            return grown;
        }
        Sample allowed = longestSamples.computeIfAbsent(
                estimated.variable(), unused -> new EquationData(estimated.equation(), history).longestSample());
        return grown.filter(period -> allowed.contains(period) || !period.isAfter(last))
                .orElse(grown);
    }

    @Override
    public List<Violation> violations(Model model) {
        return Violation.find(model, history);
    }

    @Override
    public List<Diagnostic> notes() {
        return Stream.concat(equations.stream().flatMap(equation -> equation.notes().stream()), exactFit().stream())
                .toList();
    }

    /** Where the data are the model's own solution, its residuals are only the solver's rounding. */
    private Optional<Diagnostic> exactFit() {
        long exact = equations.stream()
                .filter(equation -> equation.estimates().isEmpty()
                        && Arrays.stream(residuals(equation.variable())).allMatch(one -> Math.abs(one) < ROUNDING))
                .count();
        return Optional.of(exact)
                .filter(count -> count > 2 && 2 * count > equations.size())
                .map(count -> Diagnostic.warning(
                        "the data satisfy %s of the %s equations almost exactly, as a stored solution would, so source u draws next to nothing, and probabilities mean little; give the errors a `std` or an `@innov`"
                                .formatted(count, equations.size())));
    }
}
