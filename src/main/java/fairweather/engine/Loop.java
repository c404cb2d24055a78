package fairweather.engine;

import fairweather.lanes.Tape;

/**
 * A simultaneous block, compiled.
 *
 * @param sweep from the guesses, computes the residuals in the rows that the secant names
 * @param fixedPoint which residuals have the form g(x) − x
 */
record Loop(Block block, Tape sweep, Slot[] guesses, Secant secant, boolean[] fixedPoint) {}
