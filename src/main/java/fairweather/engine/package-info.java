/**
 * Orders a model's equations, compiles them to tapes, and solves them for a batch of trials.
 *
 * <p>A {@link fairweather.engine.Program} is compiled once for a model and a horizon. Its
 * deterministic {@link fairweather.engine.Solution} for one window then guides any number of
 * {@link fairweather.engine.Batch}es, one to a thread.
 */
@NullMarked
package fairweather.engine;

import org.jspecify.annotations.NullMarked;
