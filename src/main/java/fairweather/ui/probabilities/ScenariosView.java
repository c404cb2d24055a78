package fairweather.ui.probabilities;

import fairweather.evaluation.ProbabilityCurve;
import fairweather.evaluation.SideBySide;
import fairweather.language.Scenario;
import fairweather.report.Table;
import fairweather.report.present.ControlReport;
import fairweather.report.present.CurveReport;
import fairweather.report.present.ScenarioReport;
import fairweather.report.present.SideBySideReport;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The Scenarios page of the Probabilities screen. */
final class ScenariosView {
    private static final List<Integer> SHARES = List.of(54, 46);

    private ScenariosView() {}

    static void addTo(Tabs outer, ProbabilitiesViewModel model, Services services) {
        ScenariosViewModel compared = model.compared;
        ObservableValue<String> hint = model.scenario()
                .value()
                .map(name -> name.equals(Scenario.BASELINE)
                        ? "Choose a scenario on the left, add one with +, or drag a point of a fan chart."
                        : "");
        Tabs tabs = new Tabs();
        tabs.getStyleClass().add("inner-tabs");
        tabs.add("Against the baseline", Widgets.unless(hint, comparison(model, services)));
        tabs.add(
                "Responses",
                Widgets.unless(hint, new ChartGrid(services, compared.responses()).scrolling()),
                inPercent(compared));
        ToggleButton together = tabs.add("Side by side", sideBySide(compared, services), inPercent(compared));
        Form range = new Form();
        range.getStyleClass().add("inner");
        range.add(Widgets.row(
                new Label("Sizes from"),
                Widgets.sized("Smallest size", 64, range.number(compared.from())),
                new Label("to"),
                Widgets.sized("Largest size", 64, range.number(compared.to()))));
        ToggleButton curve = tabs.add(
                "Probability curve",
                Widgets.unless(
                        hint,
                        compared.curve.awaited(
                                ProbabilityCurve::notes,
                                Widgets.columns(
                                        List.of(60, 40),
                                        new ChartPane(services, compared.curve.of(CurveReport::chart)),
                                        new TablePane(services, compared.curve.of(CurveReport::table))))),
                range);
        ToggleButton page =
                outer.onlyWhile(model.scenarios().map(names -> names.size() > 1), outer.add("Scenarios", tabs));
        compared.onShow.bind(page.selectedProperty());
        compared.sideBySide.wanted.bind(page.selectedProperty().and(together.selectedProperty()));
        compared.curve.wanted.bind(page.selectedProperty().and(curve.selectedProperty()));
    }

    private static Node inPercent(ScenariosViewModel model) {
        return Widgets.explained(
                new Form().check("In percent", Setting.of(model.inPercent)),
                "As a percentage of the baseline. A series that may be near zero, such as a growth rate, stays a difference.");
    }

    private static Node comparison(ProbabilitiesViewModel model, Services services) {

        ChartPane fan = new ChartPane(
                services,
                model.ofComparison((result, plain) -> ScenarioReport.fan(
                        result, plain, model.series().indexIn(result.forecast().series()))));
        PinHandles.on(
                fan,
                model.pins(),
                model.series().label().map(unused -> model.series().index()));
        ChartPane bars = new ChartPane(services, model.ofComparison(ScenarioReport::probabilities));
        ObservableValue<Optional<Table>> chosen = model.ofResult(
                        result -> result.forecast().control().map(ControlReport::table))
                .map(found -> found.flatMap(table -> table));
        TablePane paths = Widgets.withId("chosen-paths", new TablePane(services, chosen));
        paths.setPrefRows(4);
        return new VBox(
                10,
                Widgets.growing(new HBox(
                        10, Widgets.growing(fan), Widgets.growing(Widgets.shownWhen(model.hasEvents(), bars)))),
                Widgets.shownWhen(chosen.map(Optional::isPresent), paths));
    }

    private static Node sideBySide(ScenariosViewModel model, Services services) {
        TablePane table =
                Widgets.withId("scenarios", new TablePane(services, model.sideBySide.of(SideBySideReport::table)));
        table.setPrefRows(4);
        return model.sideBySide.awaited(
                SideBySide::notes,
                Widgets.chartsOverTables(
                        services,
                        Widgets.columns(
                                SHARES,
                                new ChartPane(services, model.responsesSideBySide()),
                                new ChartPane(services, model.sideBySide.of(SideBySideReport::probabilities))),
                        table));
    }
}
