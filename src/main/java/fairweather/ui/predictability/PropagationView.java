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
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The Propagation screen. */
public final class PropagationView {
    private PropagationView() {}

    public static Node create(PropagationViewModel model, Services services) {
        ObservableValue<Boolean> ofPaper = model.ofModel().value().map(own -> !own);
        Tabs tabs = new Tabs();
        tabs.add("Shock and series", new ChartGrid(services, model.charts(PropagationReport::againstTheShock)));
        tabs.onlyWhile(
                ofPaper,
                tabs.add("The HP artefact", new ChartGrid(services, model.charts(PropagationReport::hpArtefact))));
        tabs.onlyWhile(
                ofPaper,
                tabs.add(
                        "US data, HP",
                        new ChartGrid(
                                services,
                                model.charts(
                                        result -> PropagationReport.againstData(result, Propagation.Filter.LOG_HP)))));
        tabs.onlyWhile(
                ofPaper,
                tabs.add(
                        "US data, trend",
                        new ChartGrid(
                                services,
                                model.charts(result ->
                                        PropagationReport.againstData(result, Propagation.Filter.LOG_TREND)))));
        tabs.add(
                "Tables",
                new VBox(
                        10,
                        Widgets.shownWhen(
                                ofPaper,
                                Widgets.withId(
                                        "rules", new TablePane(services, model.ofResult(PropagationReport::rules)))),
                        Widgets.growing(new TablePane(services, model.ofResult(PropagationReport::summary)))));
        return new AnalysisView(model, services, settings(model), tabs);
    }

    private static Form settings(PropagationViewModel model) {
        Form form = new Form();
        form.heading("Economy");
        form.add(
                "Study",
                "The model that is open, or Hansen's economy with the figures of Diebold and Kilian's paper.",
                form.choice(model.ofModel(), List.of(true, false), own -> own ? "The open model" : "The paper's"));
        Form paper = form.when(model.ofModel().value().map(own -> !own));
        paper.add("Discount β", "The weight on next quarter's utility.", paper.number(model.parameter(0)));
        paper.add("Wear δ", "The share of capital that wears out each quarter.", paper.number(model.parameter(1)));
        paper.add("Share θ", "Capital's share of output.", paper.number(model.parameter(2)));
        paper.add("Memory γ", "The persistence of technology.", paper.number(model.parameter(3)));
        paper.add("Shock σ", "The standard deviation of the shock to technology.", paper.number(model.parameter(4)));
        paper.add(
                "Leisure B",
                "The weight on leisure. It sets the hours worked, and not their predictability.",
                paper.text(model.parameter(5), Decimals::parseTyped, value -> Decimals.significant(value, 4)));
        form.heading("Simulation");
        form.add(
                "Length",
                "The quarters of the paper's run, or the trials of a model.",
                form.largeCount(model.settings().part(PropagationSettings::length, PropagationSettings::withLength)));
        PredictabilityView.addBootstrap(
                form, model.settings().part(PropagationSettings::bootstrap, PropagationSettings::withBootstrap));
        return form;
    }
}
