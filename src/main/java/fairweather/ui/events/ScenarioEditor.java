package fairweather.ui.events;

import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A scenario as lines of drop-downs, with a grid for each path. */
public final class ScenarioEditor {
    private ScenarioEditor() {}

    public static void show(Node owner, ScenarioViewModel model, Services services) {
        Sheets.show(owner, services, "Scenario", () -> content(model), "Cancel", "Use this scenario", model::apply);
    }

    private static Region content(ScenarioViewModel model) {
        DraftPane<Move> pane = new DraftPane<>(model);
        TextField label = pane.liveText(model.label());
        label.setPromptText("What charts and tables call it");
        pane.add("Label", "", label);
        pane.heading("What changes");
        pane.addRows(
                "Add a change",
                (line, index) -> List.of(new VBox(4, move(model, line, index), grid(model.row(index), line, index))));
        pane.add(Widgets.paragraph(
                "Raising, holding or giving a path to an endogenous variable switches its equation off in those periods, and a rise is from its data. "
                        + "A shock is an add factor, in the units of the equation's left side.",
                "footnote"));
        pane.heading("As text");
        TextArea text = Widgets.withId("as-text", pane.live(new TextArea(), model.text()));
        text.setPrefRowCount(4);
        text.setAccessibleText("As text");
        pane.add(text);
        return pane;
    }

    private static Node move(ScenarioViewModel model, Form form, int row) {
        Setting<Move> move = model.row(row);
        Label preposition = new Label();
        preposition.textProperty().bind(move.value().map(own -> switch (own.action()) {
            case HOLD -> "at";
            case ADD -> "the amount";
            default -> "by";
        }));
        ObservableValue<Boolean> single = move.value().map(own -> own.action() != Move.Action.PATH);
        return Widgets.row(
                DraftPane.sized(
                        "Action",
                        row,
                        180,
                        form.choice(
                                move.part(Move::action, (old, action) -> model.changed(old, action, old.variable())),
                                List.of(Move.Action.values()),
                                action -> action.label)),
                DraftPane.sized(
                        "Variable",
                        row,
                        240,
                        SeriesPicker.in(
                                form,
                                move.part(
                                        Move::variable, (old, variable) -> model.changed(old, old.action(), variable)),
                                model.variables(),
                                model::describe)),
                Widgets.shownWhen(single, preposition),
                Widgets.shownWhen(
                        single,
                        DraftPane.sized(
                                "Value",
                                row,
                                84,
                                form.number(move.part(
                                        own -> own.values().get(0), (old, value) -> old.withValues(List.of(value)))))),
                Widgets.shownWhen(move.value().map(own -> own.action() == Move.Action.SCALE), new Label("percent")),
                new Label("from"),
                DraftPane.sized(
                        "First period",
                        row,
                        104,
                        form.period(move.part(own -> own.span().first(), Move::startingIn))),
                new Label("to"),
                DraftPane.sized(
                        "Last period",
                        row,
                        104,
                        form.period(move.part(own -> own.span().last(), Move::endingIn))));
    }

    /** Pasting a row or a column of cells into any field fills the fields from there on. */
    private static Node grid(Setting<Move> move, Form form, int row) {
        FlowPane grid = new FlowPane(5, 4);
        grid.setPrefWrapLength(900);
        Watch.value(
                move.value()
                        .map(own ->
                                own.action() == Move.Action.PATH ? own.span().periods() : List.<Period>of()),
                periods -> {
                    grid.getChildren().clear();
                    for (Period period : periods) {
                        int step = period.since(periods.get(0));
                        Setting<Double> value = move.part(
                                own -> own.values()
                                        .get(Math.min(step, own.values().size() - 1)),
                                (old, typed) ->
                                        step < old.values().size() ? old.pasting(step, Decimals.exact(typed)) : old);
                        TextField field = DraftPane.sized("Value in " + period, row, 76, form.number(value));
                        Runnable paste = form.guarded(() -> move.set(move.get()
                                .pasting(
                                        step,
                                        Objects.requireNonNullElse(
                                                Clipboard.getSystemClipboard().getString(), ""))));
                        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                            if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
                                event.consume();
                                paste.run();
                            }
                        });
                        grid.getChildren()
                                .add(new VBox(
                                        Widgets.label(period.toString(), "footnote"),
                                        Widgets.explained(
                                                field, "Paste a row or column of cells here to fill the path.")));
                    }
                });
        return Widgets.shownWhen(move.value().map(own -> own.action() == Move.Action.PATH), grid);
    }
}
