package fairweather.statespace;

/** Where one search of the likelihood ended. */
public record Peak(double[] coefficients, double logLikelihood, boolean converged) {}
