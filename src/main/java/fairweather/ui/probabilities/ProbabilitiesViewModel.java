package fairweather.ui.probabilities;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.language.ModelEdits;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.SimulationCharts;
import fairweather.report.SimulationReport;
import fairweather.report.Table;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.Source;
import fairweather.simulation.SourceResult;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Sets up a stochastic simulation, and presents its snapshots. */
public final class ProbabilitiesViewModel extends AnalysisViewModel<SimulationResult> {
    /** Most of the settling happens early, so a slowed run lingers there. */
    private static final double PACE_EXPONENT = 0.5;

    private final StringProperty chosenSeries = new SimpleStringProperty("");

    public ProbabilitiesViewModel(Workspace workspace, Services services) {
        super(workspace, services, PACE_EXPONENT);
        dependOn(
                workspace.estimated(),
                workspace.forecast().value(),
                workspace.trials().value());
    }

    @Override
    protected Optional<Job.Work<SimulationResult>> work() {
        ForecastSettings forecast = workspace.forecast().get();
        TrialSettings trials = workspace.trials().get();
        return workspace
                .estimated()
                .getValue()
                .map(estimated -> (listener, cancel) ->
                        new Simulation(Forecast.forSimulation(estimated, forecast), trials).run(listener, cancel));
    }

    @Override
    protected String describe(SimulationResult result) {
        long failed = result.bySources().stream()
                .mapToLong(SourceResult::failed)
                .max()
                .orElse(0);
        return "%s%s · %s failed · seed %s"
                .formatted(
                        result.isComplete() ? "" : Cell.count(result.trials()).text() + " of ",
                        Wording.count(result.settings().trials(), "trial"),
                        failed == 0 ? "none" : Cell.count(failed).text(),
                        result.settings().seed());
    }

    @Override
    protected List<Diagnostic> notes(SimulationResult result) {
        return result.notes();
    }

    /** The window that the settings and the model give, or a stand-in while there is none. */
    private Span window(ForecastSettings settings) {
        Span fallback = Span.of(
                settings.from().orElse(Period.of(Frequency.QUARTERLY, 1990, 1)),
                settings.horizon().orElse(5));
        try {
            return workspace.latestEstimates().map(settings::window).orElse(fallback);
        } catch (BadInputException unsuitable) {
            return fallback;
        }
    }

    public Setting<Period> from() {
        return workspace
                .forecast()
                .part(
                        settings -> window(settings).first(),
                        ForecastSettings::withFrom,
                        workspace.loading().result());
    }

    public Setting<Integer> horizon() {
        return workspace
                .forecast()
                .part(
                        settings -> window(settings).length(),
                        ForecastSettings::withHorizon,
                        workspace.loading().result());
    }

    public Setting<BasePath> basePath() {
        return workspace.forecast().part(ForecastSettings::basePath, ForecastSettings::withBasePath);
    }

    public Setting<TrialSettings> trials() {
        return workspace.trials();
    }

    /** The ticked sources are added one at a time, as in Fair's tables. */
    public Setting<Boolean> draws(Source source) {
        return trials().part(
                        settings -> settings.draws(source),
                        (settings, ticked) -> settings.withSources(new Sources(Arrays.stream(Source.values())
                                        .filter(one -> one == source ? ticked : settings.draws(one))
                                        .collect(Collectors.toSet()))
                                .buildUp()));
    }

    public ObservableValue<List<Event>> events() {
        return Watch.computed(
                () -> model().map(Model::events).orElse(List.of()),
                workspace.loading().result());
    }

    private Optional<Model> model() {
        return workspace.latestEstimates().map(EstimatedModel::model);
    }

    /** Takes what would follow {@code event} in the model, or a bare condition, which gets the next free name. */
    public void addEvent(String typed) {
        Model model = model().orElseThrow(() -> new BadInputException("the model has to be mended first"));
        Event event = model.parseEvent(
                "",
                typed.replaceFirst("(?i)^\\s*event\\s+", "").matches("\\s*[\\p{L}\\w]+\\s*([\"“].*|=[^=].*)")
                        ? typed.replaceFirst("(?i)^\\s*event\\s+", "")
                        : freeName(model) + " = " + typed);
        workspace.edit(text -> ModelEdits.putEvent(text, event.statement()));
    }

    private static String freeName(Model model) {
        return IntStream.iterate(0, n -> n + 1)
                .mapToObj(n -> (char) ('A' + n % 26) + (n < 26 ? "" : Integer.toString(n / 26)))
                .filter(name ->
                        model.events().stream().noneMatch(event -> event.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }

    public void removeEvent(Event event) {
        workspace.edit(text -> ModelEdits.removeEvent(text, event.name()));
    }

    /** The labels of the series that can be charted. */
    public ObservableValue<List<String>> seriesChoices() {
        return job().result()
                .map(result -> result.map(ProbabilitiesViewModel::labels).orElse(List.of()));
    }

    private static List<String> labels(SimulationResult result) {
        return result.forecast().series().stream()
                .map(series -> series.shown().label())
                .toList();
    }

    public Setting<String> series() {
        return new Setting<>(
                fromResult(result -> Optional.of(labels(result).get(seriesIndex(result))), chosenSeries)
                        .map(label -> label.orElse("")),
                chosenSeries::set);
    }

    private int seriesIndex(SimulationResult result) {
        return Math.max(0, labels(result).indexOf(chosenSeries.get()));
    }

    public ObservableValue<Optional<Chart>> fan() {
        return fromResult(result -> Optional.of(SimulationCharts.fan(result, seriesIndex(result))), chosenSeries);
    }

    public ObservableValue<Optional<Table>> means() {
        return fromResult(result -> Optional.of(SimulationReport.means(result, seriesIndex(result))), chosenSeries);
    }

    public ObservableValue<Optional<Chart>> convergence() {
        return fromResult(result -> Optional.of(SimulationCharts.convergence(result)));
    }

    public ObservableValue<Optional<Table>> probabilities() {
        return fromResult(result -> Optional.of(SimulationReport.events(result)));
    }
}
