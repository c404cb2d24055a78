package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.application.UnsavedAnalyses;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Loaded;
import fairweather.files.project.Project;
import fairweather.predictability.Fitting;
import fairweather.predictability.PaperFigure;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.SeriesChoice;
import fairweather.report.Report;
import fairweather.series.Span;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predictability",
        description =
                "Measure how far ahead series can be forecast, after Diebold and Kilian. Without --data or a model, it uses the bundled US data.")
final class PredictabilityCommand extends ReportCommand {
    @Parameters(arity = "0..1", paramLabel = "MODEL", description = "Measure this model's series, from its simulation.")
    @Nullable
    String model;

    @Option(names = "--data", paramLabel = "FILE", description = "A data file; may be repeated.")
    List<String> data = new ArrayList<>();

    @Option(
            names = "--series",
            paramLabel = "EXPR",
            description = "A series to measure; may be repeated. With a model, the default is those that it shows.")
    List<String> series = new ArrayList<>();

    @Option(
            names = "--figure",
            paramLabel = "N",
            description = "Take the series, sample, logs and trend of one of the paper's figures 4 to 12.")
    @Nullable
    Integer figure;

    @Option(
            names = "--with",
            paramLabel = "EXPR",
            description = "Another series whose past the forecasts may use; may be repeated.")
    List<String> with = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "SPAN",
            description = "With the periods that serve as lags. Default: all the data.")
    @Nullable
    Span sample;

    @Option(names = "--log", description = "Take the log of each --series.")
    boolean logs;

    @Option(names = "--trend", description = "Include a linear trend.")
    boolean trend;

    @Option(
            names = "--hp",
            paramLabel = "LAMBDA",
            description = "First take the Hodrick-Prescott cycle; 1600 is usual for quarters.")
    @Nullable
    Double hp;

    @Option(names = "--unit-root", description = "Impose one, in the estimate and the bootstrap.")
    boolean unitRoot;

    @Option(names = "--lags", paramLabel = "N", description = "The order. Default: chosen by AIC.")
    @Nullable
    Integer lags;

    @Option(
            names = "--max-lags",
            paramLabel = "N",
            description = "The most that AIC may choose. Default: ${DEFAULT-VALUE}.")
    int maxLags = Fitting.DEFAULT.maxLags();

    @Mixin
    MeasureOptions measure = new MeasureOptions();

    @Option(
            names = "--coverage",
            paramLabel = "T",
            split = ",",
            description =
                    "Instead, check the intervals on samples of these lengths, drawn from the first series' autoregression.")
    List<Integer> coverage = new ArrayList<>();

    @Option(
            names = "--experiments",
            paramLabel = "N",
            description = "The samples of each length. Default: ${DEFAULT-VALUE}.")
    int experiments = UnsavedAnalyses.COVERAGE.defaults().experiments();

    @Option(
            names = "--sources",
            paramLabel = "SET",
            description = "What a model's simulation draws. Default: ${DEFAULT-VALUE}.")
    String sources = "u";

    @Option(names = "--trials", paramLabel = "N", description = "Of a model's simulation. Default: ${DEFAULT-VALUE}.")
    int trials = PredictabilitySettings.DEFAULT.trials().trials();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Report report() {
        PredictabilitySettings settings = new PredictabilitySettings(
                model != null,
                new SeriesChoice(series, with, logs, Optional.ofNullable(sample)),
                new Fitting(
                        lags == null ? OptionalInt.empty() : OptionalInt.of(lags),
                        maxLags,
                        trend,
                        hp == null ? OptionalDouble.empty() : OptionalDouble.of(hp),
                        unitRoot),
                measure.measure(),
                measure.bootstrap(),
                TrialSettings.DEFAULT
                        .withSources(sources)
                        .withTrials(trials)
                        .withSeed(measure.seed)
                        .withThreads(measure.threads));
        if (model != null) {
            return ofModel(model, settings);
        }
        if (figure != null) {
            refuseAny("--figure", "--series", "--with", "--sample", "--log", "--trend");
            settings = PaperFigure.numbered(figure).applyTo(settings);
        }
        warnOfAny("the predictability of data, which draws no trials", "--sources", "--trials");
        Loaded loaded = data.isEmpty()
                ? Loader.load(Project.EMPTY.withData(List.of(DataSource.of(BundledSample.US_DATA))))
                : reading.load(data.stream().map(Location::parse).toList());
        if (coverage.isEmpty() || settings.choice().series().isEmpty()) {
            warnOfAny("anything but --coverage", "--experiments");
            return run(Analyses.PREDICTABILITY, settings, loaded, "replication");
        }
        return run(
                UnsavedAnalyses.COVERAGE,
                new UnsavedAnalyses.CoverageSettings(settings, coverage, experiments),
                loaded,
                "experiment");
    }

    private Report ofModel(String location, PredictabilitySettings settings) {
        refuseAny(
                "a model's simulation",
                "--figure",
                "--with",
                "--sample",
                "--log",
                "--trend",
                "--hp",
                "--unit-root",
                "--lags",
                "--coverage");
        warnOfAny("a model's simulation", "--max-lags", "--replications", "--experiments");
        ModelOptions options = new ModelOptions();
        options.model = location;
        options.data = data;
        options.reading = reading;
        options.command = command;

        WindowOptions shown = new WindowOptions();
        shown.shown = series;
        return run(Analyses.PREDICTABILITY, settings, options.load(shown::applyTo), "trial");
    }
}
