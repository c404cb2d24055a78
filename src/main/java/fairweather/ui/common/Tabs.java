package fairweather.ui.common;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;

/** Pages of results, with a row of tabs. Only the one on show is in the scene, so the others cost nothing. */
public final class Tabs extends BorderPane {
    private final HBox bar = Widgets.row();
    private final HBox tabs = new HBox(2);
    private final ToggleGroup group = new ToggleGroup();

    /** The tools go at the right end of the row. */
    public Tabs(Node... tools) {
        bar.getChildren().addAll(tabs, Widgets.growing(new Region()));
        bar.getChildren().addAll(tools);
        bar.getStyleClass().add("tab-bar");
        setTop(bar);
        setMinSize(0, 0);
    }

    /** The first one added is shown. Its own tools come and go with it. */
    public ToggleButton add(String title, Node page, Node... tools) {
        ToggleButton tab = new ToggleButton(title);
        if (tools.length > 0) {
            bar.getChildren().add(Widgets.shownWhen(tab.selectedProperty(), Widgets.row(tools)));
        }
        tab.setId("tab-" + Widgets.idOf(title));
        tab.setMinWidth(USE_PREF_SIZE);
        tab.setToggleGroup(group);
        tab.setOnAction(event -> tab.setSelected(true));
        Watch.value(tab.selectedProperty(), selected -> setCenter(selected ? page : getCenter()));
        tab.setSelected(tabs.getChildren().isEmpty());
        tabs.getChildren().add(tab);
        return tab;
    }

    /** The tab is there only while the condition holds. If it goes while on show, the first takes its place. */
    @API(status = API.Status.INTERNAL)
    public ToggleButton onlyWhile(ObservableValue<Boolean> condition, ToggleButton tab) {
        Watch.value(Widgets.shownWhen(condition, tab).visibleProperty(), visible -> {
            if (!visible && tab.isSelected()) {
                ((ToggleButton) tabs.getChildren().get(0)).setSelected(true);
            }
        });
        return tab;
    }
}
