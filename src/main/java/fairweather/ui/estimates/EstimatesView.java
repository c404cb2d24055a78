package fairweather.ui.estimates;

import fairweather.language.Estimator;
import fairweather.report.present.EquationCharts;
import fairweather.report.present.EstimationReport;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.BuildButton;
import fairweather.ui.workspace.Building;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Estimates screen. */
public final class EstimatesView {
    /** So many equations can be taken in at a glance. */
    private static final int SHORT_LIST = 12;

    private EstimatesView() {}

    private static VBox side(EstimatesViewModel model) {
        Form heading = new Form();
        heading.heading(
                "Equations",
                Widgets.shownWhen(
                        model.equation().labels().map(all -> !all.isEmpty()),
                        Widgets.withId(
                                "change-equation",
                                Widgets.iconButton("Change this equation", Feather.EDIT_2, model::change))),
                Widgets.withId(
                        "add-equation",
                        Widgets.iconButton(
                                "Add an equation", Feather.PLUS, () -> model.workspace.build(Building.EQUATION))));
        Form method = heading.when(model.choosesMethod());
        method.add(
                "Method",
                "2SLS is least squares for an equation with no instruments. CORC is 2SLS with each ρ found by least squares. SUR, 3SLS, LIML and FIML take all the equations over one sample.",
                method.choice(
                        model.method(),
                        List.of(Estimator.values()),
                        one -> one == Estimator.TWO_STAGE ? "As written" : one.label()));
        Form search = heading.when(model.equation().labels().map(all -> all.size() > SHORT_LIST));
        search.add(
                "Find",
                "Type any part of the variable's name or label.",
                SeriesPicker.in(
                        search, model.equation().setting(), model.equation().labels(), entry -> entry));
        VBox side = new VBox(
                heading, Widgets.growing(Widgets.withId("equations", Widgets.list("Equations", model.equation()))));
        side.getStyleClass().add("settings");
        return side;
    }

    public static Node create(EstimatesViewModel model, Services services) {
        VBox side = side(model);

        TablePane table = Widgets.withId(
                "coefficients",
                new TablePane(
                        services, model.ofEquation((estimated, equation) -> EstimationReport.table(equation, false))));
        Tabs tabs = new Tabs();
        ToggleButton equation = tabs.add(
                "Equation",
                new VBox(
                        10,
                        Widgets.unlessPresenting(services, table),
                        Widgets.growing(Widgets.columns(
                                List.of(1, 1),
                                new ChartPane(services, model.ofEquation(EquationCharts::fit)),
                                new ChartPane(services, model.ofEquation(EquationCharts::residuals))))));
        ToggleButton card = addCard(tabs, new CardViewModel(model, services.tasks()), services);
        ToggleButton correlations =
                tabs.add("Correlations of the errors", new TablePane(services, model.correlations()));
        ToggleButton given = Widgets.shownWhen(
                model.given().map(Optional::isPresent), tabs.add("Given", new TablePane(services, model.given())));
        tabs.onlyWhile(
                model.steadyState().map(Optional::isPresent),
                tabs.add("Steady state", new TablePane(services, model.steadyState())));
        ToggleButton shocks = tabs.onlyWhile(
                model.hasShocks(),
                ShocksView.addTo(tabs, new ShocksViewModel(model.workspace, services.tasks()), services));
        ObservableValue<Boolean> estimates = model.equation().labels().map(all -> !all.isEmpty());
        List.of(equation, card, correlations).forEach(tab -> Widgets.shownWhen(estimates, tab));
        Runnable showFirst =
                () -> (estimates.getValue() ? equation : given.isVisible() ? given : shocks).setSelected(true);
        Watch.changes(showFirst, estimates, model.workspace.openings(), given.visibleProperty());
        showFirst.run();
        Widgets.dimmedWhen(model.workspace.loading().stale(), tabs);
        Label stability = Widgets.withId("stability", Widgets.paragraph("", "footnote"));
        stability.textProperty().bind(model.stability());
        model.shown().bind(stability.sceneProperty().isNotNull());
        VBox centre = new VBox(
                Widgets.growing(BuildButton.unless(model.hint(), tabs, model.workspace)),
                stability,
                new NoticeList(model.notices(), model.workspace::revealer));
        centre.getStyleClass().add("content");
        return new BorderPane(centre, null, null, null, Widgets.unlessPresenting(services, side));
    }

    private static ToggleButton addCard(Tabs tabs, CardViewModel model, Services services) {
        TextField restriction = Widgets.withId("restriction", new Form().liveText(Setting.of(model.restriction)));
        restriction.promptTextProperty().bind(model.example());
        restriction.setAccessibleText("Restriction to test");
        Label verdict = Widgets.withId("wald", Widgets.paragraph(""));
        verdict.textProperty().bind(model.verdict());
        Node page = model.card.awaited(
                card -> List.of(),
                Widgets.columns(
                        List.of(64, 36),
                        new VBox(
                                6,
                                Widgets.growing(Widgets.withId(
                                        "report-card",
                                        new TablePane(services, model.card.of(CardViewModel.Card::tests)))),
                                restriction,
                                verdict),
                        new VBox(
                                6,
                                Widgets.growing(
                                        new ChartPane(services, model.card.of(CardViewModel.Card::correlogram))),
                                ChoiceField.of("Recursive chart", model.recursive),
                                Widgets.growing(new ChartPane(services, model.recursiveChart())))));
        ToggleButton tab = tabs.add("Report card", page);
        model.card.wanted.bind(page.sceneProperty().isNotNull());
        return tab;
    }
}
