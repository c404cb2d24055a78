package fairweather.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import fairweather.report.Typeface;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/** Starts the window. */
public final class WorkbenchApplication extends Application {
    /** Held, since a logger that is collected forgets its level. JavaFX warns when it is on the class path. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final double WIDTH = 1280;
    private static final double HEIGHT = 800;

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
        MainViewModel model =
                show(stage, new Services(TaskRunner.forWindow(), new WindowDialogs(stage), new Preferences()));
        getParameters().getRaw().forEach(model.start::openNamed);
    }

    static MainViewModel show(Stage stage, Services services) {
        for (Typeface typeface : Typeface.values()) {
            Font.loadFont(typeface.open(), 12);
        }
        MainViewModel model = new MainViewModel(services);
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
        Scene scene =
                new Scene(new MainView(model), Math.min(WIDTH, room.getWidth()), Math.min(HEIGHT, room.getHeight()));
        scene.getStylesheets()
                .add(requireNonNull(WorkbenchApplication.class.getResource("workbench.css"))
                        .toExternalForm());
        Watch.value(services.preferences().dark(), dark -> {
            setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
        });
        stage.setScene(scene);
        stage.setTitle("Fairweather");
        stage.setOnHidden(event -> model.close());
        stage.show();
        return model;
    }
}
