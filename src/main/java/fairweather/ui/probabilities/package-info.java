/** The Probabilities screen: a stochastic simulation, watched as it runs. */
@NullMarked
package fairweather.ui.probabilities;

import org.jspecify.annotations.NullMarked;
