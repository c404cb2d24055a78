package fairweather.ui.workspace;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.files.project.ModelFile;
import fairweather.series.Dataset;
import java.util.List;
import java.util.Optional;

/**
 * How far the open model's text and data could be taken.
 *
 * @param problems why there are no estimates, if there are none
 */
public record Loaded(
        ModelFile file, Optional<Dataset> data, Optional<EstimatedModel> estimated, List<Diagnostic> problems) {}
