package fairweather.ui.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fairweather.ui.common.Widgets;
import fairweather.ui.common.Windows;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Shows the pages of {@code docs}, which are bundled. It needs no browser and no network. */
public final class ManualWindow {
    private static final double WIDTH = 1060;
    private static final double SETTLING_MILLIS = 300;
    private static final String FOLDER = "/fairweather/manual/";
    private static final String CONTENTS = "README.md";

    private final Stage stage = new Stage();
    private final ScrollPane page = Widgets.scrolling(new VBox());
    private final Consumer<String> browser;

    private ManualWindow(Window owner, Consumer<String> browser) {
        this.browser = browser;
        VBox navigation = new VBox();
        navigation.getStyleClass().add("navigation");
        Matcher link = Pattern.compile("\\[([^]]+)]\\(([\\w-]+\\.md)\\)").matcher(read(CONTENTS));
        while (link.find()) {
            String target = link.group(2);
            navigation
                    .getChildren()
                    .add(Widgets.withId(
                            "manual-" + target.replace(".md", ""), Widgets.link(link.group(1), () -> follow(target))));
        }
        Scene scene = new Scene(new BorderPane(page, null, null, null, Widgets.scrolling(navigation)));
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        scene.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setScene(scene);
        stage.setTitle("Fairweather manual");
        stage.initOwner(owner);
    }

    /** The name may end in a heading, as in {@code workbench#data}. The last argument is given each link that leads outside the manual. */
    public static void show(Window owner, String name, Consumer<String> browser) {
        ManualWindow window = new ManualWindow(owner, browser);

        // Or the first link would take the focus, and scroll the page to itself.
        window.page.requestFocus();
        double width = Math.min(WIDTH, owner.getWidth());
        double height = 0.85 * owner.getHeight();
        window.stage.setX(owner.getX() + (owner.getWidth() - width) / 2);
        window.stage.setY(owner.getY() + (owner.getHeight() - height) / 2);
        Windows.show(window.stage, width, height);
        // A heading can be scrolled to only once the window has its size.
        String target = name.replaceFirst("#|$", ".md$0");
        window.follow(target);
        PauseTransition settling = new PauseTransition(javafx.util.Duration.millis(SETTLING_MILLIS));
        settling.setOnFinished(event -> Platform.runLater(() -> window.scrollTo(target)));
        settling.play();
    }

    private static URL resource(String name) {
        // The one page outside the folder lies with the samples that it describes.
        String path = name.startsWith("../sample-data/") ? "/fairweather/samples/" + CONTENTS : FOLDER + name;
        return requireNonNull(ManualWindow.class.getResource(path), name);
    }

    private static String read(String name) {
        try (InputStream stream = resource(name).openStream()) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private void follow(String target) {
        if (target.startsWith("https://")) {
            browser.accept(target);
            return;
        }
        String[] parts = target.split("#", -1);
        if (!parts[0].isEmpty()) {
            page.setContent(new MarkdownView(
                    read(parts[0]),
                    this::follow,
                    image -> new Image(resource(image).toExternalForm())));
        }
        scrollTo(target);
    }

    private void scrollTo(String target) {
        String[] parts = target.split("#", -1);
        page.applyCss();
        page.layout();
        Node heading = parts.length > 1 ? page.getContent().lookup("#" + parts[1]) : null;
        double hidden = page.getContent().getLayoutBounds().getHeight()
                - page.getViewportBounds().getHeight();
        page.setVvalue(heading == null || hidden <= 0 ? 0 : heading.getLayoutY() / hidden);
    }
}
