package fairweather.ui.probabilities;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.language.Event;
import fairweather.language.Scenario;
import fairweather.simulation.Source;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.events.EventBuilder;
import fairweather.ui.events.ScenarioEditor;
import fairweather.ui.workspace.TrialFields;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The settings of the Probabilities screen. */
final class ProbabilitiesForm extends Form {
    private static final double SETTLING_HEIGHT = 150;

    private final ProbabilitiesViewModel model;
    private final Services services;

    ProbabilitiesForm(ProbabilitiesViewModel model, Services services) {
        this.model = model;
        this.services = services;
        ObservableValue<Boolean> working = services.preferences().presenting().not();
        Form window = when(working);
        window.heading("Window");
        window.add(
                "As of",
                "Show the forecast as it would have looked on a day, such as 2008-11-15. Every screen then sees only what had been published.",
                window.day(model.asOf()));
        window.add("From", "The first period of the prediction window.", window.period(model.from()));
        window.add("Periods", "The length of the window.", window.count(model.horizon()));
        heading("What is uncertain");
        for (Source source : Source.values()) {
            CheckBox box = check(
                    Wording.capitalised(source.description()) + " (" + source.letter() + ")", model.draws(source));
            add(Widgets.shownWhen(model.has(source), Widgets.withId("source-" + source.letter(), box)));
        }
        addEvents();
        addScenario();
        Form trials = when(working);
        trials.heading("Trials");
        TrialFields.addCountOrPrecision(trials, model.trials());
        Form rest = trials.more();
        TrialFields.addDraws(rest, model.trials(), model.forecast(), "Data, while they last");
        TrialFields.addReestimation(
                rest, model.settings().part(ProbabilitySettings::reestimation, ProbabilitySettings::withReestimation));
        ChartPane settling = Widgets.withId("settling", new ChartPane(services, model.settling()));
        Watch.value(working, small -> settling.setPrefHeight(small ? SETTLING_HEIGHT : 2 * SETTLING_HEIGHT));
        settling.setMinHeight(USE_PREF_SIZE);
        add(Widgets.shownWhen(model.hasEvents(), settling));
    }

    /** The buttons that change and remove an event. */
    static HBox eventTools(Node owner, ProbabilitiesViewModel model, Services services, Supplier<Event> event) {
        return new HBox(
                tool(
                        services,
                        "Change this event",
                        Feather.EDIT_2,
                        () -> EventBuilder.show(owner, model.build(Optional.of(event.get())), services)),
                tool(services, "Remove this event", Feather.X, () -> model.removeEvent(event.get())));
    }

    private Button tool(String name, Feather icon, Runnable action) {
        return tool(services, name, icon, action);
    }

    private static Button tool(Services services, String name, Feather icon, Runnable action) {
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
                                .map(event -> Widgets.row(
                                        new Label(model.nameOf(event)),
                                        Widgets.growing(new Region()),
                                        eventTools(this, model, services, () -> event)))
                                .toList()));
        // The cards have these buttons, but an event that stops the run has no card.
        add(Widgets.shownWhen(model.job().state().map(Job.State.FAILED::equals), list));
        TextField field = Widgets.withId("new-event", new TextField());
        field.setPromptText("Or type one: any(x > 7)");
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
