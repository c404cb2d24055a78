package fairweather.engine;

import fairweather.lanes.Tape;

/**
 * A simultaneous block, compiled.
 *
 * @param before everything between the previous loop and this one, and this one's invariant terms
 * @param sweep from the guesses, computes the residuals
 * @param finish then computes those variables of the block that the sweep could do without
 * @param residuals in consecutive rows
 *
 * @param fixedPoint which residuals have the form g(x) − x
 */
record Loop(
        Block block,
        Tape before,
        Tape sweep,
        Tape finish,
        Slot[] guesses,
        Slot[] residuals,
        Secant secant,
        boolean[] fixedPoint) {}
