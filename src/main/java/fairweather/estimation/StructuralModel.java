package fairweather.estimation;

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
    private final ErrorTerms terms;
    private final List<EstimatedEquation> alphabetical;
    private final List<String> errors;
    private final List<Expr.Coefficient> coefficients;

    private StructuralModel(History history, List<EstimatedEquation> equations, ErrorTerms terms) {
        this.history = history;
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
        List<EstimatedEquation> equations =
                each(model.equations(), equation -> EquationEstimator.estimate(equation, history, cancel));
        Sample errorSample = model.errorSample()
                .flatMap(stated ->
                        stated.hull().isOpen() ? stated.closedBy(shared(equations, history)) : Optional.of(stated))
                .orElseGet(() -> shared(equations, history));
        Map<String, double[]> residuals = each(
                        equations,
                        estimated -> Map.entry(estimated.variable(), residualsOver(estimated, history, errorSample)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new StructuralModel(
                history,
                equations,
                ErrorTerms.of(
                        equations, errorSample, residuals, model.errorSample().isPresent()));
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
        return new StructuralModel(other, equations, terms);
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
        Span span = equations.stream()
                .map(equation -> equation.sample().hull())
                .reduce(errorSample().hull(), Span::hull);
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

    @Override
    public Covariance errorCovariance() {
        return terms.covariance(errors);
    }

    @Override
    public double[] residuals(String variable) {
        return terms.inOverlap(variable);
    }

    @Override
    public double[] historicalErrors(String variable) {
        return terms.inOwnSample(variable);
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
                                equation -> overData(own.apply(equation.sample()), equation))),
                model.errorSample()
                        .map(unused -> equations.stream()
                                .reduce(own.apply(errorSample()), this::overData, (first, second) -> first)));
    }

    /** A sample that grows passes over any gap in the data. */
    private Sample overData(Sample grown, EstimatedEquation estimated) {
        Period last = estimated.sample().hull().last();
        if (!grown.hull().last().isAfter(last)) {
            return grown;
        }
        Sample allowed = new EquationData(estimated.equation(), history).longestSample();
        return grown.filter(period -> allowed.contains(period)
                        || !period.isAfter(last)
                        || period.isAfter(allowed.hull().last()))
                .orElse(grown);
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
