package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Stochastic equations and identities, with each equation estimated alone by least squares or 2SLS. Vectors and
 * matrices are in alphabetical order of equation, so that the order of the text has no effect on any draw.
 */
final class StructuralModel implements ModelKind {
    private final History history;
    private final List<EstimatedEquation> equations;
    private final Sample errorSample;
    private final Map<String, double[]> residuals;
    private final List<EstimatedEquation> alphabetical;
    private final List<String> errors;
    private final List<Expr.Coefficient> coefficients;

    private StructuralModel(
            History history, List<EstimatedEquation> equations, Sample errorSample, Map<String, double[]> residuals) {
        this.history = history;
        this.equations = equations;
        this.errorSample = errorSample;
        this.residuals = residuals;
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
        List<EstimatedEquation> equations =
                each(model.equations(), equation -> EquationEstimator.estimate(equation, history, cancel));
        Sample errorSample = model.errorSample().orElseGet(() -> shared(equations, history));
        Map<String, double[]> residuals = each(
                        equations,
                        estimated -> Map.entry(estimated.variable(), residualsOver(estimated, history, errorSample)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new StructuralModel(history, equations, errorSample, residuals);
    }

    /** Takes the step for every item, so that all their faults are reported at once. */
    private static <A, B> List<B> each(List<A> items, Function<A, B> step) {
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
        Sample shared = Sample.of(history.data().span());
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
        return new StructuralModel(other, equations, errorSample, residuals);
    }

    @Override
    public List<EstimatedEquation> equations() {
        return equations;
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

    /** The block for equations i and j is σ_ij A_i A_j′, so V is not block diagonal. */
    @Override
    public Covariance coefficientCovariance() {
        Span span = equations.stream().map(equation -> equation.sample().hull()).reduce(errorSample.hull(), Span::hull);
        int[] owners = coefficients.stream().mapToInt(this::ownerOf).toArray();
        double[][] influence = new double[owners.length][];
        Arrays.setAll(
                influence,
                i -> alphabetical.get(owners[i]).influence(coefficients.get(i).index(), span));
        Covariance sigma = errorCovariance();
        return Covariance.of(
                owners.length,
                (row, column) ->
                        sigma.get(owners[row], owners[column]) * Vectors.dot(influence[row], influence[column]));
    }

    @Override
    public double jointStandardError(Expr.Coefficient coefficient) {
        EstimatedEquation equation = alphabetical.get(ownerOf(coefficient));
        double[] influence =
                equation.influence(coefficient.index(), equation.sample().hull());
        return Math.sqrt(Vectors.sumOfSquares(residuals(equation.variable()))
                / errorSample.size()
                * Vectors.sumOfSquares(influence));
    }

    @Override
    public Sample errorSample() {
        return errorSample;
    }

    @Override
    public List<String> errors() {
        return errors;
    }

    /** Σ = UU′/T. */
    @Override
    public Covariance errorCovariance() {
        double scale = 1 / Math.sqrt(errorSample.size());
        return Covariance.ofInnerProducts(errors.stream()
                .map(variable -> Vectors.scaled(residuals(variable), scale))
                .toArray(double[][]::new));
    }

    @Override
    public double[] residuals(String variable) {
        return requireNonNull(residuals.get(variable), variable).clone();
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
                                EstimatedEquation::variable, equation -> own.apply(equation.sample()))),
                model.errorSample().map(own));
    }

    @Override
    public List<Violation> violations(Model model) {
        return Violation.find(model, history);
    }

    @Override
    public List<Diagnostic> notes() {
        return equations.stream().flatMap(equation -> equation.notes().stream()).toList();
    }
}
