/**
 * From a model and data to an {@link fairweather.estimation.EstimatedModel}: the coefficients α, the
 * error covariance Σ, the coefficient covariance V, and the exogenous series' autoregressions.
 */
@NullMarked
package fairweather.estimation;

import org.jspecify.annotations.NullMarked;
