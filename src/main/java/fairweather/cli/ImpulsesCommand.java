package fairweather.cli;

import fairweather.application.UnsavedAnalyses;
import fairweather.language.Scenario;
import fairweather.report.Report;
import fairweather.series.Period;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Impulses;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "impulses",
        description = "Trace each shock: responses with bands, variance shares, and its part in the past.")
final class ImpulsesCommand extends ReportCommand {

    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--from",
            paramLabel = "PERIOD",
            description = "When the shocks strike. Default: where a forecast would start.")
    @Nullable
    Period from;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "The scenario that the shocks come on top of, and that the table `path` follows.")
    String scenario = Scenario.BASELINE;

    @Option(
            names = "--show",
            paramLabel = "EXPR",
            description = "A series to trace, in place of those that the model shows; may be repeated.")
    List<String> shown = new ArrayList<>();

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Draws of the coefficients, for the bands. Default: 2,000.")
    int trials = Impulses.Settings.USUAL.trials().trials();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same bands.")
    long seed = TrialSettings.DEFAULT.seed();

    @Override
    Report report() {
        Impulses.Settings settings = new Impulses.Settings(
                Optional.ofNullable(from)
                        .map(ForecastSettings.DEFAULT::withFrom)
                        .orElse(ForecastSettings.DEFAULT)
                        .withScenario(scenario),
                model.reading.takeCount().orElse(Impulses.Settings.USUAL.periods()),
                TrialSettings.DEFAULT.withTrials(trials).withSeed(seed));
        return run(
                UnsavedAnalyses.SHOCKS,
                settings,
                model.load(checked -> shown.isEmpty()
                        ? checked
                        : checked.showing(shown.stream()
                                .map(text -> checked.parseShown("--show", text))
                                .toList())),
                "shock");
    }
}
