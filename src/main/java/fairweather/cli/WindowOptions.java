package fairweather.cli;

import fairweather.language.Model;
import fairweather.series.Period;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The window, and what is shown of it. */
class WindowOptions {
    @Option(
            names = "--from",
            paramLabel = "PERIOD",
            description = "The window's first period. Default: the model's window, or just after the data.")
    @Nullable
    Period from;

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description = "The window's length. Default: the model's window, or 5.")
    @Nullable
    Integer horizon;

    @Option(
            names = "--show",
            paramLabel = "EXPR",
            description = "A series to tabulate, in place of the model's; may be repeated.")
    List<String> shown = new ArrayList<>();

    ForecastSettings settings() {
        ForecastSettings started = from == null ? ForecastSettings.DEFAULT : ForecastSettings.DEFAULT.withFrom(from);
        return horizon == null ? started : started.withHorizon(horizon);
    }

    Model applyTo(Model model) {
        return shown.isEmpty()
                ? model
                : model.showing(shown.stream()
                        .map(text -> model.parseShown("--show", text))
                        .toList());
    }
}
