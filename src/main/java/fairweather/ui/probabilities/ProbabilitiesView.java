package fairweather.ui.probabilities;

import fairweather.report.present.Caveats;
import fairweather.report.present.DriverReport;
import fairweather.report.present.EventCharts;
import fairweather.report.present.SimulationCharts;
import fairweather.report.present.SimulationReport;
import fairweather.report.present.SourceReport;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.HealthPane;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;

/** The Probabilities screen. */
public final class ProbabilitiesView {

    private static final List<Integer> HALVES = List.of(1, 1);

    private ProbabilitiesView() {}

    public static Node create(ProbabilitiesViewModel model, Services services) {
        return create(model, services, new VBox());
    }

    /** With a line above the results that says how old the data are. */
    @API(status = API.Status.INTERNAL)
    public static Node create(ProbabilitiesViewModel model, Services services, Node age) {
        Tabs tabs = new Tabs(SeriesPicker.above("Series", model.series()));
        tabs.add("Forecast", forecast(model, services));
        ObservableValue<Integer> first = model.pageStart();
        tabs.add(
                "All series",
                new ChartGrid(
                        services,
                        model.multiples((result, series) -> Optional.of(SimulationCharts.fan(result, series))),
                        (pane, index) -> PinHandles.on(pane, model.pins(), first.map(start -> start + index))));
        model.drivers.wanted.bind(
                tabs.add("What drives it", drivers(model, services)).selectedProperty());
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
        ScenariosView.addTo(tabs, model, services);
        HealthPane.addTo(tabs, model.health());
        return new AnalysisView(
                model,
                services,
                new ProbabilitiesForm(model, services),
                new VBox(
                        6,
                        age,
                        OutputQuestion.or(new EventCards(model), model.output()),
                        caveats(model),
                        Widgets.growing(tabs)));
    }

    /** What holds for every card, said once beneath them. */
    private static Node caveats(ProbabilitiesViewModel model) {
        Label line = Widgets.withId("caveats", Widgets.paragraph("", "footnote"));
        line.textProperty()
                .bind(model.ofResult(result -> Caveats.sentence(result.forecast()))
                        .map(text -> text.orElse("")));
        return Widgets.shownWhen(line.textProperty().isNotEmpty(), line);
    }

    private static Node forecast(ProbabilitiesViewModel model, Services services) {
        ChartPane fan = Widgets.withId("fan", new ChartPane(services, model.fan()));
        fan.addOverlay(new ThresholdHandle(fan, model.threshold()));
        PinHandles.on(
                fan,
                model.pins(),
                model.series().label().map(unused -> model.series().index()));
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

    private static Node drivers(ProbabilitiesViewModel model, Services services) {
        Label sentence = Widgets.withId("drivers-sentence", Widgets.paragraph("", "verdict"));
        sentence.textProperty()
                .bind(model.ofDrivers(found -> (event, series) -> DriverReport.sentence(found, event, series))
                        .map(text -> text.orElse("")));
        return Widgets.unless(
                model.event().label().map(name -> name.isEmpty() ? "Add an event to see what drives it." : ""),
                ScenariosView.awaited(
                        model.drivers,
                        unused -> List.of(),
                        new VBox(
                                8,
                                sentence,
                                Widgets.growing(new ChartPane(
                                        services,
                                        model.ofDrivers(found ->
                                                (event, series) -> DriverReport.chart(found, event, series)))))));
    }
}
