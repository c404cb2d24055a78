package fairweather.accuracy;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.estimation.ModelKind;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Hindsight;
import fairweather.evaluation.InformationSet;
import fairweather.evaluation.Reestimation;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastPlan;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The errors of a whole model's forecasts, from each of many starts. They are dynamic, unless the settings ask for
 * static lags; the model and its benchmarks then all forecast each period from the data before it.
 *
 * @param starts by default, the later half of the error sample
 * @param forecast all but its start
 * @param threads how many starts are run at a time, which never changes a result
 */
public record ModelTest(Optional<Span> starts, ForecastSettings forecast, Reestimation reestimation, int threads) {
    public static final ModelTest DEFAULT = new ModelTest(
            Optional.empty(), ForecastSettings.DEFAULT.withBasePath(BasePath.PREDICTED), Reestimation.EXPANDING);

    private static final int BENCHMARK_LAGS = 4;

    public ModelTest {
        TrialSettings.requireThreads(threads);
        if (reestimation.realTime().isPresent()) {
            throw new BadInputException(
                    "forecast errors are measured on today's data; only the track record can be run in real time");
        }
    }

    /** With a thread for each processor. */
    public ModelTest(Optional<Span> starts, ForecastSettings forecast, Reestimation reestimation) {
        this(starts, forecast, reestimation, TrialSettings.DEFAULT.threads());
    }

    public Span starts(EstimatedModel estimated) {
        Span errors = estimated.errorSample().hull();
        return starts.orElse(new Span(errors.get(errors.length() / 2), errors.last()));
    }

    public HorizonErrors run(EstimatedModel estimated, ProgressListener<Accuracy> listener, CancelSignal cancel) {
        Span span = starts(estimated);
        span.requireFrequency(estimated.model().frequency());
        if (span.length() > BacktestSettings.MOST_WINDOWS) {
            throw new BadInputException("forecasts can start in at most "
                    + Wording.count(BacktestSettings.MOST_WINDOWS, "period") + ", and " + span + " has more");
        }
        ForecastPlan plan = ForecastPlan.ofSeries(estimated, forecast);
        InformationSet information = new InformationSet(estimated, forecast, reestimation, plan.inputs(), estimated);
        // The benchmarks get the same static lags.
        Set<Hindsight> hindsight = information.hindsight(span).stream()
                .filter(given -> given != Hindsight.LAGS)
                .collect(Collectors.toSet());
        List<HorizonErrors.Window> windows = new ArrayList<>();
        Supplier<Accuracy> snapshot = () -> new HorizonErrors(
                estimated.model().title(),
                this,
                span,
                estimated.model().shown(),
                forecast.window(estimated).length(),
                List.copyOf(windows),
                hindsight);
        Pipeline.inOrder(
                threads,
                span.length(),
                index -> window(estimated, information, plan, span.get(index), cancel),
                window -> {
                    windows.add(window);
                    listener.advanced(windows.size(), span.length(), snapshot);
                },
                cancel);
        if (windows.size() == span.length()
                && windows.stream().allMatch(window -> window.problem().isPresent())) {
            throw windows.get(0).problem().orElseThrow();
        }
        return (HorizonErrors) snapshot.get();
    }

    private HorizonErrors.Window window(
            EstimatedModel full, InformationSet information, ForecastPlan plan, Period start, CancelSignal cancel) {
        try {
            EstimatedModel then = information.at(start, reestimation.before(start, full, cancel));
            Evaluator outcomes = full.history().actualOrBefore(start);
            Forecast solved = plan.solve(then, start, forecast.basePath());
            return new HorizonErrors.Window(
                    start,
                    solved.series().stream()
                            .map(series -> new SolvedSeries(
                                    series.shown(),
                                    series.solution(),
                                    outcomes.series(
                                            series.shown().value(),
                                            full.history().data().span())))
                            .map(series -> errors(series, ModelKind.of(then).longSample()))
                            .toList(),
                    Optional.empty());
        } catch (ProblemException problem) {
            return new HorizonErrors.Window(start, List.of(), Optional.of(problem));
        }
    }

    private HorizonErrors.Errors errors(SolvedSeries series, Sample sample) {
        Span window = series.solution().span();
        double[] unchanged = forecast.staticLags()
                ? series.actual().values(window.shifted(-1))
                : Vectors.filled(
                        window.length(), series.actual().get(window.first().plus(-1)));
        Function<double[], double[]> missed =
                path -> Series.of(window, period -> series.actual().get(period) - path[period.since(window.first())])
                        .values();
        return new HorizonErrors.Errors(
                missed.apply(series.solution().values()),
                missed.apply(autoregression(series.actual(), sample, window)),
                missed.apply(unchanged));
    }

    /** The series on a constant and its lags, over the periods that the model was estimated on. */
    private double[] autoregression(Series series, Sample errorSample, Span window) {
        double[] path = series.values(window.reachingBack(BENCHMARK_LAGS));
        double[] lags = forecast.staticLags() ? path.clone() : path;
        Optional<Sample> usable = errorSample
                .filter(period ->
                        Vectors.allFinite(series.values(Span.of(period, 1).reachingBack(BENCHMARK_LAGS))))
                .filter(sample -> sample.size() > BENCHMARK_LAGS + 1);
        double[] weights = usable.map(sample -> ThinQr.of(IntStream.rangeClosed(0, BENCHMARK_LAGS)
                                .mapToObj(
                                        lag -> lag == 0 ? Vectors.filled(sample.size(), 1) : series.values(sample, lag))
                                .toArray(double[][]::new))
                        .solve(series.values(sample, 0)))
                .orElse(Vectors.filled(BENCHMARK_LAGS + 1, Double.NaN));
        for (int t = BENCHMARK_LAGS; t < path.length; t++) {
            path[t] = weights[0];
            for (int lag = 1; lag <= BENCHMARK_LAGS; lag++) {
                path[t] += weights[lag] * lags[t - lag];
            }
        }
        return Arrays.copyOfRange(path, BENCHMARK_LAGS, path.length);
    }
}
