package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.files.project.Loaded;
import fairweather.language.Model;
import fairweather.language.Shown;
import fairweather.series.Dataset;
import java.util.Optional;
import org.apiguardian.api.API;

/** Series as every picker lists them, with the model's description of each, or else the label in its data file. */
@API(status = INTERNAL)
public final class SeriesEntries {
    private SeriesEntries() {}

    public static String of(String name, EstimatedModel estimated) {
        return of(
                name,
                Optional.of(estimated.model()),
                Optional.of(estimated.history().data()));
    }

    public static String of(String name, Workspace workspace) {
        return of(
                name,
                workspace.latest().flatMap(Loaded::model),
                workspace.latest().flatMap(Loaded::data));
    }

    public static String of(Shown shown) {
        return entry(shown.text(), shown.label());
    }

    private static String of(String name, Optional<Model> model, Optional<Dataset> data) {
        return entry(
                name,
                model.flatMap(own -> own.description(name))
                        .or(() -> data.map(own -> own.label(name)))
                        .orElse(""));
    }

    /** "lur: Unemployment rate", or just the name if the label adds nothing. */
    private static String entry(String name, String label) {
        return label.isBlank() || label.equalsIgnoreCase(name) ? name : name + ": " + label;
    }
}
