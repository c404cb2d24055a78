package fairweather.predictability;

import fairweather.series.Span;

/**
 * One series' predictability at each short horizon. What does not apply is NaN.
 *
 * @param lags zero if it comes from a model's simulation
 * @param limit with the long horizon infinite
 */
public record Profile(
        String series,
        String label,
        Span sample,
        int lags,
        double[] predictability,
        double[] low,
        double[] high,
        double[] limit) {}
