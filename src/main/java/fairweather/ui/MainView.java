package fairweather.ui;

import fairweather.files.Location;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.probabilities.ProbabilitiesView;
import fairweather.ui.start.StartView;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The window's frame: menus, navigation, and the screen on show, which is built when first wanted. */
final class MainView extends BorderPane {
    private final MainViewModel model;
    private final Map<Screen, Node> screens = new EnumMap<>(Screen.class);

    MainView(MainViewModel model) {
        this.model = model;
        Label caption = Widgets.label("", "caption");
        caption.textProperty().bind(model.caption());
        HBox top = Widgets.row(Widgets.growing(Menus.create(model)), caption);
        top.getStyleClass().add("top-bar");
        setTop(new VBox(top, new NoticeList(model.start.problems())));
        setLeft(navigation());
        Watch.value(model.screen, screen -> setCenter(screens.computeIfAbsent(screen, this::build)));
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<Location> files = event.getDragboard().getFiles().stream()
                    .map(file -> Location.of(file.toPath()))
                    .toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> model.start.open(files));
        });
    }

    private Node build(Screen screen) {
        return switch (screen) {
            case START -> StartView.create(model.start);
            case PROBABILITIES -> ProbabilitiesView.create(model.probabilities, model.services);
        };
    }

    private Node navigation() {
        VBox list = new VBox();
        list.getStyleClass().add("navigation");
        for (Screen screen : Screen.values()) {
            Button button = Widgets.button(screen.title(), screen.icon(), () -> model.screen.set(screen));
            button.setId("go-" + screen.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            button.setMaxWidth(Double.MAX_VALUE);
            Watch.value(
                    model.screen,
                    shown -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), shown == screen));
            list.getChildren().add(button);
        }
        return list;
    }
}
