package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.EventWords;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.SeriesWords;
import fairweather.numerics.Covariance;
import fairweather.series.Sample;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A model of any kind, with everything that simulating it needs: its coefficients α, their covariance V, and the
 * covariance Σ of its errors. It comes from {@link Estimation}, and is immutable.
 */
public final class EstimatedModel {
    private final Model model;
    private final ModelKind kind;

    private final EarlierEstimates earlier;

    EstimatedModel(Model model, ModelKind kind) {
        this(model, kind, new EarlierEstimates());
    }

    private EstimatedModel(Model model, ModelKind kind, EarlierEstimates earlier) {
        this.model = model;
        this.kind = kind;
        this.earlier = earlier;
    }

    /** Those that have been kept for it, or for a model that differs only as {@link #withModel} allows. */
    @API(status = INTERNAL)
    public EarlierEstimates earlier() {
        return earlier;
    }

    ModelKind kind() {
        return kind;
    }

    /** The model that was estimated, with its events, scenarios and shown series. */
    public Model model() {
        return model;
    }

    /** These estimates, for a model that differs only in its events, scenarios or shown series. Nothing is estimated anew. */
    public EstimatedModel withModel(Model other) {
        return new EstimatedModel(other, kind, earlier);
    }

    /** These estimates, with other data for forecasts to start from. Nothing is estimated anew. */
    public EstimatedModel withHistory(History other) {
        return new EstimatedModel(model, kind.withHistory(other));
    }

    /** The likelihood's peak and the filtered states, if this is a state-space model. */
    public Optional<StateSpaceFit> stateSpace() {
        return kind instanceof StateSpaceModel own ? Optional.of(own.fit()) : Optional.empty();
    }

    /** The data, completed with the series that the model defines. */
    public History history() {
        return kind.history();
    }

    /** Each stochastic equation with its estimates and fit, in the order of the text. A state-space model has none. */
    public List<EstimatedEquation> equations() {
        return kind.equations();
    }

    /**
     * The periods that Σ and the exogenous series' autoregressions are estimated over. If the model states none, and its
     * samples share under three quarters of the longest, these shared periods give only Σ's correlations.
     */
    public Sample errorSample() {
        return kind.errorSample();
    }

    /** The variables of the stochastic equations, or a state-space model's shocks, in the alphabetical order that Σ has. */
    public List<String> errors() {
        return kind.errors();
    }

    /** The row of Σ for one of the {@link #errors}, counted from 0; negative for any other name. */
    public int errorIndex(String variable) {
        return Collections.binarySearch(errors(), variable);
    }

    /**
     * An equation's residuals over the {@link #errorSample}, in the units of its left side. A state-space model's shocks
     * are not observed, so theirs are empty.
     *
     * @param variable one of the {@link #errors}
     */
    public double[] residuals(String variable) {
        return kind.residuals(variable);
    }

    /** Σ, in the order of the {@link #errors}: UU′/T for T periods of residuals U, or I for a state-space model's shocks.
     * Where the {@link #errorSample} gives only the correlations, each variance is that of its equation's own sample. */
    public Covariance errorCovariance() {
        return kind.errorCovariance();
    }

    /** The coefficients that were estimated, in the order of V. One whose regressor is always zero is left out. */
    public List<Expr.Coefficient> coefficients() {
        return kind.coefficients();
    }

    /** The estimate of one of the model's coefficients; zero if it was left out. */
    public double value(Expr.Coefficient coefficient) {
        return kind.value(coefficient);
    }

    /** V, the joint covariance of the {@link #coefficients} across all equations, from which source c draws. */
    public Covariance coefficientCovariance() {
        return kind.coefficientCovariance();
    }

    /** The root of a coefficient's diagonal entry of V; zero for one that is not drawn, as when it sits on a bound. */
    public double jointStandardError(Expr.Coefficient coefficient) {
        return kind.jointStandardError(coefficient);
    }

    /** Notes and warnings on the estimates: dropped regressors, weak instruments, and doubts about a likelihood's peak. */
    public List<Diagnostic> notes() {
        return kind.notes();
    }

    /** Says its series in English. */
    @API(status = INTERNAL)
    public SeriesWords seriesWords() {
        return new SeriesWords(model, history().data());
    }

    /** Says its events in English. */
    @API(status = INTERNAL)
    public EventWords eventWords() {
        return new EventWords(model, history().data());
    }
}
