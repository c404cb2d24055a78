package fairweather.cli;

import fairweather.accuracy.EquationTest;
import fairweather.accuracy.ForecastTestSettings;
import fairweather.accuracy.ModelTest;
import fairweather.accuracy.RivalTest;
import fairweather.application.Analyses;
import fairweather.application.Overrides;
import fairweather.diagnostics.Diagnostic;
import fairweather.evaluation.Reestimation;
import fairweather.files.Location;
import fairweather.language.Model;
import fairweather.report.Report;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.ForecastSettings;
import java.util.List;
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
    private static final String[] DRAWING = {
        "--sources", "--trials", "--precision", "--seed", "--errors", "--exogenous-diagonal", "--reject-explosive"
    };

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
        ForecastTestSettings.Kind kind = history || outside != null
                ? ForecastTestSettings.Kind.RIVALS
                : wholeModel ? ForecastTestSettings.Kind.MODEL : ForecastTestSettings.Kind.EQUATION;
        checkOptions(kind);
        ForecastSettings settings = window.settings();
        Optional<Location> rivals = Optional.ofNullable(outside).map(Location::parse);
        ForecastTestSettings test = new ForecastTestSettings(
                kind,
                new EquationTest(
                        Optional.ofNullable(equation),
                        Optional.ofNullable(holdout).filter(unused -> !wholeModel),
                        Optional.ofNullable(forecast)),
                new ModelTest(
                        Optional.ofNullable(holdout),
                        isGiven("--exogenous") ? settings : settings.withBasePath(BasePath.PREDICTED),
                        isGiven("--reestimate") ? window.reestimation : Reestimation.EXPANDING,
                        trials.threads),
                new RivalTest(
                        settings,
                        trials.settings(RivalTest.DEFAULT.trials()),
                        Optional.empty(),
                        rivals.map(Location::toString)));
        Overrides overrides = Overrides.NONE
                .asking(this::testedSeries)
                .withApart(rivals.stream().toList());
        return run(Analyses.FORECAST_TEST, test, model.load(overrides), "step");
    }

    private void checkOptions(ForecastTestSettings.Kind kind) {
        switch (kind) {
            case RIVALS -> {
                refuseAny(
                        "--history and --outside",
                        "--equation",
                        "--holdout",
                        "--forecast",
                        "--whole-model",
                        "--reestimate");
                warnOfAny("--history and --outside, which compare forecasts of one series", "--event");
            }
            case MODEL -> {
                refuseAny("--whole-model", "--equation", "--forecast", "--from");
                warnOfAny("--whole-model, which draws no trials", DRAWING);
                if (isGiven("--event")) {
                    terminal()
                            .print(
                                    List.of(
                                            Diagnostic.note(
                                                    "--event adds the series that it tests; to score the event itself, use `backtest`")));
                }
            }
            case EQUATION -> {
                refuseAny("the test of one equation", "--from", "--horizon", "--show", "--reestimate", "--scenario");
                warnOfAny("the test of one equation", DRAWING);
                warnOfAny("the test of one equation", "--event", "--exogenous", "--exogenous-lags");
            }
        }
    }

    private Model testedSeries(Model checked) {
        Model shown = window.applyTo(checked);
        return wholeModel
                ? trials.applyTo(shown.showing(shown.shown()).withEvents(List.of()))
                        .showingMeasures()
                : shown;
    }
}
