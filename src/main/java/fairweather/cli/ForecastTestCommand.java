package fairweather.cli;

import fairweather.accuracy.EquationTest;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.accuracy.ModelTest;
import fairweather.accuracy.RivalTest;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.Reestimation;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.progress.CancelSignal;
import fairweather.report.AccuracyReport;
import fairweather.report.Report;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.ForecastSettings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast-test",
        description =
                "Test one equation on held-out periods, or a whole model's forecasts by horizon or against other people's.")
final class ForecastTestCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--equation",
            paramLabel = "NAME",
            description = "The variable that it determines. Default: the first equation.")
    @Nullable
    String equation;

    @Option(
            names = "--holdout",
            paramLabel = "SPAN",
            description = "The periods to hold out; with --whole-model, those that forecasts start in.")
    @Nullable
    Span holdout;

    @Option(
            names = "--forecast",
            paramLabel = "SPAN",
            description = "Periods to forecast, whose outcome need not be known.")
    @Nullable
    Span forecast;

    @Option(
            names = "--whole-model",
            description =
                    "Give each shown series' RMSFE by horizon. By default it re-estimates on expanding samples, and predicts the exogenous series.")
    boolean wholeModel;

    @Option(
            names = "--history",
            description = "Set the first shown series' simulated forecast beside its historical mean and spread.")
    boolean history;

    @Option(names = "--outside", paramLabel = "FILE", description = "The same, and beside the forecasts in this file.")
    @Nullable
    String outside;

    @Mixin
    ForecastOptions window = new ForecastOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Override
    Report report() {
        boolean rivals = history || outside != null;
        if (rivals) {
            refuseAny(
                    "--history and --outside",
                    "--equation",
                    "--holdout",
                    "--forecast",
                    "--whole-model",
                    "--reestimate");
        } else if (wholeModel) {
            refuseAny("--whole-model", "--equation", "--forecast", "--from");
        } else {
            refuseAny("the test of one equation", "--from", "--horizon", "--show", "--reestimate", "--scenario");
        }
        ForecastSettings settings = window.settings();
        ForecastTestSettings test = new ForecastTestSettings(
                rivals
                        ? ForecastTestSettings.Kind.RIVALS
                        : wholeModel ? ForecastTestSettings.Kind.MODEL : ForecastTestSettings.Kind.EQUATION,
                new EquationTest(
                        Optional.ofNullable(equation),
                        Optional.ofNullable(holdout).filter(unused -> !wholeModel),
                        Optional.ofNullable(forecast)),
                new ModelTest(
                        Optional.ofNullable(holdout),
                        isGiven("--exogenous") ? settings : settings.withBasePath(BasePath.PREDICTED),
                        isGiven("--reestimate") ? window.reestimation : Reestimation.EXPANDING),
                new RivalTest(
                        settings,
                        trials.settings(RivalTest.DEFAULT.trials()),
                        Optional.empty(),
                        Optional.ofNullable(outside)));
        EstimatedModel estimated = model.estimate(window::applyTo);
        return AccuracyReport.of(test.run(
                estimated,
                file -> DataFiles.readAs(
                        DataSource.of(Location.parse(file)), estimated.model().frequency()),
                terminal().progress("step"),
                CancelSignal.NEVER));
    }
}
