package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.numerics.Covariance;
import fairweather.numerics.CovarianceFactor;
import fairweather.series.Period;
import fairweather.series.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The estimates of one kind of model, as forecasts and trials need them. The engine solves every kind from its
 * {@link Model#relations() relations}, so this is all that differs between kinds. An instance is immutable.
 */
@API(status = INTERNAL)
public interface ModelKind {
    /** The range that draws of a coefficient are kept within; an open end is infinite. */
    record Bounds(double low, double high) {
        public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Cuts a sample down to what was known before some window. */
    @FunctionalInterface
    interface SampleCut {
        /** With {@code grows}, the sample is also extended to the last period that was known. */
        Sample apply(Sample sample, boolean grows);
    }

    /** The estimates behind an estimated model. */
    static ModelKind of(EstimatedModel estimated) {
        return estimated.kind();
    }

    /** The data, with whatever the kind infers from them. */
    History history();

    /** These estimates, applied to other data. */
    ModelKind withHistory(History other);

    /** The equations that were estimated one at a time, in the order of the text; none if the kind has no such. */
    List<EstimatedEquation> equations();

    /** The vector autoregressions among them, whose blocks of V are Kronecker products. */
    default List<EstimatedVar> vars() {
        return List.of();
    }

    /** The coefficients that were estimated, in the order of V. */
    List<Expr.Coefficient> coefficients();

    /** A coefficient's estimate; zero if it was dropped. */
    double value(Expr.Coefficient coefficient);

    /** V, from which source c draws. */
    Covariance coefficientCovariance();

    /** L with LL′ = V. */
    default CovarianceFactor coefficientFactor() {
        return CovarianceFactor.of(coefficientCovariance());
    }

    /** The root of a coefficient's diagonal entry of V. */
    double jointStandardError(Expr.Coefficient coefficient);

    default Bounds bounds(Expr.Coefficient coefficient) {
        return Bounds.NONE;
    }

    /** Whether its estimates were kept stationary, so that its draws always are too. */
    default boolean keepsDrawsStationary() {
        return false;
    }

    /** The periods in which every error is known, which give Σ its correlations and as a rule its variances. */
    Sample errorSample();

    /** The periods of one error's {@link #residuals}. */
    default Sample errorSample(String variable) {
        return errorSample();
    }

    /**
     * The periods that the exogenous equations and benchmarks rest on: the error sample, unless that is so short that each
     * variance comes from its equation's own sample.
     */
    default Sample longSample() {
        return errorSample();
    }

    /** The variables that have an error term, in alphabetical order, which is that of Σ. */
    List<String> errors();

    /** Σ, from which source u draws. */
    Covariance errorCovariance();

    /** One error's values over the error sample; none if they are not observed. */
    double[] residuals(String variable);

    /** The values that give an error its variance: over the error sample, or else over its own. */
    default double[] historicalErrors(String variable) {
        return residuals(variable);
    }

    /** Each error's squares over the error sample, as shares of its variance; NaN where they are not known. */
    default List<double[]> squaredErrors() {
        Covariance sigma = errorCovariance();
        return IntStream.range(0, errors().size())
                .mapToObj(i -> Arrays.stream(residuals(errors().get(i)))
                        .map(error -> error * error / sigma.get(i, i))
                        .toArray())
                .toList();
    }

    /** Why the residuals cannot be drawn as historical errors, if they cannot. */
    default Optional<String> whyNoHistoricalErrors() {
        return Optional.empty();
    }

    /** Whether the history of this endogenous variable is data, rather than something that the kind infers. */
    default boolean isObserved(String variable) {
        return true;
    }

    /** Where a window starts by default, if not just after the data. */
    default Optional<Period> usualStart() {
        return Optional.empty();
    }

    /** Whether it has a {@link #startingState}, so that trials differ even before the window. */
    default boolean drawsItsStart() {
        return false;
    }

    /** What a window starts from besides the data, if the kind has variables that are not observed. */
    default Optional<StartingState> startingState(Period start) {
        return Optional.empty();
    }

    /** The model to estimate anew, with each of its samples cut. */
    Model withSamplesCut(Model model, SampleCut cut);

    /** The identities that the data should satisfy, and do not. */
    List<Violation> violations(Model model);

    /** Whatever casts doubt on the estimates. */
    List<Diagnostic> notes();
}
