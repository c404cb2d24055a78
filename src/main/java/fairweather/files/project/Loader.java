package fairweather.files.project;

import fairweather.files.data.DataSource;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import java.util.List;
import java.util.Optional;

/**
 * Keeps released programs working.
 *
 * @deprecated moved to {@link fairweather.application.Loader}
 */
@Deprecated
public final class Loader {
    private final fairweather.application.Loader loader;

    public Loader(Optional<ModelFile> opened) {
        this.loader = new fairweather.application.Loader(opened);
    }

    public static Loaded load(Project project) {
        return fairweather.application.Loader.load(project);
    }

    public Loaded load(String text, List<DataSource> given, CancelSignal cancel) {
        return loader.load(text, given, cancel);
    }

    public Loaded load(String text, List<DataSource> given, ProgressListener<?> listener, CancelSignal cancel) {
        return loader.load(text, given, listener, cancel);
    }
}
