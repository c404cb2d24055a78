package fairweather.statespace;

/** α(t) = drift + transition·α(t − 1) + loading·η(t), with η standard normal. */
public record Dynamics(double[] drift, double[][] transition, double[][] loading) {}
