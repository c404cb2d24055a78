package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.diagnostics.BadInputException;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Contest;
import fairweather.evaluation.Outcomes;
import fairweather.evaluation.TrackSettings;
import fairweather.files.project.Loaded;
import fairweather.report.Report;
import fairweather.series.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = "Simulate from every starting period, and score the probabilities against what happened.")
final class BacktestCommand extends ReportCommand {
    /** Their true number is known only once the data have been read. */
    private static final int USUAL_WINDOWS = 100;

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    ForecastOptions window = new ForecastOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Option(names = "--to", paramLabel = "PERIOD", description = "The last start, as --from is the first.")
    @Nullable
    Period to;

    @Option(
            names = "--benchmark",
            paramLabel = "SERIES",
            description = "Also score an autoregression in the log of this series.")
    @Nullable
    String benchmark;

    @Option(
            names = "--probit",
            paramLabel = "EXPR",
            description =
                    "Also score a probit on this indicator in the period before each start, such as the yield spread.")
    @Nullable
    String probit;

    @Option(
            names = "--rival",
            paramLabel = "FILE",
            description =
                    "Also score another model with events of the same names, or a file of probabilities; may be repeated.")
    List<String> rivals = new ArrayList<>();

    @Option(
            names = "--pool",
            description = "Also score the mean of the model with all its sources drawn, the probit and the rivals.")
    boolean pool;

    @Option(
            names = "--real-time",
            description =
                    "Estimate and forecast each window on the data as published in the middle of its first period.")
    boolean realTime;

    @Option(
            names = "--outcomes",
            paramLabel = "WHICH",
            description = "With --real-time: first, early or latest figures. Default: latest.")
    @Nullable
    Outcomes outcomes;

    @Option(names = "--nber", description = "Score the events about falls in output against the NBER's US recessions.")
    boolean nber;

    @Override
    Report report() {
        if (outcomes != null && !realTime) {
            throw new BadInputException("--outcomes needs --real-time");
        }
        trials.settings(BacktestSettings.DEFAULT.trials()).announce(USUAL_WINDOWS);
        Loaded loaded = model.load(checked -> trials.applyTo(window.applyTo(checked)));
        BacktestSettings settings = new BacktestSettings(
                window.settings(),
                Optional.ofNullable(to),
                trials.settings(BacktestSettings.DEFAULT.trials(), loaded),
                Optional.ofNullable(benchmark),
                realTime
                        ? window.reestimation.inRealTime(Objects.requireNonNullElse(outcomes, Outcomes.LATEST))
                        : window.reestimation,
                new Contest(Optional.ofNullable(probit), rivals, pool, nber));
        return run(Analyses.TRACK_RECORD, TrackSettings.DEFAULT.withBacktest(settings), loaded, "window");
    }
}
