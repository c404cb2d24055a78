package fairweather.statespace;

/** y_i(t) = level_i + design_i·α(t) + noise_i·ε_i(t), with each ε_i standard normal and independent of all else. */
public record Measurement(double[] level, double[][] design, double[] noiseVariance) {}
