package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.StateSpace;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model with everything that simulating it needs. It is immutable.
 *
 * <p>Vectors and matrices are in alphabetical order of equation, so that the order of the text has no
 * effect on any draw.
 */
public final class EstimatedModel {
    private final Model model;
    private final History history;
    private final List<EstimatedEquation> equations;
    private final Sample errorSample;
    private final List<String> errors;
    private final double[][] residuals;
    private final List<EstimatedEquation> alphabetical;
    private final List<Expr.Coefficient> coefficients;
    private final Optional<StateSpaceFit> stateSpace;

    /** Its errors are its shocks, and it has no equations of the structural kind. */
    EstimatedModel(Model model, StateSpaceFit fit) {
        StateSpace form = fit.estimates().model();
        this.model = model;
        this.history = fit.completed();
        this.equations = List.of();
        this.alphabetical = List.of();
        this.errorSample = model.errorSample().orElse(fit.estimates().sample());
        this.errors = form.shocks().stream().sorted().toList();
        this.residuals = new double[errors.size()][0];
        this.coefficients = IntStream.range(0, form.coefficients().size())
                .mapToObj(form::coefficient)
                .toList();
        this.stateSpace = Optional.of(fit);
    }

    EstimatedModel(
            Model model,
            History history,
            List<EstimatedEquation> equations,
            Sample errorSample,
            List<double[]> residuals) {
        this.model = model;
        this.history = history;
        this.equations = equations;
        this.errorSample = errorSample;
        this.stateSpace = Optional.empty();
        this.alphabetical = equations.stream()
                .sorted(Comparator.comparing(EstimatedEquation::variable))
                .toList();
        this.errors = alphabetical.stream().map(EstimatedEquation::variable).toList();
        this.residuals = new double[equations.size()][];
        for (int i = 0; i < equations.size(); i++) {
            this.residuals[errorIndex(equations.get(i).variable())] = residuals.get(i);
        }
        this.coefficients = alphabetical.stream()
                .flatMap(equation -> equation.estimates().stream())
                .map(Estimate::coefficient)
                .toList();
    }

    public Model model() {
        return model;
    }

    /** The same estimates, for a model that differs only in what it asks of them: its events, say. */
    public EstimatedModel withModel(Model other) {
        return with(other, history);
    }

    /** The same estimates, to be applied to other data. */
    public EstimatedModel withHistory(History other) {
        return with(model, other);
    }

    private EstimatedModel with(Model otherModel, History otherHistory) {
        if (stateSpace.isPresent()) {
            return new EstimatedModel(otherModel, stateSpace.get().withHistory(otherHistory));
        }
        return new EstimatedModel(
                otherModel,
                otherHistory,
                equations,
                errorSample,
                equations.stream()
                        .map(equation -> residuals(equation.variable()))
                        .toList());
    }

    public Optional<StateSpaceFit> stateSpace() {
        return stateSpace;
    }

    public History history() {
        return history;
    }

    /** In the order of the text. */
    public List<EstimatedEquation> equations() {
        return equations;
    }

    /** The periods that Σ and the exogenous equations rest on. */
    public Sample errorSample() {
        return errorSample;
    }

    /** The variables of the stochastic equations, in the order of Σ. */
    public List<String> errors() {
        return errors;
    }

    public int errorIndex(String variable) {
        return Collections.binarySearch(errors, variable);
    }

    /** An equation's u over the error sample. */
    public double[] residuals(String variable) {
        return residuals[errorIndex(variable)].clone();
    }

    /** Σ = UU′/T, or I for shocks. */
    public Covariance errorCovariance() {
        if (stateSpace.isPresent()) {
            return Covariance.of(errors.size(), (row, column) -> row.equals(column) ? 1 : 0);
        }
        double scale = 1 / Math.sqrt(errorSample.size());
        return Covariance.ofInnerProducts(
                Arrays.stream(residuals).map(row -> Vectors.scaled(row, scale)).toArray(double[][]::new));
    }

    /** Those that were estimated, in the order of V. */
    public List<Expr.Coefficient> coefficients() {
        return coefficients;
    }

    /** The estimate; zero for a coefficient that was dropped. */
    public double value(Expr.Coefficient coefficient) {
        return stateSpace.map(fit -> fit.estimates().values())
                .orElseGet(() ->
                        alphabetical.get(errorIndex(coefficient.equation())).values())[coefficient.index()];
    }

    /** V, whose block for equations i and j is σ_ij A_i A_j′. It is not block diagonal. */
    public Covariance coefficientCovariance() {
        if (stateSpace.isPresent()) {
            return Covariance.of(stateSpace.get().estimates().uncertainty().covariance());
        }
        Span span = equations.stream().map(equation -> equation.sample().hull()).reduce(errorSample.hull(), Span::hull);
        int[] owners = coefficients.stream()
                .mapToInt(coefficient -> errorIndex(coefficient.equation()))
                .toArray();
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

    /** The root of the coefficient's diagonal entry of V. */
    public double jointStandardError(Expr.Coefficient coefficient) {
        int owner = errorIndex(coefficient.equation());
        EstimatedEquation equation = alphabetical.get(owner);
        double[] influence =
                equation.influence(coefficient.index(), equation.sample().hull());
        return Math.sqrt(Vectors.sumOfSquares(residuals[owner]) / errorSample.size() * Vectors.sumOfSquares(influence));
    }

    /** Dropped regressors, weak instruments, and doubts about a likelihood's peak. */
    public List<Diagnostic> notes() {
        return stateSpace
                .map(fit -> fit.estimates().notes())
                .orElseGet(() -> equations.stream()
                        .flatMap(equation -> equation.notes().stream())
                        .toList());
    }
}
