package fairweather.report;

/** The kinds of analysis, each with the note that tells a report's reader how it was done. */
public enum Method {
    DATA(
            "Data",
            "Files are merged by period. A skipped period is a gap, and so is one that is incomplete at a higher frequency."),
    CHECK(
            "Structure",
            "Equations are split into blocks that are solved in turn. A few feedback variables break the loops of each simultaneous block."),
    ESTIMATION(
            "Estimates",
            "Each equation is estimated by least squares, or by two-stage least squares where it has instruments, jointly with any autoregressive errors. Standard errors divide the residual variance by T − k. A model may ask instead for SUR, 3SLS, LIML or FIML, which take all its equations over one sample and divide by T. A VAR has the conjugate Minnesota prior of Giannone, Lenza and Primiceri (2015), unless it says otherwise; its figures are posterior means and standard deviations."),
    SOLUTION("Solution", "The model is solved period by period by Newton's method, to a relative 1e-8."),
    SIMULATION(
            "Event probabilities",
            "Following Fair (1993), the model is solved many times while drawing its error terms (u) from their estimated covariance, its coefficients (c) from their joint sampling distribution, and its exogenous variables (e) from autoregressions. A probability is the share of trials in which the event happens. Its 95% Wilson interval measures simulation error only: it says nothing of whether the model is right. Trials that do not solve are discarded and counted."),
    TRACK_RECORD(
            "Track record",
            "Each probability P is set beside the outcome R, which is 1 if the event happened in that window. QPS is the mean of 2(P − R)², and LPS the mean of minus the log of the probability given to what happened; lower is better for both. Tests between models use Newey-West standard errors, since the windows overlap."),
    STATE_SPACE(
            "State space",
            "The Kalman filter gives the exact Gaussian likelihood, which is maximised from several starts. Monte Carlo paths begin with a draw of the last filtered state, and draw the shocks from then on. The theoretical means and intervals come from the filter's own formulas, and take the coefficients as known."),
    FORECAST_TEST(
            "Forecast tests",
            "RMSFE is the root mean squared error of forecasts outside the sample. One equation is tested by Gagales' scheme: each held-out period gets a dummy of its own, whose coefficient is its one-step forecast error. A whole model is solved dynamically from each start, and compared with an autoregression and with assuming no change."),
    PREDICTABILITY(
            "Predictability",
            "Following Diebold and Kilian (1997), P(j, k) is one minus the ratio of the expected losses from forecasting j and k periods ahead. For data it comes from a least-squares autoregression. The 90% intervals are from a bootstrap that corrects for bias and chooses the order anew in each replication."),
    PROPAGATION(
            "Propagation",
            "Hansen's (1985) model is solved for its linear decision rules and simulated. The predictability of each series comes from an AR(8) on that run, and that of the unfiltered shock from its known process. The US intervals are those of the bias-corrected bootstrap, over Hansen's sample."),

    SHOCKS(
            "Shocks",
            "A response is the difference that one standard deviation of a shock makes to the deterministic solution, and its band holds 90% of the draws of the coefficients. A VAR's shocks are recursive, from the lower Cholesky factor of its errors' covariance. Any other shock is one equation's error, so a share of the variance may be left to their correlation.");

    private final String title;
    private final String description;

    Method(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }
}
