package fairweather.ui.probabilities;

import fairweather.language.Scenario;
import fairweather.report.EventCharts;
import fairweather.report.ScenarioReport;
import fairweather.report.SimulationCharts;
import fairweather.report.SimulationReport;
import fairweather.report.SourceReport;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.HealthPane;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;

/** The Probabilities screen. */
public final class ProbabilitiesView {
    private static final List<Integer> SHARES = List.of(54, 46);
    private static final List<Integer> HALVES = List.of(1, 1);

    private ProbabilitiesView() {}

    public static Node create(ProbabilitiesViewModel model, Services services) {
        Tabs tabs = new Tabs(SeriesPicker.above("Series", model.series()));
        tabs.add("Forecast", forecast(model, services));
        model.wantsDetail()
                .bind(tabs.add("Behind the event", behind(model, services)).selectedProperty());
        tabs.add(
                "Sources",
                Widgets.chartsOverTables(
                        services,
                        new ChartPane(services, model.ofResult(SimulationCharts::bySource)),
                        Widgets.columns(
                                HALVES,
                                new TablePane(services, model.ofResult(SourceReport::probabilities)),
                                new TablePane(services, model.ofResult(SourceReport::variances)))));
        ToggleButton scenario = tabs.add("Against the baseline", comparison(model, services));
        Watch.value(
                model.scenario().value(),
                name -> scenario.setSelected(scenario.isSelected() || !name.equals(Scenario.BASELINE)));
        HealthPane.addTo(tabs, model.health());
        return new AnalysisView(
                model,
                services,
                new ProbabilitiesForm(model, services),
                new VBox(6, new EventCards(model), Widgets.growing(tabs)));
    }

    private static Node forecast(ProbabilitiesViewModel model, Services services) {
        ChartPane fan = Widgets.withId("fan", new ChartPane(services, model.fan()));
        fan.addOverlay(new ThresholdHandle(fan, model.threshold()));
        TablePane events = new TablePane(services, model.ofResult(SimulationReport::events));
        events.setPrefRows(3);
        return Widgets.columns(
                List.of(49, 51),
                Widgets.chartsOverTables(services, fan, events),
                Widgets.chartsOverTables(
                        services,
                        new ChartPane(services, model.ofResult(SimulationCharts::convergence)),
                        new TablePane(services, model.ofSeries(SimulationReport::means))));
    }

    private static Node behind(ProbabilitiesViewModel model, Services services) {
        return Widgets.unless(
                model.event().label().map(name -> name.isEmpty() ? "Add an event to see what lies behind it." : ""),
                new VBox(
                        10,
                        Widgets.growing(Widgets.columns(
                                HALVES,
                                new ChartPane(services, model.ofDetail((detail, series) -> EventCharts.timing(detail))),
                                new ChartPane(
                                        services, model.ofDetail((detail, series) -> EventCharts.statistic(detail))))),
                        Widgets.growing(Widgets.columns(
                                HALVES,
                                new ChartPane(services, model.ofDetail(EventCharts::paths)),
                                new ChartPane(services, model.ofDetail(EventCharts::fan))))));
    }

    private static Node comparison(ProbabilitiesViewModel model, Services services) {
        TablePane changes =
                Widgets.withId("changes", new TablePane(services, model.ofComparison(ScenarioReport::changes)));
        changes.setPrefRows(5);
        return Widgets.unless(
                model.scenario()
                        .value()
                        .map(name -> name.equals(Scenario.BASELINE)
                                ? "Choose a scenario on the left, or add one with +, to see what it changes."
                                : ""),
                Widgets.chartsOverTables(
                        services,
                        Widgets.columns(
                                SHARES,
                                new ChartPane(
                                        services,
                                        model.ofComparison((result, plain) -> ScenarioReport.fan(
                                                result,
                                                plain,
                                                model.series()
                                                        .indexIn(result.forecast()
                                                                .series())))),
                                new ChartPane(services, model.ofComparison(ScenarioReport::probabilities))),
                        changes));
    }
}
