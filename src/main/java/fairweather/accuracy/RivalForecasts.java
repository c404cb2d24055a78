package fairweather.accuracy;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.ModelKind;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The simulated forecast of one series, with other people's, and the series' own history as a yardstick. */
public record RivalForecasts(SimulationResult simulation, List<Rival> rivals) implements Accuracy {
    /** Both are shares of the historical standard deviation. Hamilton's own case has about 0.9 and 0.75. */
    private static final double NO_TIGHTER = 0.8;

    private static final double ELSEWHERE = 0.5;

    /** Someone else's forecast. Its standard error may be missing. */
    public record Rival(String name, Series mean, Series standardError) {}

    public SolvedSeries series() {
        return simulation.forecast().series().get(0);
    }

    public Span window() {
        return simulation.forecast().window();
    }

    public Rival own() {
        List<Distribution> path = simulation.fullest().distributions().get(0);
        return new Rival(
                "This model",
                Series.of(
                        window().first(),
                        path.stream().mapToDouble(Distribution::mean).toArray()),
                Series.of(
                        window().first(),
                        path.stream().mapToDouble(Distribution::standardError).toArray()));
    }

    /** The mean and standard deviation over the error sample, as a forecast. */
    public Rival history() {
        double[] past = Arrays.stream(series().actual()
                        .values(ModelKind.of(simulation.forecast().estimated()).longSample(), 0))
                .filter(Double::isFinite)
                .toArray();
        double mean = Vectors.mean(past);
        double deviation = Vectors.rootMeanSquare(Vectors.demeaned(past));
        return new Rival("History", Series.of(window(), period -> mean), Series.of(window(), period -> deviation));
    }

    /** NaN if no outcome is known. */
    public double rmsfe(Rival rival) {
        return Vectors.rootMeanSquare(
                Series.of(window(), period -> series().actual().get(period) - rival.mean.get(period))
                        .values());
    }

    @Override
    public String summary() {
        return "%s over %s: %s drawing %s, seed %s"
                .formatted(
                        series().shown().label(),
                        window().label(),
                        Wording.count(simulation.trials(), "trial"),
                        simulation.fullest().sources(),
                        simulation.settings().seed());
    }

    @Override
    public List<Diagnostic> notes() {
        Rival own = own();
        double mean = history().mean.get(window().first());
        double deviation = history().standardError.get(window().first());
        List<String> doubtful = window().periods().stream()
                .filter(period -> own.standardError.get(period) >= NO_TIGHTER * deviation
                        && Math.abs(own.mean.get(period) - mean) >= ELSEWHERE * deviation)
                .map(Period::toString)
                .toList();
        List<Diagnostic> notes = new ArrayList<>(simulation.notes());
        if (simulation.forecast().settings().staticLags()) {
            notes.add(
                    Diagnostic.warning(
                            "the model's forecast is static, so it knows the outcomes before each period, and the others do not; leave out --static for a fair comparison"));
        }
        if (!doubtful.isEmpty()) {
            notes.add(Diagnostic.warning(
                    "in %s the forecast is hardly tighter than history (standard deviation %s), yet centred well away from its mean of %s; a forecast that knows so little more has little reason to differ so much"
                            .formatted(
                                    Wording.list(doubtful),
                                    Decimals.significant(deviation, 3),
                                    Decimals.significant(mean, 3))));
        }
        return notes;
    }
}
