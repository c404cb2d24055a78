package fairweather.engine;

/**
 * A simultaneous block, compiled.
 *
 * @param before everything between the previous loop and this one, and this one's invariant terms
 * @param sweep from the guesses, computes the other variables and the residuals
 * @param fixedPoint which residuals have the form g(x) − x
 */
record Loop(Block block, Kernel before, Kernel sweep, Slot[] guesses, Slot[] residuals, boolean[] fixedPoint) {}
