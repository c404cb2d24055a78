package fairweather.ui.events;

import atlantafx.base.theme.Styles;
import fairweather.ui.common.Form;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The frame that the event builder and the scenario editor share: a label, rows of drop-downs, and the text. */
final class DraftPane<P> extends Form {
    private final Draft<P> draft;

    DraftPane(Draft<P> draft) {
        this.draft = draft;
        setPrefWidth(1110);
        getStyleClass().add("draft");
    }

    /** Rows are built anew only when their number changes, so that a control keeps the focus while it is used. */
    void addRows(String addition, BiFunction<Form, Integer, List<Node>> controls) {
        addRows(addition, controls, (line, index) -> {});
    }

    /** The last step may add more beneath a row's controls. */
    void addRows(String addition, BiFunction<Form, Integer, List<Node>> controls, ObjIntConsumer<Form> beneath) {
        VBox rows = new VBox(4);
        Watch.value(draft.rows().map(List::size), count -> {
            rows.getChildren().clear();
            for (int i = 0; i < count; i++) {
                int index = i;
                Form line = new Form();
                line.getStyleClass().add("inner");
                HBox row = Widgets.row(controls.apply(line, index).toArray(Node[]::new));
                row.setSpacing(5);
                Button remove = Widgets.iconButton("Remove this line", Feather.X, () -> draft.removeRow(index));
                remove.setVisible(count > 1);
                row.getChildren().addAll(Widgets.growing(new Region()), remove);
                line.add(row);
                beneath.accept(line, index);
                rows.getChildren().add(line);
            }
            rows.getChildren()
                    .add(
                            count == 0
                                    ? Widgets.label(
                                            "The drop-downs cannot say this, so change it in the text below.",
                                            Styles.TEXT_MUTED)
                                    : Widgets.withId("add-row", Widgets.link(addition, draft::addRow)));
        });
        add(rows);
    }

    static <C extends Control> C sized(String name, int row, double width, C control) {
        control.setId(Widgets.idOf(name) + "-" + row);
        control.setAccessibleText(name);
        control.setPrefWidth(width);
        return control;
    }
}
