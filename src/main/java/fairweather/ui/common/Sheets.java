package fairweather.ui.common;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** Dialogs that slide over the window rather than open another, so that they keep its theme and stay with it. */
public final class Sheets {
    private static final double QUESTION_WIDTH = 620;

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
        Optional<Banner.Message> before = services.banner().message().getValue();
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
                // What the dialog refused no longer applies once it has gone.
                () -> services.banner()
                        .message()
                        .getValue()
                        .filter(now -> !before.equals(Optional.of(now))
                                && now.notices().stream().anyMatch(Diagnostic::isError))
                        .ifPresent(unused -> services.banner().dismiss()));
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
        open(owner, title, builder, dismissal, close -> List.of(button.apply(close)), closed);
    }

    /** Waits for one of the answers, the first being the default. Empty if the user cancels. */
    @API(status = API.Status.INTERNAL)
    public static Optional<String> ask(Node owner, String question, String detail, List<String> answers) {
        List<String> given = new ArrayList<>();
        Object loop = new Object();
        open(
                owner,
                question,
                () -> {
                    Label text = Widgets.paragraph(detail);
                    text.setPrefWidth(QUESTION_WIDTH);
                    return text;
                },
                "Cancel",
                close -> answers.stream()
                        .map(answer -> {
                            Button button = Widgets.withId("answer-" + Widgets.idOf(answer), new Button(answer));
                            button.setMnemonicParsing(false);
                            button.getStyleClass()
                                    .addAll(answer.equals(answers.get(0)) ? List.of(Styles.ACCENT) : List.of());
                            button.setOnAction(event -> {
                                given.add(answer);
                                close.run();
                            });
                            return button;
                        })
                        .toList(),
                () -> Platform.exitNestedEventLoop(loop, loop));
        Platform.enterNestedEventLoop(loop);
        return given.stream().findFirst();
    }

    /** The first of the buttons is the main one, and stands last. */
    private static void open(
            Node owner,
            String title,
            Supplier<Region> builder,
            String dismissal,
            Function<Runnable, List<Button>> buttons,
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
        List<Button> actions = listeners.collect(() -> buttons.apply(close));
        Button confirm = actions.get(0);
        FlowPane footer = new FlowPane(8, 8, Widgets.withId("dismiss", Widgets.button(dismissal, Feather.X, close)));
        actions.forEach(action -> footer.getChildren().add(1, action));
        footer.setAlignment(Pos.CENTER_RIGHT);
        footer.setPrefWrapLength(QUESTION_WIDTH);
        ScrollPane body = Widgets.scrolling(content);
        body.setPrefViewportWidth(content.getPrefWidth());
        VBox sheet = new VBox(10, Widgets.label(title, "sheet-title"), Widgets.growing(body), footer);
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
