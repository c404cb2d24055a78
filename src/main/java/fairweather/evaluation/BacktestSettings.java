package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Source;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Which windows a backtest covers, and how.
 *
 * @param forecast its {@code from} is the first start; by default that of the error sample, or its
 *     middle when re-estimating
 * @param to the last start; by default the model's window, or the first period after the data
 * @param benchmark the series of the autoregressive benchmark
 * @param contest whoever else takes part
 */
public record BacktestSettings(
        ForecastSettings forecast,
        Optional<Period> to,
        TrialSettings trials,
        Optional<String> benchmark,
        Reestimation reestimation,
        Contest contest) {
    public static final BacktestSettings DEFAULT = new BacktestSettings(
            ForecastSettings.DEFAULT,
            Optional.empty(),
            TrialSettings.DEFAULT.withSources("uc,uce").withTrials(10_000),
            Optional.empty(),
            Reestimation.NONE);

    public static final int MOST_WINDOWS = 5000;

    /** With no contest. */
    public BacktestSettings(
            ForecastSettings forecast,
            Optional<Period> to,
            TrialSettings trials,
            Optional<String> benchmark,
            Reestimation reestimation) {
        this(forecast, to, trials, benchmark, reestimation, Contest.NONE);
    }

    /** The last start by default. */
    Period latestStart(EstimatedModel estimated) {
        return reestimation.isOutOfSample()
                ? ForecastSettings.afterData(estimated)
                : ForecastSettings.DEFAULT.window(estimated).first();
    }

    /** With a last start that is just after the data left to move on as those grow. */
    public BacktestSettings keptCurrent(EstimatedModel estimated) {
        Period edge = ForecastSettings.afterData(estimated);
        return to.equals(Optional.of(edge)) && latestStart(estimated).equals(edge)
                ? new BacktestSettings(forecast, Optional.empty(), trials, benchmark, reestimation, contest)
                : this;
    }

    /** The first periods of the windows. */
    public Span starts(EstimatedModel estimated) {
        Span errors = estimated.errorSample().hull();
        Period last = forecast.withFrom(to.orElseGet(() -> latestStart(estimated)))
                .window(estimated)
                .first();
        Period usual = errors.get(reestimation.isOutOfSample() ? errors.length() / 2 : 0);
        Optional<LocalDate> earliest = reestimation
                .realTime()
                .flatMap(unused -> Reestimation.archiveOf(estimated).firstDay());
        while (earliest.filter(RealTimeData.deadline(usual)::isBefore).isPresent()) {
            usual = usual.plus(1);
        }
        Period first = forecast.withFrom(forecast.from().orElse(usual))
                .window(estimated)
                .first();
        if (last.isBefore(first) || last.since(first) >= MOST_WINDOWS) {
            throw new BadInputException("the last start, %s, must be from the first, %s, to %s after it"
                    .formatted(last, first, Wording.count(MOST_WINDOWS, "period")));
        }
        return new Span(first, last);
    }

    /** As in section 3.3 of Fair (1993): the actual exogenous paths without {@code e}, and predicted ones with it. */
    public BasePath basePath(Sources sources) {
        return forecast.basePath() == BasePath.AUTOMATIC
                        && (sources.has(Source.EXOGENOUS)
                                || reestimation.realTime().isPresent())
                ? BasePath.PREDICTED
                : forecast.basePath();
    }

    public BacktestSettings withForecast(ForecastSettings other) {
        return new BacktestSettings(other, to, trials, benchmark, reestimation, contest);
    }

    public BacktestSettings withTo(Period last) {
        return new BacktestSettings(forecast, Optional.of(last), trials, benchmark, reestimation, contest);
    }

    public BacktestSettings withTrials(TrialSettings other) {
        return new BacktestSettings(forecast, to, other, benchmark, reestimation, contest);
    }

    public BacktestSettings withBenchmark(Optional<String> series) {
        return new BacktestSettings(forecast, to, trials, series, reestimation, contest);
    }

    public BacktestSettings withReestimation(Reestimation other) {
        return new BacktestSettings(forecast, to, trials, benchmark, other, contest);
    }

    /** These settings with other contenders. */
    public BacktestSettings withContest(Contest other) {
        return new BacktestSettings(forecast, to, trials, benchmark, reestimation, other);
    }
}
