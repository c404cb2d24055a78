package fairweather.engine;

import fairweather.lanes.Tape;

/**
 * A simultaneous block, compiled.
 *
 * @param sweep from the guesses, computes the residuals in the rows from {@link AndersonAcceleration#RESIDUALS} on
 * @param fixedPoint which residuals have the form g(x) − x
 */
record Loop(Block block, Tape sweep, Slot[] guesses, AndersonAcceleration acceleration, boolean[] fixedPoint) {}
