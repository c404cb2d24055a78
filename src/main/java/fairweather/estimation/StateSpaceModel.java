package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.StateSpace;
import fairweather.language.Statement;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.statespace.Search;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A state-space model, estimated by maximum likelihood. Its errors are its shocks, which are standard normal and are
 * never observed.
 *
 * @param search how the likelihood's peak was looked for
 */
@API(status = INTERNAL)
public record StateSpaceModel(StateSpaceFit fit, Search search, History history, Sample errorSample)
        implements ModelKind {
    static StateSpaceModel estimate(
            Model model, History history, Search search, ProgressListener<?> listener, CancelSignal cancel) {
        StateSpaceFit fit =
                new StateSpaceEstimator(model.stateSpace().orElseThrow(), history).estimate(search, listener, cancel);
        return new StateSpaceModel(
                fit,
                search,
                fit.completed(),
                model.errorSample()
                        .flatMap(own -> own.closedBy(fit.estimates().sample()))
                        .orElse(fit.estimates().sample()));
    }

    private StateSpace form() {
        return fit.estimates().model();
    }

    @Override
    public ModelKind withHistory(History other) {
        StateSpaceFit filtered = fit.withHistory(other);
        return new StateSpaceModel(filtered, search, filtered.completed(), errorSample);
    }

    @Override
    public List<EstimatedEquation> equations() {
        return List.of();
    }

    @Override
    public List<Expr.Coefficient> coefficients() {
        return IntStream.range(0, form().coefficients().size())
                .mapToObj(form()::coefficient)
                .toList();
    }

    @Override
    public double value(Expr.Coefficient coefficient) {
        return fit.estimates().values()[coefficient.index()];
    }

    @Override
    public Covariance coefficientCovariance() {
        return Covariance.of(fit.estimates().uncertainty().covariance());
    }

    @Override
    public double jointStandardError(Expr.Coefficient coefficient) {
        return Math.sqrt(coefficientCovariance().get(coefficient.index(), coefficient.index()));
    }

    @Override
    public Bounds bounds(Expr.Coefficient coefficient) {
        Statement.Bounded declared = form().coefficients().get(coefficient.index());
        return new Bounds(declared.low(), declared.high());
    }

    @Override
    public boolean keepsDrawsStationary() {
        return true;
    }

    @Override
    public List<String> errors() {
        return form().shocks().stream().sorted().toList();
    }

    @Override
    public Covariance errorCovariance() {
        return Covariance.of(form().shocks().size(), (row, column) -> row.equals(column) ? 1 : 0);
    }

    @Override
    public double[] residuals(String variable) {
        return new double[0];
    }

    /** The shocks are not observed, so they all take the mean square of the signals' standardised one-step errors. */
    @Override
    public List<double[]> squaredErrors() {
        List<Series> surprises = Residuals.standardised(fit, history);
        double[] squares = errorSample.periods().stream()
                .mapToDouble(period -> Math.pow(
                        Vectors.rootMeanSquare(surprises.stream()
                                .mapToDouble(signal -> signal.get(period))
                                .toArray()),
                        2))
                .toArray();
        return Collections.nCopies(errors().size(), squares);
    }

    @Override
    public Optional<String> whyNoHistoricalErrors() {
        return Optional.of("a state-space model's shocks are not observed");
    }

    /** Its signals, and the series that they are made from. */
    @Override
    public boolean isObserved(String variable) {
        return form().signals().stream()
                .anyMatch(signal -> signal.name().equals(variable)
                        || References.names(signal.measured()).contains(variable));
    }

    @Override
    public Optional<Period> usualStart() {
        return Optional.of(fit.estimates().sample().hull().last().plus(1));
    }

    @Override
    public boolean drawsItsStart() {
        return true;
    }

    @Override
    public Optional<StartingState> startingState(Period start) {
        return Optional.of(fit.startingState(start));
    }

    @Override
    public Model withSamplesCut(Model model, SampleCut cut) {
        return model.withStateSpaceSample(cut.apply(fit.estimates().sample(), true));
    }

    /** Its relations hold shocks, so the data cannot contradict them. */
    @Override
    public List<Violation> violations(Model model) {
        return List.of();
    }

    @Override
    public List<Diagnostic> notes() {
        return fit.estimates().notes();
    }
}
