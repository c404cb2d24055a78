package fairweather.ui.accuracy;

import fairweather.accuracy.Accuracy;
import fairweather.accuracy.EquationTest;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.accuracy.HoldOut;
import fairweather.accuracy.HorizonErrors;
import fairweather.accuracy.ModelTest;
import fairweather.accuracy.RivalForecasts;
import fairweather.accuracy.RivalTest;
import fairweather.application.Analyses;
import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedEquation;
import fairweather.files.Location;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.language.Limits;
import fairweather.language.Shown;
import fairweather.report.Chart;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.present.AccuracyReport;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Sets up one of the three forecast tests, and presents its report. */
public final class ForecastTestViewModel extends AnalysisViewModel<ForecastTestSettings, Accuracy> {
    private final Services services;
    private final ObservableValue<Optional<Report>> report = ofResult(AccuracyReport::of);
    private final Selection series = selection(result -> result instanceof HorizonErrors errors
            ? errors.series().stream().map(SeriesEntries::of).toList()
            : List.of());

    public ForecastTestViewModel(Workspace workspace, Services services) {
        super(workspace, services, Analyses.FORECAST_TEST, 1);
        this.services = services;
    }

    @Override
    protected String describe(Accuracy result) {
        return result.summary();
    }

    @Override
    protected List<Diagnostic> notes(Accuracy result) {
        return result.notes();
    }

    @Override
    protected Optional<HealthCheck> healthCheck(Accuracy result) {
        return result instanceof RivalForecasts rivals
                ? Optional.of(HealthCheck.of(rivals.simulation()))
                : Optional.empty();
    }

    @Override
    protected ForecastTestSettings rejectingExplosive(ForecastTestSettings current) {
        return current.withRivals(
                current.rivals().withTrials(current.rivals().trials().withRejectExplosive(true)));
    }

    Setting<ForecastTestSettings.Kind> kind() {
        return settings().part(ForecastTestSettings::kind, ForecastTestSettings::withKind);
    }

    private Setting<EquationTest> equationTest() {
        return settings().part(ForecastTestSettings::equation, ForecastTestSettings::withEquation);
    }

    ObservableValue<List<String>> equations() {
        return workspace.listFromLoaded(loaded -> loaded.estimated().stream()
                .flatMap(estimated -> estimated.equations().stream())
                .map(EstimatedEquation::variable)
                .toList());
    }

    Setting<String> equation() {
        return equationTest()
                .part(
                        own -> workspace.orElse(
                                estimated -> own.chosen(estimated).variable(),
                                own.equation().orElse("")),
                        (own, name) -> new EquationTest(Optional.of(name), own.holdout(), own.forecast()),
                        workspace.loading().result());
    }

    private Span holdout(EquationTest test) {
        return test.holdout()
                .orElseGet(() -> workspace.orElse(test::usualHoldout, workspace.window(ForecastSettings.DEFAULT)));
    }

    /** The forecast periods follow it wherever it goes. */
    Setting<Span> holdout() {
        return equationTest()
                .part(
                        this::holdout,
                        (own, span) -> withPeriods(
                                own, span, own.forecast().map(Span::length).orElse(0)),
                        workspace.loading().result());
    }

    Setting<Integer> periodsAhead() {
        return equationTest()
                .part(
                        own -> own.forecast().map(Span::length).orElse(0),
                        (own, count) -> withPeriods(own, holdout(own), count));
    }

    private static EquationTest withPeriods(EquationTest test, Span holdout, int ahead) {
        return new EquationTest(
                test.equation(),
                Optional.of(holdout),
                ahead > 0
                        ? Optional.of(Span.of(holdout.last().plus(1), Math.min(ahead, Limits.HORIZON)))
                        : Optional.empty());
    }

    Setting<ModelTest> modelTest() {
        return settings().part(ForecastTestSettings::model, ForecastTestSettings::withModel);
    }

    Setting<Span> starts() {
        return modelTest()
                .part(
                        own -> workspace.orElse(own::starts, workspace.window(own.forecast())),
                        (own, span) -> new ModelTest(Optional.of(span), own.forecast(), own.reestimation()),
                        workspace.loading().result());
    }

    Setting<ForecastSettings> modelForecast() {
        return modelTest()
                .part(
                        ModelTest::forecast,
                        (own, forecast) -> new ModelTest(own.starts(), forecast, own.reestimation()));
    }

    Setting<Integer> modelHorizon() {
        return workspace.horizon(modelForecast());
    }

    Setting<RivalTest> rivals() {
        return settings().part(ForecastTestSettings::rivals, ForecastTestSettings::withRivals);
    }

    Setting<Period> rivalsFrom() {
        return workspace.from(rivals().part(RivalTest::forecast, RivalTest::withForecast));
    }

    Setting<Integer> rivalsHorizon() {
        return workspace.horizon(rivals().part(RivalTest::forecast, RivalTest::withForecast));
    }

    Setting<String> rivalsSeries() {
        return rivals().part(
                        own -> own.series()
                                .or(() -> shown().map(Shown::text).findFirst())
                                .orElse(""),
                        (own, text) -> own.withSeries(Optional.of(text)),
                        workspace.loading().result());
    }

    ObservableValue<List<String>> shownSeries() {
        return workspace.listFromLoaded(loaded -> shown().map(Shown::text).toList());
    }

    String entryOf(String text) {
        return shown().filter(one -> one.text().equals(text))
                .map(SeriesEntries::of)
                .findFirst()
                .orElseGet(() -> SeriesEntries.of(text, workspace));
    }

    private Stream<Shown> shown() {
        return workspace.latest().flatMap(Loaded::model).stream().flatMap(model -> model.shown().stream());
    }

    ObservableValue<List<Optional<String>>> files() {
        return workspace.listFromLoaded(loaded -> Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        loaded.locations().stream().map(Location::fileName).map(Optional::of))
                .toList());
    }

    /** The file joins the project's data, so that it is saved and watched like the rest. */
    void chooseOutsideForecasts() {
        services.dialogs().chooseFiles("Outside forecasts", List.of(Opening.DATA)).stream()
                .findFirst()
                .map(Location::of)
                .ifPresent(file -> {
                    workspace.addData(List.of(file));
                    rivals().set(rivals().get().withFile(Optional.of(file.fileName())));
                });
    }

    Selection series() {
        return series;
    }

    /** A whole model's test shows one series at a time. */
    ObservableValue<List<Chart>> charts() {
        return Watch.computed(
                () -> report.getValue()
                        .map(found -> series.labels().getValue().isEmpty()
                                ? found.charts()
                                : series.of(found.charts()).stream().toList())
                        .orElse(List.of()),
                report,
                series.label());
    }

    /** One of the tables for people, counting from the chosen series'. */
    ObservableValue<Optional<Table>> table(int index) {
        return Watch.computed(
                () -> report.getValue()
                        .flatMap(found -> found.tablesForPeople().stream()
                                .skip((long) index + series.index())
                                .findFirst()),
                report,
                series.label());
    }

    ObservableValue<Boolean> isHoldOut() {
        return ofResult(HoldOut.class::isInstance).map(found -> found.orElse(false));
    }
}
