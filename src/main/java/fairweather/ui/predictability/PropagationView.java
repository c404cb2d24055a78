package fairweather.ui.predictability;

import fairweather.numerics.Decimals;
import fairweather.predictability.Propagation;
import fairweather.predictability.PropagationSettings;
import fairweather.report.present.PropagationReport;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.Form;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The Propagation screen. */
public final class PropagationView {
    private PropagationView() {}

    public static Node create(PropagationViewModel model, Services services) {
        Tabs tabs = new Tabs();
        tabs.add("Shock and series", new ChartGrid(services, model.charts(PropagationReport::againstTheShock)));
        tabs.add("The HP artefact", new ChartGrid(services, model.charts(PropagationReport::hpArtefact)));
        tabs.add(
                "US data, HP",
                new ChartGrid(
                        services,
                        model.charts(result -> PropagationReport.againstData(result, Propagation.Filter.LOG_HP))));
        tabs.add(
                "US data, trend",
                new ChartGrid(
                        services,
                        model.charts(result -> PropagationReport.againstData(result, Propagation.Filter.LOG_TREND))));
        tabs.add(
                "Tables",
                new VBox(
                        10,
                        Widgets.withId("rules", new TablePane(services, model.ofResult(PropagationReport::rules))),
                        Widgets.growing(new TablePane(services, model.ofResult(PropagationReport::summary)))));
        return new AnalysisView(model, services, settings(model), tabs);
    }

    private static Form settings(PropagationViewModel model) {
        Form form = new Form();
        form.heading("Hansen's economy");
        form.add("Discount β", "The weight on next quarter's utility.", form.number(model.parameter(0)));
        form.add("Wear δ", "The share of capital that wears out each quarter.", form.number(model.parameter(1)));
        form.add("Share θ", "Capital's share of output.", form.number(model.parameter(2)));
        form.add("Memory γ", "The persistence of technology.", form.number(model.parameter(3)));
        form.add("Shock σ", "The standard deviation of the shock to technology.", form.number(model.parameter(4)));
        form.add(
                "Leisure B",
                "The weight on leisure. It sets the hours worked, and not their predictability.",
                form.text(model.parameter(5), Decimals::parseTyped, value -> Decimals.significant(value, 4)));
        form.heading("Simulation");
        form.add(
                "Quarters",
                "The length of the simulated run.",
                form.largeCount(model.settings().part(PropagationSettings::length, PropagationSettings::withLength)));
        PredictabilityView.addBootstrap(
                form, model.settings().part(PropagationSettings::bootstrap, PropagationSettings::withBootstrap));
        return form;
    }
}
