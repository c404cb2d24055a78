package fairweather.ui.probabilities;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.language.Scenario;
import fairweather.simulation.Source;
import fairweather.ui.common.Form;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.events.EventBuilder;
import fairweather.ui.events.ScenarioEditor;
import fairweather.ui.workspace.TrialFields;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The settings of the Probabilities screen. */
final class ProbabilitiesForm extends Form {
    private final ProbabilitiesViewModel model;
    private final Services services;

    ProbabilitiesForm(ProbabilitiesViewModel model, Services services) {
        this.model = model;
        this.services = services;
        heading("Window");
        add("From", "The first period of the prediction window.", period(model.from()));
        add("Periods", "The length of the window.", count(model.horizon()));
        heading("What is uncertain");
        for (Source source : Source.values()) {
            add(Widgets.withId(
                    "source-" + source.letter(),
                    check(
                            Wording.capitalised(source.description()) + " (" + source.letter() + ")",
                            model.draws(source))));
        }
        addEvents();
        addScenario();
        heading("Trials");
        TrialFields.addCountOrPrecision(this, model.trials());
        Form rest = more();
        TrialFields.addDraws(rest, model.trials(), model.forecast(), "Actual, if known");
        TrialFields.addReestimation(
                rest, model.settings().part(ProbabilitySettings::reestimation, ProbabilitySettings::withReestimation));
    }

    private Button tool(String name, Feather icon, Runnable action) {
        return Widgets.withId(
                Widgets.idOf(name),
                Widgets.iconButton(name, icon, () -> services.banner().attempt(action)));
    }

    private void addEvents() {
        heading(
                "Events",
                tool(
                        "Add an event",
                        Feather.PLUS,
                        () -> EventBuilder.show(this, model.build(Optional.empty()), services)));
        VBox list = new VBox();
        Watch.value(
                model.events(),
                events -> list.getChildren()
                        .setAll(events.stream()
                                .map(event -> {
                                    HBox row = Widgets.row(
                                            Widgets.explained(new Label(event.title()), event.definition()),
                                            Widgets.growing(new Region()),
                                            tool(
                                                    "Change event " + event.name(),
                                                    Feather.EDIT_2,
                                                    () -> EventBuilder.show(
                                                            this, model.build(Optional.of(event)), services)),
                                            tool(
                                                    "Remove event " + event.name(),
                                                    Feather.X,
                                                    () -> model.removeEvent(event)));
                                    row.setSpacing(0);
                                    return row;
                                })
                                .toList()));
        add(list);
        TextField field = Widgets.withId("new-event", new TextField());
        field.setPromptText("Or type one: any(u > 7)");
        field.setAccessibleText("New event");
        Runnable typed = guarded(() -> {
            model.addEvent(field.getText());
            field.clear();
        });
        field.setOnAction(event -> typed.run());
        add(Widgets.explained(
                field,
                "A condition on the window, such as count(growth(y) < 0) >= 2. Press Enter to add it to the model."));
    }

    private void addScenario() {
        Setting<String> scenario = model.scenario();
        heading(
                "Scenario",
                tool(
                        "Add a scenario",
                        Feather.PLUS,
                        () -> ScenarioEditor.show(this, model.buildScenario(Optional.empty()), services)));
        ComboBox<String> choice = Widgets.withId(
                "scenario",
                choice(scenario, model.scenarios(), name -> Wording.capitalised(model.scenarioLabel(name))));
        choice.setAccessibleText("Scenario");
        choice.setPrefWidth(60);
        choice.setMaxWidth(Double.MAX_VALUE);
        Button remove = tool("Remove the scenario", Feather.X, model::removeScenario);
        remove.disableProperty().bind(scenario.value().map(Scenario.BASELINE::equals));
        HBox row = Widgets.row(
                Widgets.growing(choice),
                tool(
                        "Change the scenario",
                        Feather.EDIT_2,
                        () -> ScenarioEditor.show(this, model.buildScenario(Optional.of(scenario.get())), services)),
                remove);
        row.setSpacing(0);
        add(row);
    }
}
