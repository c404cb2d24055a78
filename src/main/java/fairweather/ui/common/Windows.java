package fairweather.ui.common;

import javafx.animation.PauseTransition;
import javafx.stage.Stage;

/** Opens windows at the size that was meant. */
public final class Windows {
    private static final double LEAST_SHARE = 0.75;

    private Windows() {}

    /** Some X11 window managers lose the size of a new window but respect its minimum, so for a moment they are the same. */
    public static void show(Stage stage, double width, double height) {
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        stage.show();
        PauseTransition settling = new PauseTransition(javafx.util.Duration.seconds(1));
        settling.setOnFinished(event -> {
            // They lose its place too, which can leave the title bar off the screen.
            if (!stage.isMaximized() && !stage.isFullScreen() && stage.getX() <= 0 && stage.getY() <= 0) {
                stage.centerOnScreen();
            }
            stage.setMinWidth(LEAST_SHARE * width);
            stage.setMinHeight(LEAST_SHARE * height);
        });
        settling.play();
    }
}
