package fairweather.ui.probabilities;

import atlantafx.base.theme.Styles;
import fairweather.report.present.Precedent;
import fairweather.report.present.Skill;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** One event's probability in large type, with its words and its record. */
final class EventCard extends StackPane {
    private final Label title = Widgets.paragraph("", "panel-title");
    private final Label figure = Widgets.label("", "figure");
    private final Label margin = Widgets.explained(
            Widgets.label("", "footnote", "margin"),
            "How far the 95% interval reaches, in percentage points. It measures simulation error only, and shrinks with more trials.");
    private final Label scenario = Widgets.withId("card-scenario", Widgets.label("", "scenario"));
    private final Label change = Widgets.withId("card-change", Widgets.label("", "scenario"));
    private final Label words = Widgets.withId("definition", Widgets.paragraph("", "words"));
    private final Label precedent = Widgets.withId("precedent", Widgets.paragraph("", "footnote"));
    private final Label skill = Widgets.withId("skill", Widgets.paragraph("", "footnote", "skill"));
    private final Label caveat = Widgets.withId("caveat", Widgets.paragraph("", "footnote", "caveat"));

    /** The tools show while the pointer or the focus is on the card. */
    EventCard(int index, Runnable choose, HBox tools) {
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setOnMouseClicked(event -> choose.run());
        setOnKeyPressed(event -> {
            if (isFocused() && (event.getCode() == KeyCode.SPACE || event.getCode() == KeyCode.ENTER)) {
                choose.run();
            }
        });
        setId("card-" + index);
        getStyleClass().addAll("panel", "event-card", "hue-" + index % 6);
        figure.setId("probability-" + index);
        figure.setMinWidth(USE_PREF_SIZE);
        change.setMinWidth(USE_PREF_SIZE);
        HBox underScenario = Widgets.shownWhen(scenario.textProperty().isNotEmpty(), new HBox(4, scenario, change));
        List.of(title, words, precedent, skill, caveat)
                .forEach(line -> Widgets.shownWhen(line.textProperty().isNotEmpty(), line));
        VBox name = new VBox(title, margin);
        name.setAlignment(Pos.CENTER_LEFT);
        tools.getStyleClass().add("card-tools");
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        tools.visibleProperty().bind(hoverProperty().or(focusWithinProperty()));
        setAlignment(tools, Pos.BOTTOM_RIGHT);
        getChildren()
                .addAll(
                        new VBox(
                                Widgets.row(figure, Widgets.growing(name)),
                                underScenario,
                                words,
                                precedent,
                                skill,
                                caveat),
                        tools);
    }

    void show(CardsViewModel.Card card, boolean chosen) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), chosen);
        title.setText(card.title());
        figure.setText(card.figure());
        margin.setText(card.margin());
        scenario.setText(
                card.scenario().isEmpty()
                        ? ""
                        : card.scenario() + (card.change().isEmpty() ? "" : ":"));
        change.setText(card.change());
        explain(
                words,
                Optional.of(card.words()),
                Optional.of("Event " + card.event().name() + " in the model's text"));
        explain(
                precedent,
                card.precedent().map(Precedent::brief),
                card.precedent().map(Precedent::sentence));
        explain(skill, card.skill().map(Skill::brief), card.skill().map(Skill::sentence));
        skill.pseudoClassStateChanged(
                Styles.STATE_WARNING, card.skill().filter(Skill::loses).isPresent());
        caveat.setText(card.caveat());
        setAccessibleText(Stream.of(title, figure, scenario, change, words, precedent, skill, caveat)
                .map(Label::getText)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". ")));
    }

    private static void explain(Label line, Optional<String> brief, Optional<String> explanation) {
        line.setText(brief.orElse(""));
        explanation
                .filter(text -> !text.equals(line.getAccessibleHelp()))
                .ifPresent(text -> Widgets.explained(line, text));
    }
}
