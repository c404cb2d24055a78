package fairweather.cli;

import fairweather.diagnostics.BadInputException;
import fairweather.files.project.Loaded;
import fairweather.language.Model;
import fairweather.simulation.ErrorDistribution;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How trials are drawn, and the events that they are searched for. */
final class TrialOptions {
    @Option(
            names = "--event",
            paramLabel = "NAME=CONDITION",
            description = "An event to add, or to replace the model's of that name; may be repeated.")
    List<String> events = new ArrayList<>();

    @Option(
            names = "--sources",
            paramLabel = "SETS",
            description =
                    "What to draw: u errors, c coefficients, e exogenous series. Default: u,uc,uce; in a backtest, uc,uce.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Trials for each set of sources. Default: 100000; in a backtest, 10000.")
    @Nullable
    Integer trials;

    @Option(
            names = "--precision",
            paramLabel = "POINTS",
            description =
                    "In place of --trials: go on until every probability is within so many percentage points, such as 0.1.")
    @Nullable
    Double precision;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same digits. Default: ${DEFAULT-VALUE}.")
    long seed = TrialSettings.DEFAULT.seed();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = TrialSettings.DEFAULT.threads();

    @Option(
            names = "--errors",
            paramLabel = "KIND",
            description =
                    "normal, historical or student:DF. Default: normal, unless the model says `errors historical`.")
    @Nullable
    ErrorDistribution errors;

    @Option(
            names = "--exogenous-diagonal",
            description = "Draw the exogenous series' errors independently of each other.")
    boolean diagonal;

    @Option(
            names = "--reject-explosive",
            description = "Draw the coefficients again whenever they would make the model explosive.")
    boolean rejectExplosive;

    TrialSettings settings(TrialSettings defaults) {
        if (precision != null && (trials != null || precision == 0)) {
            throw new BadInputException("give either --trials, or a --precision above zero");
        }
        List<Sources> sets = sources.isEmpty() ? defaults.sources() : Sources.parseList(String.join(",", sources));
        return new TrialSettings(
                sets,
                Objects.requireNonNullElse(trials, defaults.trials()),
                seed,
                threads,
                Objects.requireNonNullElse(errors, defaults.errors()),
                diagonal,
                rejectExplosive,
                Objects.requireNonNullElse(precision, 0.0));
    }

    /** With the errors that the model asks for, unless the option gives others. */
    TrialSettings settings(TrialSettings defaults, Loaded loaded) {
        return settings(loaded.file().map(file -> file.usual(defaults)).orElse(defaults));
    }

    Model applyTo(Model model) {
        Model changed = model;
        for (String text : events) {
            changed = changed.withEvent(model.parseEvent("--event", text));
        }
        return changed;
    }
}
