package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.VarBlock;
import fairweather.numerics.Covariance;
import fairweather.series.Sample;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A vector autoregression with its estimates. Its coefficients have the covariance Σ ⊗ K⁻¹, and none with any others.
 *
 * @param equations in the order of the block's variables
 * @param tightness λ; NaN with no prior, as is the likelihood
 * @param shape K⁻¹, in the order of each equation's estimates
 * @param priorScale the prior's part of Σ, in the order of the equations
 * @param dataShare the weight of the residuals' own covariance in Σ
 */
@API(status = INTERNAL)
public record EstimatedVar(
        VarBlock block,
        List<EstimatedEquation> equations,
        double tightness,
        double logMarginalLikelihood,
        Covariance shape,
        Covariance priorScale,
        double dataShare) {
    public Sample sample() {
        return equations.get(0).sample();
    }
}
