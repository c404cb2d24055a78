package fairweather.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import fairweather.report.Typeface;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Windows;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/** Starts the window. */
public final class WorkbenchApplication extends Application {
    /** Held, since a logger that is collected forgets its level. JavaFX warns when it is on the class path. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final double TICK_SECONDS = 2;
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 800;
    private static final double TITLE_BAR = 40;

    private final Optional<OpenedFiles> opened =
            Platform.isFxApplicationThread() ? Optional.of(OpenedFiles.listen()) : Optional.empty();

    /** Returns when the window closes, or at once with false if there is no display. */
    public static boolean open(String... arguments) {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            launch(WorkbenchApplication.class, arguments);
            return true;
        } catch (UnsupportedOperationException noDisplay) {
            return false;
        }
    }

    @Override
    public void start(Stage stage) {
        // Charts are drawn into images, and AWT must not start a second window system for that.
        System.setProperty("java.awt.headless", "true");
        Preferences preferences = new Preferences(Path.of(System.getProperty("user.home"), ".fairweather"));
        Services services = new Services(TaskRunner.forWindow(), new WindowDialogs(stage), preferences);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            JAVAFX_LOG.log(Level.SEVERE, "Unexpected failure", failure);
            Platform.runLater(() -> services.banner().report(failure));
        });
        preferences.keepInFile(services.banner());
        MainViewModel model = show(stage, services);
        getParameters().getRaw().forEach(model.opening::openNamed);
        opened.ifPresent(files -> files.openWith(name -> {
            if (!getParameters().getRaw().contains(name)) {
                model.opening.openNamed(name);
            }
        }));
        model.opening.offerRecovery();
    }

    static MainViewModel show(Stage stage, Services services) {
        for (Typeface typeface : Typeface.values()) {
            Font.loadFont(typeface.open(), 12);
        }
        MainViewModel model = new MainViewModel(services);
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(new MainView(model));
        stage.setMaximized(room.getWidth() <= WIDTH || room.getHeight() <= HEIGHT);
        scene.getStylesheets()
                .add(requireNonNull(WorkbenchApplication.class.getResource("workbench.css"))
                        .toExternalForm());
        Watch.value(services.preferences().dark(), dark -> {
            setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
        });
        stage.setScene(scene);
        Watch.value(model.title(), stage::setTitle);
        stage.getIcons()
                .setAll(new Image(requireNonNull(
                        WorkbenchApplication.class.getResourceAsStream("/fairweather/assets/fairweather.png"))));
        present(stage, services.preferences().presenting());
        Timeline clock =
                new Timeline(new KeyFrame(javafx.util.Duration.seconds(TICK_SECONDS), event -> model.saving.tick()));
        clock.setCycleCount(Timeline.INDEFINITE);
        clock.play();
        stage.setOnCloseRequest(event -> {
            if (!model.saving.mayClose()) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> {
            clock.stop();
            model.close();
        });
        Windows.show(stage, Math.min(WIDTH, room.getWidth()), Math.min(HEIGHT, room.getHeight() - TITLE_BAR));
        return model;
    }

    /** Escape leaves the full screen, and with it the presentation. */
    private static void present(Stage stage, BooleanProperty presenting) {
        Parent root = stage.getScene().getRoot();
        // JavaFX's own key would also act on the Escape that closes a dialog or a list.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.getScene().setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                presenting.set(false);
            }
        });
        stage.setFullScreenExitHint("F5 runs again, Ctrl+1 to Ctrl+6 change the page, and Esc ends the presentation.");
        Watch.changes(
                () -> {
                    root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting.get());
                    stage.setFullScreen(presenting.get());
                },
                presenting);
        Watch.value(stage.fullScreenProperty(), full -> presenting.set(full && presenting.get()));
    }
}
