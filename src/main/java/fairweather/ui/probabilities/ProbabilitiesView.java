package fairweather.ui.probabilities;

import fairweather.evaluation.Misspecification;
import fairweather.report.present.DriverReport;
import fairweather.report.present.EventCharts;
import fairweather.report.present.ScenarioReport;
import fairweather.report.present.SimulationCharts;
import fairweather.report.present.SimulationReport;
import fairweather.report.present.SourceReport;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;

/** The Probabilities screen. */
public final class ProbabilitiesView {

    private static final double TIMING_SHARE = 0.38;
    private static final double SIDE_TABLE_WIDTH = 400;

    private ProbabilitiesView() {}

    public static Node create(ProbabilitiesViewModel model, Services services) {
        return create(model, services, new VBox());
    }

    /** With a line above the results that says how old the data are. */
    @API(status = API.Status.INTERNAL)
    public static Node create(ProbabilitiesViewModel model, Services services, Node age) {
        Tabs tabs = new Tabs(
                SeriesPicker.orExpression("Series", model.search.charted(), model.search.entries(), services.banner()));
        MisspecificationViewModel rowD = new MisspecificationViewModel(model, services.tasks());
        ToggleButton forecast = tabs.add("Forecast", forecast(model, rowD, services));
        ObservableValue<Integer> first = model.pageStart();
        tabs.add(
                "All series",
                new ChartGrid(
                                services,
                                model.multiples((result, series) -> Optional.of(SimulationCharts.fan(result, series))),
                                (pane, index) -> PinHandles.on(pane, model.pins(), first.map(start -> start + index)))
                        .scrolling());
        RoundsView.addTo(tabs, model.rounds, services);
        model.drivers.wanted.bind(
                tabs.onlyWhile(model.hasEvents(), tabs.add("What drives it", drivers(model, services)))
                        .selectedProperty());
        ToggleButton behind = tabs.onlyWhile(model.hasEvents(), tabs.add("Behind the event", behind(model, services)));
        model.wantsDetail().bind(forecast.selectedProperty().or(behind.selectedProperty()));
        tabs.add("Sources", sources(model, services));
        ScenariosView.addTo(tabs, model, services);
        tabs.add("Tables", tables(model, rowD, services));
        VBox results = new VBox(
                4,
                heading(model, age),
                OutputQuestion.or(new EventCards(model, services), model.output()),
                Widgets.growing(tabs));
        return new AnalysisView(model, services, new ProbabilitiesForm(model, services), results).presentingSettings();
    }

    /** What holds for every card, said once above them. */
    private static Node heading(ProbabilitiesViewModel model, Node age) {
        Label line = Widgets.withId("caveats", Widgets.paragraph("", "cards-heading"));
        line.textProperty().bind(model.cards.heading());
        line.visibleProperty().bind(model.hasEvents());
        Hyperlink test = Widgets.withId("test-on-history", Widgets.link("Has the model beaten history?", model::test));
        test.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Widgets.row(
                line,
                Widgets.growing(new Region()),
                Widgets.shownWhen(model.cards.untested(), test),
                RoundsView.keepButton(model.rounds));
        return new VBox(2, age, row);
    }

    private static Node forecast(ProbabilitiesViewModel model, MisspecificationViewModel rowD, Services services) {
        ChartPane fan = Widgets.withId("fan", new ChartPane(services, rowD.fan()));
        fan.addOverlay(new ThresholdHandle(fan, model.threshold()));
        PinHandles.on(
                fan,
                model.pins(),
                model.series().label().map(unused -> model.series().index()));
        ChartPane timing = Widgets.withId("timing", new ChartPane(services, model.timing()));
        HBox row = new HBox(10, Widgets.growing(fan), Widgets.shownWhen(model.hasEvents(), timing));
        Watch.value(row.widthProperty(), width -> timing.setPrefWidth(TIMING_SHARE * width.doubleValue()));
        return row;
    }

    private static Node behind(ProbabilitiesViewModel model, Services services) {
        return Widgets.columns(
                List.of(1, 1, 1),
                new ChartPane(services, model.ofDetail((detail, series) -> EventCharts.statistic(detail))),
                new ChartPane(services, model.ofDetail(EventCharts::paths)),
                new ChartPane(services, model.ofDetail(EventCharts::fan)));
    }

    private static Node sources(ProbabilitiesViewModel model, Services services) {
        ChartPane chart = new ChartPane(services, model.ofResult(SimulationCharts::bySource));
        VBox tables = new VBox(
                10,
                Widgets.growing(Widgets.shownWhen(
                        model.hasEvents(), new TablePane(services, model.ofResult(SourceReport::probabilities)))),
                Widgets.growing(new TablePane(services, model.ofResult(SourceReport::variances))));
        tables.setPrefWidth(SIDE_TABLE_WIDTH);
        chart.setPrefWidth(1.5 * SIDE_TABLE_WIDTH);
        return new HBox(
                10,
                Widgets.growing(Widgets.shownWhen(model.hasEvents(), chart)),
                Widgets.growing(Widgets.unlessPresenting(services, tables)));
    }

    /** Fair's tables 3.2 and 3.1. Under a scenario, its changes take the place of the first. */
    private static Node tables(ProbabilitiesViewModel model, MisspecificationViewModel rowD, Services services) {
        TablePane events = new TablePane(
                services,
                model.ofResult(result -> result.comparison()
                        .map(comparison -> ScenarioReport.changes(result, comparison))
                        .orElseGet(() -> SimulationReport.events(result))));
        return new HBox(
                10,
                Widgets.growing(Widgets.shownWhen(model.hasEvents(), Widgets.withId("events", events))),
                Widgets.growing(new VBox(
                        6,
                        Widgets.growing(Widgets.withId("means", new TablePane(services, rowD.means()))),
                        Widgets.row(
                                Widgets.explained(
                                        new Form().check("Allow for misspecification", Setting.of(rowD.found.wanted)),
                                        "Estimates and forecasts again from each period of up to 15 years, and adds what the misses show the variance to lack. It also outlines the fan."),
                                rowD.found.progress()),
                        new NoticeList(rowD.found.notices(Misspecification::notes)))));
    }

    private static Node drivers(ProbabilitiesViewModel model, Services services) {
        Label sentence = Widgets.withId("drivers-sentence", Widgets.paragraph("", "verdict"));
        sentence.textProperty()
                .bind(model.ofDrivers(found -> (event, series) -> DriverReport.sentence(found, event, series))
                        .map(text -> text.orElse("")));
        return model.drivers.awaited(
                unused -> List.of(),
                new VBox(
                        8,
                        sentence,
                        Widgets.growing(new ChartPane(
                                services,
                                model.ofDrivers(
                                        found -> (event, series) -> DriverReport.chart(found, event, series))))));
    }
}
