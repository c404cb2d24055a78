package fairweather.ui.events;

import fairweather.language.Departure;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A scenario as lines of drop-downs, with its values in a grid beside a chart. */
public final class ScenarioEditor {
    private static final String ANY = "any equation's errors";

    private ScenarioEditor() {}

    public static void show(Node owner, ScenarioViewModel model, Services services) {
        Sheets.show(
                owner,
                services,
                "Scenario",
                () -> content(model, services),
                "Cancel",
                "Use this scenario",
                model::apply);
    }

    private static Region content(ScenarioViewModel model, Services services) {
        model.startPreview(services.tasks());
        DraftPane<Move> pane = new DraftPane<>(model);
        TextField label = pane.liveText(model.label());
        label.setPromptText("What charts and tables call it");
        pane.add("Label", "", label);
        pane.addRows(
                "Add a change",
                (line, index) -> move(model, line, index),
                (line, index) -> explain(model, line, index));
        ObjectProperty<Runnable> edit = new SimpleObjectProperty<>(() -> {});
        Runnable guarded = pane.guarded(() -> edit.get().run());
        ScenarioGrid grid = new ScenarioGrid(model, action -> {
            edit.set(action);
            guarded.run();
        });
        Watch.value(model.rows(), moves -> grid.setPrefHeight(ScenarioGrid.heightFor(moves.size())));
        grid.setMinHeight(Region.USE_PREF_SIZE);
        TextArea text = Widgets.withId("as-text", pane.live(new TextArea(), model.text()));
        text.setPrefRowCount(3);
        text.setAccessibleText("As text");
        ChartPane chart = new ChartPane(services, model.chart());
        chart.setMinHeight(210);
        pane.add(new VBox(
                2, grid, Widgets.label("Type or paste values. An empty cell is left to the model.", "footnote")));
        if (model.looksAhead()) {
            pane.add(Widgets.explained(
                    pane.check("Announced in advance", model.announced()),
                    "Otherwise each period's change is a surprise."));
        } else if (!model.controls().isEmpty()) {
            pane.add(objective(model));
        }
        pane.add(Widgets.columns(
                List.of(45, 55),
                new VBox(6, Widgets.label("As text", "form-heading"), Widgets.growing(text)),
                new VBox(4, SeriesPicker.above("Charted series", model.charted()), Widgets.growing(chart))));
        pane.add(new NoticeList(model.notices()));
        return pane;
    }

    /** A link, until it is asked for. */
    private static Node objective(ScenarioViewModel model) {
        Setting<Objective> objective = model.objective();
        BooleanProperty open = new SimpleBooleanProperty();
        Watch.value(objective.value(), own -> open.set(open.get() || !own.equals(Objective.NONE)));
        Form form = new Form();
        form.getStyleClass().add("inner");
        TextField loss = Widgets.withId(
                "loss",
                form.liveText(objective.part(Objective::loss, (old, text) -> new Objective(text, old.controls()))));
        loss.setPromptText("A loss for each period, such as (growth(y) - 3)^2 + 0.1*diff(g)^2");
        loss.setAccessibleText("Loss");
        Setting<String> chosen = objective.part(
                own -> own.controls().isEmpty() ? "no series yet" : String.join(", ", own.controls()) + " ",
                (old, name) -> model.controls().contains(name) ? old.toggling(name) : old);
        form.add(Widgets.row(
                new Label("Minimise the sum of"),
                Widgets.growing(loss),
                new Label("by choosing"),
                Widgets.explained(
                        Widgets.sized(
                                "Controls",
                                240,
                                SeriesPicker.in(
                                        form,
                                        chosen,
                                        chosen.value().map(own -> with(own, model.controls())),
                                        model::describe)),
                        "Pick a series to add it, and again to take it away.")));
        return new VBox(
                Widgets.shownWhen(
                        open.not(),
                        Widgets.withId("minimise", Widgets.link("Let the model choose a path…", () -> open.set(true)))),
                Widgets.shownWhen(open, form));
    }

    /** What the row's action means, and the quickest way to fill it. */
    private static void explain(ScenarioViewModel model, Form line, int row) {
        Label meaning = Widgets.withId("meaning-" + row, Widgets.label("", "footnote"));
        Watch.value(model.row(row).value(), move -> meaning.setText(move.action().explanation));
        line.add(Widgets.row(
                meaning,
                Widgets.growing(new Region()),
                Widgets.withId(
                        "hold-" + row,
                        Widgets.link("Hold at today's value", line.guarded(() -> model.holdAtLastActual(row))))));
    }

    private static List<Node> move(ScenarioViewModel model, Form form, int row) {
        Setting<Move> move = model.row(row);
        ObservableValue<Boolean> assumed = move.value().map(own -> own.action() == Move.Action.ASSUME);
        Setting<String> using = move.part(
                own -> own.using().isEmpty() ? ANY : String.join(", ", own.using()),
                (old, name) -> old.withUsing(name.equals(ANY) ? List.of() : List.of(name.split(", ", -1))));
        List<String> subjects = model.subjects();
        return List.of(
                DraftPane.sized(
                        "Action",
                        row,
                        170,
                        form.choice(
                                move.part(Move::action, model::withAction),
                                List.of(Move.Action.values()),
                                action -> action.label)),
                DraftPane.sized(
                        "Variable",
                        row,
                        240,
                        SeriesPicker.in(
                                form,
                                move.part(Move::subject, model::withSubject),
                                move.value().map(own -> with(own.subject(), subjects)),
                                model::describe)),
                Widgets.shownWhen(
                        move.value().map(own -> !own.action().shocks()),
                        DraftPane.sized(
                                "Unit",
                                row,
                                205,
                                form.choice(
                                        move.part(Move::unit, model::withUnit),
                                        List.of(Departure.Unit.values()),
                                        unit -> switch (unit) {
                                            case LEVEL -> "at these values";
                                            case POINTS -> "points above its baseline";
                                            case PERCENT -> "percent above its baseline";
                                        }))),
                Widgets.shownWhen(assumed, new Label("by moving")),
                Widgets.shownWhen(
                        assumed,
                        DraftPane.sized(
                                "Using",
                                row,
                                220,
                                SeriesPicker.in(
                                        form,
                                        using,
                                        using.value().map(own -> with(own, with(ANY, model.levers()))),
                                        model::describe))));
    }

    /** The text may hold what the list does not offer. */
    private static List<String> with(String chosen, List<String> choices) {
        return choices.contains(chosen)
                ? choices
                : Stream.concat(Stream.of(chosen), choices.stream()).toList();
    }
}
