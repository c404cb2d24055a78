package fairweather.estimation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Given;
import fairweather.language.Model;
import fairweather.numerics.Covariance;
import fairweather.series.Sample;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A structural model in which some equations state their error's standard deviation, and perhaps their coefficients. Those are independent of the estimated ones. */
final class PartlyGivenModel implements ModelKind {
    private final ModelKind estimated;
    private final Map<String, Equation> given;
    private final List<String> errors;
    private final List<Expr.Coefficient> coefficients;

    private final Optional<ResidualCorrelations> fromResiduals;

    private PartlyGivenModel(
            ModelKind estimated,
            Map<String, Equation> given,
            Optional<Sample> errorSample,
            Optional<ResidualCorrelations> known) {
        this.estimated = estimated;
        this.given = given;
        this.errors = Stream.concat(estimated.errors().stream(), given.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        this.coefficients = Stream.concat(
                        estimated.coefficients().stream(),
                        given.values().stream()
                                .filter(equation -> !equation.isEstimated())
                                .flatMap(equation -> equation.unknowns().stream()))
                .toList();
        List<Equation> alike = given.values().stream()
                .filter(equation -> equation.given().orElseThrow().likeResiduals())
                .toList();
        this.fromResiduals = known.or(() -> Optional.of(alike)
                .filter(all -> all.size() > 1)
                .map(all -> new ResidualCorrelations(all, estimated.history(), errorSample, this::value)));
    }

    /** The estimates themselves, if the model gives nothing. */
    static ModelKind over(ModelKind estimated, Model model) {
        Map<String, Equation> given = new TreeMap<>();
        model.equations().stream()
                .filter(equation -> equation.given().isPresent())
                .forEach(equation -> given.put(equation.variable(), equation));
        return given.isEmpty()
                ? estimated
                : new PartlyGivenModel(estimated, given, model.errorSample(), Optional.empty());
    }

    private Optional<Equation> stating(Expr.Coefficient coefficient) {
        return Optional.ofNullable(given.get(coefficient.equation())).filter(equation -> !equation.isEstimated());
    }

    @Override
    public History history() {
        return estimated.history();
    }

    @Override
    public ModelKind withHistory(History other) {
        return new PartlyGivenModel(estimated.withHistory(other), given, Optional.empty(), fromResiduals);
    }

    @Override
    public List<EstimatedEquation> equations() {
        return estimated.equations();
    }

    @Override
    public List<EstimatedVar> vars() {
        return estimated.vars();
    }

    @Override
    public List<Expr.Coefficient> coefficients() {
        return coefficients;
    }

    @Override
    public double value(Expr.Coefficient coefficient) {
        return stating(coefficient)
                .map(equation ->
                        equation.coefficients().get(coefficient.index()).start().orElseThrow())
                .orElseGet(() -> estimated.value(coefficient));
    }

    @Override
    public Covariance coefficientCovariance() {
        Covariance rest = estimated.coefficientCovariance();
        return Covariance.of(
                coefficients.size(),
                (row, column) -> Math.max(row, column) < rest.size()
                        ? rest.get(row, column)
                        : stated(coefficients.get(row), coefficients.get(column)));
    }

    private double stated(Expr.Coefficient one, Expr.Coefficient other) {
        return one.equation().equals(other.equation())
                ? stating(one).flatMap(Equation::given).orElseThrow().covariance(one.index(), other.index())
                : 0;
    }

    @Override
    public double jointStandardError(Expr.Coefficient coefficient) {
        return stating(coefficient).isPresent()
                ? Math.sqrt(stated(coefficient, coefficient))
                : estimated.jointStandardError(coefficient);
    }

    @Override
    public Sample errorSample() {
        return estimated.errorSample();
    }

    @Override
    public Sample errorSample(String variable) {
        return estimated.errorSample(variable);
    }

    @Override
    public Sample longSample() {
        return estimated.longSample();
    }

    @Override
    public List<String> errors() {
        return errors;
    }

    @Override
    public Covariance errorCovariance() {
        Covariance rest = estimated.errorCovariance();
        int[] rows = errors.stream()
                .mapToInt(name -> given.containsKey(name) ? -1 : Collections.binarySearch(estimated.errors(), name))
                .toArray();
        return Covariance.of(
                errors.size(),
                (row, column) -> rows[row] >= 0 && rows[column] >= 0
                        ? rest.get(rows[row], rows[column])
                        : rows[row] < 0 && rows[column] < 0
                                ? stated(errors.get(row)).standardDeviation()
                                        * stated(errors.get(column)).standardDeviation()
                                        * correlation(errors.get(row), errors.get(column))
                                : 0);
    }

    private double correlation(String one, String other) {
        return fromResiduals.isPresent() && !one.equals(other) && stated(one).likeResiduals()
                ? fromResiduals.get().between(one, other)
                : Given.correlation(one, other, this::stated);
    }

    private Given stated(String variable) {
        return requireNonNull(given.get(variable)).given().orElseThrow();
    }

    @Override
    public double[] residuals(String variable) {
        return given.containsKey(variable) ? new double[0] : estimated.residuals(variable);
    }

    @Override
    public Optional<String> whyNoHistoricalErrors() {
        return Optional.of("`std` gives the size of the errors of " + Wording.quotedList(given.keySet()));
    }

    @Override
    public Model withSamplesCut(Model model, SampleCut cut) {
        return estimated.withSamplesCut(model, cut);
    }

    @Override
    public List<Violation> violations(Model model) {
        return estimated.violations(model);
    }

    @Override
    public List<Diagnostic> notes() {
        return Stream.concat(estimated.notes().stream(), fromResiduals.flatMap(ResidualCorrelations::note).stream())
                .toList();
    }
}
