package fairweather.ui.probabilities;

import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.report.briefing.Glossary;
import fairweather.report.present.EventWords;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SourceResult;
import fairweather.ui.common.Widgets;
import java.util.Iterator;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One event's probability in large type, with a bar for each set of sources. */
final class EventCard extends VBox {
    private final int index;
    private final Label title = Widgets.explained(Widgets.label("", "panel-title"), "The event");
    private final Label figure = Widgets.label("", "figure");
    private final Label margin = Widgets.explained(
            Widgets.label("", "footnote"),
            "How far the 95% interval reaches, in percentage points. It measures simulation error only, and shrinks with more trials.");
    private final Label definition =
            Widgets.withId("definition", Widgets.explained(Widgets.label("", "footnote", "definition"), "The event"));
    private final Label caveat = Widgets.withId("caveat", Widgets.paragraph("", "footnote", "caveat"));
    private final GridPane bars = new GridPane();

    EventCard(int index, Runnable choose) {
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setOnMouseClicked(event -> choose.run());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE || event.getCode() == KeyCode.ENTER) {
                choose.run();
            }
        });
        this.index = index;
        getStyleClass().addAll("panel", "event-card", "hue-" + index % 6);
        figure.setId("probability-" + index);
        VBox headline = new VBox(figure, margin);
        headline.setMinWidth(USE_PREF_SIZE);
        bars.setHgap(6);
        bars.setAlignment(Pos.CENTER_RIGHT);
        getChildren()
                .addAll(
                        title,
                        Widgets.row(headline, Widgets.growing(bars)),
                        definition,
                        Widgets.shownWhen(caveat.textProperty().isNotEmpty(), caveat));
        definition.setWrapText(true);
    }

    /** In place of the figure, while the threshold is being dragged. */
    void show(ThresholdViewModel.Preview preview) {
        figure.setText(percent(preview.probability()));
        margin.setText("at " + Decimals.exact(preview.moved().level()) + ", roughly");
        bars.setVisible(false);
    }

    void show(SimulationResult result, boolean chosen) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), chosen);
        bars.setVisible(true);
        Event event = result.forecast().events().get(index);
        Probability probability = result.fullest().probabilities().get(index);
        title.setText(event.label().equals(event.name()) ? event.name() + ": " + event.definition() : event.label());
        title.getTooltip().setText(event.definition());
        caveat.setText(String.join(" ", result.caveats(index)));
        definition.setText(result.forecast().windowOf(event).inYearsIfWhole().label() + ": "
                + EventWords.of(event, result.forecast().estimated()));
        definition.getTooltip().setText(definition.getText() + "\n" + event.definition());
        double half = 100 * probability.margin();
        figure.setText(percent(probability));
        setAccessibleText(title.getText() + ": " + (figure.getText() + " " + caveat.getText()).strip());
        margin.setText(
                probability.basis() == 0
                        ? "no trial counts"
                        : "± " + Decimals.fixed(half, Math.max(1, Decimals.placesToShow(half)))
                                + (result.isComplete() ? "" : ", partial"));
        if (bars.getRowCount() != result.bySources().size()) {
            bars.getChildren().clear();
            for (int row = 0; row < result.bySources().size(); row++) {
                ProgressBar bar = new ProgressBar();
                bar.setMaxWidth(Double.MAX_VALUE);
                GridPane.setHgrow(bar, Priority.ALWAYS);
                bars.addRow(
                        row,
                        Widgets.explained(Widgets.label("", "footnote", "bar-name"), Glossary.LETTERS),
                        bar,
                        Widgets.label("", "footnote", "bar-value"));
            }
        }
        Iterator<Node> cells = bars.getChildren().iterator();
        for (SourceResult one : result.bySources()) {
            Probability own = one.probabilities().get(index);
            ((Label) cells.next()).setText(one.sources().toString());
            ((ProgressBar) cells.next()).setProgress(own.basis() == 0 ? 0 : own.value());
            ((Label) cells.next()).setText(percent(own));
        }
    }

    private static String percent(Probability probability) {
        return probability.basis() == 0 ? "–" : Decimals.percent(probability.value(), 1);
    }
}
