package fairweather.ui;

import com.sun.glass.ui.Application;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** macOS hands over a double-clicked file by an event, perhaps before there is a window. JavaFX has no public way to hear it. */
final class OpenedFiles extends Application.EventHandler {
    private final Application.@Nullable EventHandler usual;
    private final List<String> waiting = new ArrayList<>();
    private Consumer<String> opener = waiting::add;

    OpenedFiles(Application.@Nullable EventHandler usual) {
        this.usual = usual;
    }

    /** On the JavaFX thread. Other systems give such files as arguments. */
    static OpenedFiles listen() {
        Application glass = Application.GetApplication();
        OpenedFiles files = new OpenedFiles(glass.getEventHandler());
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            glass.setEventHandler(files);
        }
        return files;
    }

    void openWith(Consumer<String> window) {
        opener = window;
        waiting.forEach(window);
        waiting.clear();
    }

    /** The name of the main class may come as if it were a file. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Arrays.stream(files).filter(name -> new File(name).exists()).forEach(opener);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        if (usual != null) {
            usual.handleQuitAction(application, time);
        }
    }
}
