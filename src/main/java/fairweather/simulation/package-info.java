/**
 * Stochastic simulation after Fair (1993). A {@link fairweather.simulation.Forecast} is a model's
 * deterministic solution over a window; a {@link fairweather.simulation.Simulation} draws trials
 * around it, counts events and summarises the paths.
 */
@NullMarked
package fairweather.simulation;

import org.jspecify.annotations.NullMarked;
