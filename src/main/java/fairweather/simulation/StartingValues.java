package fairweather.simulation;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.engine.Program;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.History;
import fairweather.language.Limits;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The history that a window starts from. A short gap among the lags that it reads, such as a month in which no survey
 * was taken, is bridged by a straight line between the data on either side, both of which must be from before the window.
 *
 * @param warning says which values were made up, if any
 */
record StartingValues(Dataset data, Optional<Diagnostic> warning) {
    /** A gap is short if it is at most a quarter of a year, or one period. */
    private static final int GAPS_IN_A_YEAR = 4;

    static StartingValues of(EstimatedModel estimated, Program program, ForecastSettings settings, Period start) {
        Dataset data = estimated.history().data();
        Set<String> inputs = program.inputs();
        Map<String, List<Period>> gaps = new TreeMap<>();
        Stream.concat(estimated.model().endogenous().stream(), inputs.stream()).forEach(name -> {
            Series series = data.get(name);
            int predictedFrom = inputs.contains(name)
                            && settings.basePath() != BasePath.ACTUAL
                            && (settings.basePath() == BasePath.PREDICTED || !series.has(start))
                    ? settings.exogenousLags()
                    : 0;
            for (int lag = 1;
                    lag <= predictedFrom || program.rowBefore(name, lag).isPresent();
                    lag++) {
                if (!series.has(start.plus(-lag))) {
                    gaps.computeIfAbsent(name, unused -> new ArrayList<>()).add(start.plus(-lag));
                }
            }
        });
        return gaps.isEmpty() ? new StartingValues(data, Optional.empty()) : bridging(gaps, estimated, start);
    }

    /** The files' own series are bridged, and any that the model computes follow from them. */
    private static StartingValues bridging(Map<String, List<Period>> gaps, EstimatedModel estimated, Period start) {
        Dataset data = estimated.history().data();
        Map<String, Series> given = new HashMap<>();
        estimated.history().given().asMap().forEach((name, series) -> given.put(name, bridged(series, start)));
        Dataset whole = History.of(estimated.model(), Dataset.of(given)).data();
        Map<String, Series> mended = new HashMap<>();
        List<String> madeUp = new ArrayList<>();
        gaps.forEach((name, periods) -> {
            Series old = data.get(name);
            Series filled = whole.get(name);
            Sample.of(Span.of(start, 1).reachingBack(Limits.LAG))
                    .filter(period -> periods.contains(period) && filled.has(period))
                    .ifPresent(found -> {
                        mended.put(
                                name,
                                Series.of(
                                        old.span(),
                                        period -> found.contains(period) ? filled.get(period) : old.get(period)));
                        madeUp.add(Wording.quote(name) + " in " + found);
                    });
        });
        if (madeUp.isEmpty()) {
            return new StartingValues(data.with(mended), Optional.empty());
        }
        Diagnostic warning = Diagnostic.warning(
                "the data lack " + Wording.list(madeUp)
                        + ", so the forecast starts from values on a straight line across the gap; to use others, put them in the data");
        return new StartingValues(data.with(mended), Optional.of(warning));
    }

    private static Series bridged(Series series, Period start) {
        int longest = Math.max(1, start.frequency().periodsPerYear() / GAPS_IN_A_YEAR);
        double[] values = series.values();
        int known = -1;
        for (int i = 0; i < Math.min(values.length, start.since(series.span().first())); i++) {
            if (!Double.isNaN(values[i])) {
                for (int gap = known + 1; known >= 0 && i - known - 1 <= longest && gap < i; gap++) {
                    values[gap] = values[known] + (values[i] - values[known]) * (gap - known) / (i - known);
                }
                known = i;
            }
        }
        return Series.of(series.span().first(), values);
    }
}
