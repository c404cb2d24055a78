package fairweather.ui.statespace;

import fairweather.application.Analyses;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Reestimation;
import fairweather.evaluation.StateSpaceForecast;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Table;
import fairweather.report.present.PathFormat;
import fairweather.report.present.StateSpaceCharts;
import fairweather.report.present.StateSpaceReport;
import fairweather.series.Period;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Source;
import fairweather.simulation.TrialSettings;
import fairweather.statespace.Search;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** Sets up a state-space forecast, and presents it as its paths come in. */
public final class StateSpaceViewModel extends AnalysisViewModel<StateSpaceSettings, StateSpaceForecast> {
    private final Selection series = selection(result -> result.paths().forecast().series().stream()
            .map(one -> SeriesEntries.of(one.shown()))
            .toList());
    private final Selection state = selection(result ->
            result.states().stream().map(StateSpaceForecast.StatePath::name).toList());

    public StateSpaceViewModel(Workspace workspace, Services services) {
        super(workspace, services, Analyses.STATE_SPACE, 0.3);
    }

    @Override
    protected Optional<String> firstStep(Loaded loaded) {
        return loaded.file().filter(file -> file.text().isStateSpace()).isPresent()
                ? Optional.empty()
                : Optional.of("This screen needs a model with states and signals. ");
    }

    @Override
    protected boolean suitsTheBuilder() {
        return false;
    }

    @Override
    protected String describe(StateSpaceForecast result) {
        SimulationResult paths = result.paths();
        return (paths.isComplete() ? "" : Cell.count(paths.trials()).text() + " of ")
                + Wording.count(paths.settings().trials(), "path") + " · log likelihood "
                + Decimals.fixed(result.fit().estimates().logLikelihood(), 2) + " · seed "
                + paths.settings().seed();
    }

    @Override
    protected List<Diagnostic> notes(StateSpaceForecast result) {
        return result.notes();
    }

    @Override
    protected Optional<HealthCheck> healthCheck(StateSpaceForecast result) {
        return Optional.of(HealthCheck.of(result.paths()));
    }

    Setting<ForecastSettings> forecast() {
        return settings().part(StateSpaceSettings::forecast, StateSpaceSettings::withForecast);
    }

    Setting<Period> from() {
        return workspace.from(forecast());
    }

    Setting<Integer> horizon() {
        return workspace.horizon(forecast());
    }

    Setting<TrialSettings> trials() {
        return settings().part(StateSpaceSettings::trials, StateSpaceSettings::withTrials);
    }

    Setting<Boolean> drawsCoefficients() {
        return trials().part(
                        own -> own.draws(Source.COEFFICIENTS), (own, ticked) -> own.withSources(ticked ? "u,uc" : "u"));
    }

    Setting<Search> search() {
        return settings().part(StateSpaceSettings::search, StateSpaceSettings::withSearch);
    }

    Selection series() {
        return series;
    }

    Selection state() {
        return state;
    }

    /** Those of the chosen series and the next. */
    ObservableValue<List<Chart>> charts() {
        return ofResult(
                        result -> {
                            List<SolvedSeries> all = result.paths().forecast().series();
                            return IntStream.range(0, Math.min(2, all.size()))
                                    .mapToObj(i ->
                                            StateSpaceCharts.forecast(result, (series.indexIn(all) + i) % all.size()))
                                    .toList();
                        },
                        series.label())
                .map(charts -> charts.orElse(List.of()));
    }

    ObservableValue<Optional<Table>> comparison() {
        return ofResult(
                result -> StateSpaceReport.comparison(
                        result, series.indexIn(result.paths().forecast().series())),
                series.label());
    }

    ObservableValue<Optional<Chart>> stateChart() {
        return fromResult(
                result -> state.of(result.states()).map(chosen -> StateSpaceCharts.state(result, chosen)),
                state.label());
    }

    @Override
    protected String heading(StateSpaceForecast result) {
        return PathFormat.heading(result.paths().forecast());
    }

    @Override
    protected ProbabilitySettings question() {
        return new ProbabilitySettings(
                settings().get().forecast(), settings().get().trials(), Reestimation.NONE);
    }
}
