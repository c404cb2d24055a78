package fairweather.ui.events;

import fairweather.language.Operator;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** An event as a sentence of drop-downs, over a chart of when it happened in history. */
public final class EventBuilder {
    private static final List<Operator> COMPARISONS =
            List.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

    private EventBuilder() {}

    public static void show(Node owner, EventViewModel model, Services services) {
        Sheets.show(owner, services, "Event", () -> content(model, services), "Cancel", "Use this event", model::apply);
    }

    private static Region content(EventViewModel model, Services services) {
        DraftPane<Clause> pane = new DraftPane<>(model);
        HBox templates = Widgets.row(Widgets.label("Start from", "field-name"));
        for (Template template : Template.values()) {
            templates
                    .getChildren()
                    .add(Widgets.withId(
                            "template-" + Widgets.idOf(template.name()),
                            Widgets.link(template.title, () -> model.use(template))));
        }
        templates
                .getChildren()
                .add(Widgets.explained(
                        Widgets.withId(
                                "template-each-period", Widgets.link("A fall in each " + model.frequency.unit(), () -> {
                                    model.addFallInEachPeriod();
                                    Sheets.dismiss(templates);
                                })),
                        "Adds an event for each " + model.frequency.unit()
                                + " ahead, as the Survey of Professional Forecasters asks, and charts them together."));
        pane.add(templates);
        TextField label = pane.liveText(model.label());
        label.setPromptText("What charts and tables call it");
        pane.add("Label", "", label);
        pane.heading("The event happens if");
        pane.addRows("Add a condition", (line, index) -> clause(model, line, index));
        pane.add(
                "When",
                "A calendar year counts its published periods as they came out, and the forecast runs on to its end.",
                Widgets.withId("over", pane.choice(model.over(), model.spans(), model::label)));
        pane.add(
                "As text",
                "What goes in the model. You can change either this or the drop-downs.",
                pane.liveText(model.text()));
        ChartPane history = new ChartPane(services, model.history(services.tasks()));
        history.setMinHeight(270);
        pane.add(history);
        return pane;
    }

    private static List<Node> clause(EventViewModel model, Form form, int row) {
        Setting<Clause> clause = model.row(row);
        String unit = model.frequency.unit();
        ObservableValue<Boolean> counts = clause.value().map(own -> own.when().counts());
        Node link = DraftPane.sized(
                "Link",
                row,
                78,
                form.choice(
                        clause.part(Clause::link, Clause::withLink),
                        List.of(Clause.Link.values()),
                        one -> one.name().toLowerCase(Locale.ROOT)));
        link.setVisible(row > 0);
        return List.of(
                link,
                DraftPane.sized(
                        "Transform",
                        row,
                        180,
                        form.choice(
                                clause.part(Clause::transform, Clause::withTransform),
                                List.of(Transform.values()),
                                Transform::label)),
                DraftPane.sized(
                        "Series",
                        row,
                        150,
                        SeriesPicker.in(
                                form,
                                clause.part(Clause::series, Clause::withSeries),
                                model.variables(),
                                model::describe)),
                DraftPane.sized(
                        "Comparison",
                        row,
                        108,
                        form.choice(
                                clause.part(Clause::comparison, Clause::withComparison),
                                COMPARISONS,
                                EventBuilder::words)),
                DraftPane.sized("Level", row, 62, form.number(clause.part(Clause::level, Clause::withLevel))),
                DraftPane.sized(
                        "When",
                        row,
                        150,
                        form.choice(
                                clause.part(Clause::when, Clause::withWhen),
                                List.of(Clause.When.values()),
                                when -> when.label + (when.counts() || when == Clause.When.AVERAGE ? "" : " " + unit))),
                Widgets.shownWhen(
                        counts,
                        DraftPane.sized(
                                "How many", row, 62, form.count(clause.part(Clause::periods, Clause::withPeriods)))),
                Widgets.shownWhen(
                        counts,
                        DraftPane.sized(
                                "Consecutive",
                                row,
                                270,
                                form.choice(
                                        clause.part(Clause::run, Clause::withRun),
                                        List.of(Clause.Run.values()),
                                        run -> run.label(unit)))));
    }

    private static String words(Operator comparison) {
        return switch (comparison) {
            case LESS -> "is below";
            case AT_MOST -> "is at most";
            case GREATER -> "is above";
            default -> "is at least";
        };
    }
}
