package fairweather.engine;

/**
 * What the deterministic solution tells trials about one loop in one period.
 *
 * @param typical a size for each feedback variable, against which it is measured when near zero
 */
record Guide(double[][] inverseJacobian, double[] typical) {}
