/** How good a model's probabilities and forecasts have been. */
@NullMarked
package fairweather.evaluation;

import org.jspecify.annotations.NullMarked;
