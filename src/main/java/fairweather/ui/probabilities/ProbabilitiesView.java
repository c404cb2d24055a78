package fairweather.ui.probabilities;

import fairweather.diagnostics.Wording;
import fairweather.simulation.BasePath;
import fairweather.simulation.Source;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Form;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.TrialFields;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Probabilities screen. */
public final class ProbabilitiesView {
    private ProbabilitiesView() {}

    public static Node create(ProbabilitiesViewModel model, Services services) {
        return new AnalysisView(model, services, settings(model), results(model, services));
    }

    private static Form settings(ProbabilitiesViewModel model) {
        Form form = new Form();
        form.heading("Window");
        form.add("From", "The first period of the prediction window.", form.period(model.from()));
        form.add("Periods", "The length of the window.", form.count(model.horizon()));
        form.heading("What is uncertain");
        for (Source source : Source.values()) {
            CheckBox box = form.check(
                    Wording.capitalised(source.description()) + " (" + source.letter() + ")", model.draws(source));
            form.add(Widgets.withId("source-" + source.letter(), box));
        }
        form.heading("Events");
        form.add(eventList(model));
        addEventField(form, model);
        form.heading("Trials");
        TrialFields.addCountAndSeed(form, model.trials());
        TrialFields.addDistribution(form, model.trials());
        form.add(
                "Exogenous",
                "What the exogenous series do when nothing is drawn: follow their data, or be predicted from what was known before the window.",
                form.choice(model.basePath(), List.of(BasePath.values()), path -> switch (path) {
                    case AUTOMATIC -> "Actual, if known";
                    case ACTUAL -> "Actual";
                    case PREDICTED -> "Predicted";
                }));
        return form;
    }

    private static Node eventList(ProbabilitiesViewModel model) {
        VBox list = new VBox();
        Watch.value(
                model.events(),
                events -> list.getChildren()
                        .setAll(events.stream()
                                .map(event -> Widgets.row(
                                        Widgets.explained(new Label(event.title()), event.definition()),
                                        Widgets.growing(new Region()),
                                        Widgets.iconButton(
                                                "Remove " + event.label(), Feather.X, () -> model.removeEvent(event))))
                                .toList()));
        return list;
    }

    private static void addEventField(Form form, ProbabilitiesViewModel model) {
        TextField field = Widgets.withId("new-event", new TextField());
        field.setPromptText("Type one: any(u > 7)");
        field.setAccessibleText("New event");
        Runnable add = form.guarded(() -> {
            model.addEvent(field.getText());
            field.clear();
        });
        field.setOnAction(event -> add.run());
        form.add(Widgets.explained(
                field,
                "A condition on the window, such as count(growth(y) < 0) >= 2. Press Enter to add it to the model."));
    }

    private static Region results(ProbabilitiesViewModel model, Services services) {
        ChoiceField<String> series = ChoiceField.of(model.series(), model.seriesChoices(), label -> label);
        series.setAccessibleText("Series to chart");
        series.getStyleClass().add("chart-choice");
        List<Integer> shares = List.of(54, 46);
        return new VBox(
                10,
                new EventCards(model.job().result()),
                Widgets.growing(Widgets.columns(
                        shares,
                        Widgets.withId("fan", new ChartPane(services, model.fan(), series)),
                        new ChartPane(services, model.convergence()))),
                Widgets.columns(shares, new TablePane(model.means()), new TablePane(model.probabilities())));
    }
}
