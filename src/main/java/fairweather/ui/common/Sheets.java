package fairweather.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** Dialogs that slide over the window rather than open another, so that they keep its theme and stay with it. */
public final class Sheets {
    private Sheets() {}

    /** Shows content that is already built. Whatever that watches stays watched after the dialog has closed. */
    public static void show(Node owner, Services services, String title, Region content, String verb, Runnable action) {
        show(owner, services, title, () -> content, "Cancel", verb, action);
    }

    /**
     * Builds and shows a dialog. Closing it removes the listeners that were added to build it.
     *
     * @param dismissal what the button says that closes it without the action
     * @param action may refuse, which shows its reason and keeps the dialog open
     */
    public static void show(
            Node owner,
            Services services,
            String title,
            Supplier<Region> builder,
            String dismissal,
            String verb,
            Runnable action) {
        show(
                owner,
                title,
                builder,
                dismissal,
                close -> Widgets.withId(
                        "confirm",
                        Widgets.button(
                                verb,
                                Feather.CHECK,
                                () -> {
                                    if (services.banner().attempt(action)) {
                                        close.run();
                                    }
                                },
                                Styles.ACCENT)),
                () -> {});
    }

    /** A dialog with a main button of its own, which is given the means to close it. The last step runs however it closes. */
    @API(status = API.Status.INTERNAL)
    public static void show(
            Node owner,
            String title,
            Supplier<Region> builder,
            String dismissal,
            Function<Runnable, Button> button,
            Runnable closed) {
        StackPane layers = (StackPane) owner.getScene().getRoot();
        // The banner stays on top, and the layer beneath it may be another dialog.
        int top = layers.getChildren().size() - 1;
        Node window = layers.getChildren().get(top - 1);
        ListenerScope listeners = new ListenerScope();
        Region content = listeners.collect(builder);
        Node focused = owner.getScene().getFocusOwner();
        StackPane veil = new StackPane();
        Runnable close = () -> {
            listeners.close();
            closed.run();
            layers.getChildren().remove(veil);
            window.setDisable(false);
            Objects.requireNonNullElse(focused, window).requestFocus();
        };
        Button confirm = listeners.collect(() -> button.apply(close));
        ScrollPane body = Widgets.scrolling(content);
        body.setPrefViewportWidth(content.getPrefWidth());
        VBox sheet = new VBox(
                10,
                Widgets.label(title, "sheet-title"),
                Widgets.growing(body),
                Widgets.row(
                        Widgets.growing(new Region()),
                        Widgets.withId("dismiss", Widgets.button(dismissal, Feather.X, close)),
                        confirm));
        sheet.getStyleClass().add("sheet");
        sheet.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        content.heightProperty()
                .addListener(unused ->
                        body.setPrefViewportHeight(Math.min(content.getHeight() + 2, layers.getHeight() - 150)));
        veil.getChildren().add(sheet);
        veil.getStyleClass().add("veil");
        closeOnEscape(veil, close);
        layers.getChildren().add(top, veil);
        // Or the keyboard could still reach the controls behind.
        window.setDisable(true);
        veil.applyCss();
        Optional.ofNullable(confirm.isDisabled() ? content.lookup(".text-field") : confirm)
                .ifPresent(Node::requestFocus);
    }

    /** Closes the dialog that holds this node, without its action. */
    public static void dismiss(Node inside) {
        Node sheet = inside;
        while (!sheet.getStyleClass().contains("sheet")) {
            sheet = sheet.getParent();
        }
        ((Button) sheet.lookup("#dismiss")).fire();
    }

    private static void closeOnEscape(Node veil, Runnable close) {
        EventHandler<KeyEvent> escape = event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            }
        };
        veil.setOnKeyPressed(escape);
        // A list or a table swallows Escape even when it has no edit to cancel.
        veil.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if ((event.getTarget() instanceof ListView<?> list && !list.isEditable())
                    || (event.getTarget() instanceof TableView<?> table && !table.isEditable())) {
                escape.handle(event);
            }
        });
    }
}
