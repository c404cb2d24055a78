package fairweather.statespace;

import java.util.function.IntFunction;

/** A linear Gaussian model at given coefficients. Periods are counted from 0. */
public record LinearSystem(IntFunction<Dynamics> dynamics, IntFunction<Measurement> measurement) {}
