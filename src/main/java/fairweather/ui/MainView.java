package fairweather.ui;

import atlantafx.base.theme.Styles;
import fairweather.files.Location;
import fairweather.ui.builder.Builders;
import fairweather.ui.common.Banner;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The window's frame: menus, navigation, and the screen on show, which is built when first wanted. */
final class MainView extends StackPane {
    private static final double NOTE_SECONDS = 4;

    private final MainViewModel model;
    private final Map<Screen, Node> screens = new EnumMap<>(Screen.class);

    MainView(MainViewModel model) {
        this.model = model;
        Label caption = Widgets.label("", "caption");
        caption.textProperty().bind(model.caption());
        HBox top = Widgets.row(Widgets.growing(Menus.create(model)), caption);
        top.getStyleClass().add("top-bar");
        BorderPane frame = new BorderPane();
        frame.getStyleClass().add("frame");
        frame.setTop(Widgets.unlessPresenting(model.services, top));
        frame.setLeft(Widgets.unlessPresenting(model.services, navigation()));
        Watch.value(
                model.screen, screen -> frame.setCenter(screens.computeIfAbsent(screen, shown -> shown.build(model))));
        getChildren().addAll(frame, banner(model.services.banner()));
        Builders.serve(frame, model.workspace, model.opening, model.services);

        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !frame.isDisabled()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<Location> files = event.getDragboard().getFiles().stream()
                    .map(file -> Location.of(file.toPath()))
                    .toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> model.opening.open(files));
        });
    }

    private Node navigation() {
        VBox list = new VBox();
        list.getStyleClass().add("navigation");
        for (Screen screen : Screen.values()) {
            Button button = Widgets.button(screen.title(), screen.icon(), () -> model.screen.set(screen));
            button.setId("go-" + Widgets.idOf(screen.title()));
            button.setMaxWidth(Double.MAX_VALUE);
            Watch.value(
                    model.screen,
                    shown -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), shown == screen));
            list.getChildren().add(button);
        }
        return list;
    }

    private static Node banner(Banner banner) {
        ObservableValue<Optional<Banner.Message>> message = banner.message();
        Button offer = Widgets.withId(
                "offer",
                Widgets.button(
                        "",
                        Feather.ARROW_RIGHT,
                        () -> message.getValue().flatMap(Banner.Message::offer).ifPresent(taken -> {
                            banner.dismiss();
                            taken.action().run();
                        }),
                        Styles.ACCENT));
        offer.textProperty()
                .bind(message.map(shown -> shown.flatMap(Banner.Message::offer)
                        .map(Banner.Offer::label)
                        .orElse("")));
        HBox row = Widgets.row(
                new NoticeList(
                        message.map(shown -> shown.map(Banner.Message::notices).orElse(List.of()))),
                Widgets.shownWhen(offer.textProperty().isNotEmpty(), offer),
                Widgets.iconButton("Dismiss", Feather.X, banner::dismiss));
        row.getStyleClass().add("banner");
        row.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(row, Pos.BOTTOM_CENTER);
        setMargin(row, new Insets(40));
        PauseTransition timer = new PauseTransition(javafx.util.Duration.seconds(NOTE_SECONDS));
        timer.setOnFinished(
                event -> message.getValue().filter(Banner.Message::isPassing).ifPresent(unused -> banner.dismiss()));
        Watch.changes(timer::playFromStart, message);
        return Widgets.shownWhen(message.map(Optional::isPresent), row);
    }
}
