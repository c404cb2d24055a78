package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Shown;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Whose predictability is wanted, and how it is measured.
 *
 * @param fromModel whether to simulate the model's shown series, with these {@code trials}, rather than fit the data
 */
public record PredictabilitySettings(
        boolean fromModel,
        SeriesChoice choice,
        Fitting fitting,
        Measure measure,
        Bootstrap bootstrap,
        TrialSettings trials) {
    public static final PredictabilitySettings DEFAULT = new PredictabilitySettings(
            false,
            SeriesChoice.NONE,
            Fitting.DEFAULT,
            Measure.DEFAULT,
            Bootstrap.DEFAULT,
            TrialSettings.DEFAULT.withSources("u").withTrials(20_000));

    /** The title is what reports call the data. */
    public Profiles ofData(String title, Dataset data, ProgressListener<Profiles> listener, CancelSignal cancel) {
        if (choice.series().isEmpty()) {
            throw new BadInputException("choose at least one series to measure, as in --series \"log(gdpc1)\"");
        }
        List<SeriesChoice.Columns> columns =
                choice.series().stream().map(text -> choice.read(text, data)).toList();
        List<FittedSeries> fits = columns.stream()
                .map(one -> new FittedSeries(one.shown().text(), one.values(), fitting, measure))
                .toList();
        List<Diagnostic> notes = new ArrayList<>();
        List<Profile> profiles = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            profiles.add(profile(columns.get(i), fits.get(i), List.of(), data));
            note(columns.get(i), fits.get(i), notes);
        }
        for (int i = 0; i < fits.size(); i++) {
            int index = i;
            List<double[]> replicates = new ArrayList<>();
            Supplier<Profiles> snapshot = () -> {
                profiles.set(index, profile(columns.get(index), fits.get(index), replicates, data));
                return new Profiles(title, method(), measure, List.copyOf(profiles), notes);
            };
            bootstrap.run(
                    fits.get(i),
                    true,
                    replicates,
                    () -> listener.advanced(
                            (long) index * bootstrap.replications() + replicates.size(),
                            (long) fits.size() * bootstrap.replications(),
                            snapshot),
                    cancel);
            profiles.set(i, profile(columns.get(i), fits.get(i), replicates, data));
        }
        return new Profiles(title, method(), measure, profiles, notes);
    }

    private Profile profile(SeriesChoice.Columns columns, FittedSeries fit, List<double[]> replicates, Dataset data) {
        double[][] edges = Bootstrap.interval(replicates, measure.near());
        return new Profile(
                columns.shown().text(),
                PaperFigure.label(columns.shown(), data),
                columns.span(),
                fit.lags(),
                fit.predictability(),
                edges[0],
                edges[1],
                fit.limit());
    }

    private void note(SeriesChoice.Columns columns, FittedSeries fit, List<Diagnostic> notes) {
        String name = Wording.quote(columns.shown().text());
        if (choice.sample().filter(asked -> !asked.equals(columns.span())).isPresent()) {
            notes.add(Diagnostic.note("the data for " + name + " cover just " + columns.span() + " of the sample"));
        }
        if (fit.isExplosive()) {
            notes.add(Diagnostic.warning("the autoregression of " + name
                    + " is not stationary, so its interval is unreliable; add a trend, or impose a unit root"));
        }
    }

    private String method() {
        return (choice.with().isEmpty() ? "autoregressions" : "VARs with " + Wording.list(choice.with()))
                + (fitting.hp().isPresent() ? " of HP cycles" : "")
                + (fitting.unitRoot() ? ", a unit root imposed" : fitting.trend() ? " and a trend" : "")
                + ", " + measure.loss() + " loss, " + Wording.count(bootstrap.replications(), "replication") + ", seed "
                + bootstrap.seed();
    }

    /** From the spread of the trials at each horizon, so the model need not be linear nor its forecasts normal. */
    public Profiles ofModel(EstimatedModel estimated, ProgressListener<Profiles> listener, CancelSignal cancel) {
        Forecast forecast = Forecast.forSimulation(
                estimated.withModel(
                        estimated.model().showing(estimated.model().shown()).withEvents(List.of())),
                ForecastSettings.DEFAULT.withHorizon(measure.far()));
        Simulation simulation = new Simulation(
                forecast,
                trials.withSources(List.of(trials.sources().get(trials.sources().size() - 1))));
        return simulated((measure.loss().quadratic() ? simulation : simulation.keepingTrials())
                .run(
                        (done, total, snapshot) -> listener.advanced(done, total, () -> simulated(snapshot.get())),
                        cancel));
    }

    private Profiles simulated(SimulationResult result) {
        Forecast forecast = result.forecast();
        double[] none = Vectors.filled(measure.near(), Double.NaN);
        List<Diagnostic> notes = new ArrayList<>(result.notes());
        List<Profile> profiles = new ArrayList<>();
        for (int i = 0; i < forecast.series().size(); i++) {
            int series = i;
            IntToDoubleFunction loss = step -> result.kept()
                    .map(kept -> measure.loss()
                            .least(Arrays.copyOf(kept.paths()[series * measure.far() + step], kept.size())))
                    .orElseGet(() -> Math.pow(
                            result.fullest()
                                    .distributions()
                                    .get(series)
                                    .get(step)
                                    .standardError(),
                            2));
            double distant = loss.applyAsDouble(measure.far() - 1);
            Shown shown = forecast.series().get(i).shown();
            if (distant == 0 && result.trials() > 1) {
                notes.add(Diagnostic.note(
                        Wording.quote(shown.text()) + " is the same in every trial, so there is nothing to predict"));
            }
            profiles.add(new Profile(
                    shown.text(),
                    shown.label(),
                    forecast.window(),
                    0,
                    IntStream.range(0, measure.near())
                            .mapToDouble(step -> 1 - loss.applyAsDouble(step) / distant)
                            .toArray(),
                    none,
                    none,
                    none));
        }
        long count = result.kept().map(kept -> (long) kept.size()).orElse(result.trials());
        return new Profiles(
                forecast.title(),
                "%s from %s drawing %s, %s loss, seed %s"
                        .formatted(
                                Wording.count(count, "trial"),
                                forecast.window().first(),
                                result.fullest().sources(),
                                measure.loss(),
                                trials.seed()),
                measure,
                profiles,
                notes);
    }

    public PredictabilitySettings withFromModel(boolean other) {
        return new PredictabilitySettings(other, choice, fitting, measure, bootstrap, trials);
    }

    public PredictabilitySettings withChoice(SeriesChoice other) {
        return new PredictabilitySettings(fromModel, other, fitting, measure, bootstrap, trials);
    }

    public PredictabilitySettings withFitting(Fitting other) {
        return new PredictabilitySettings(fromModel, choice, other, measure, bootstrap, trials);
    }

    public PredictabilitySettings withMeasure(Measure other) {
        return new PredictabilitySettings(fromModel, choice, fitting, other, bootstrap, trials);
    }

    public PredictabilitySettings withBootstrap(Bootstrap other) {
        return new PredictabilitySettings(fromModel, choice, fitting, measure, other, trials);
    }

    public PredictabilitySettings withTrials(TrialSettings other) {
        return new PredictabilitySettings(fromModel, choice, fitting, measure, bootstrap, other);
    }
}
