package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.application.Overrides;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.report.Report;
import fairweather.statespace.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "state-space",
        description =
                "Estimate a state-space model, and forecast it by Monte Carlo beside the theory. By default it draws just u.")
final class StateSpaceCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    WindowOptions window = new WindowOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "How many points the search starts from. Default: ${DEFAULT-VALUE}.")
    int starts = Search.DEFAULT.starts();

    @Option(names = "--standard-errors", paramLabel = "FROM", description = "hessian or outer. Default: hessian.")
    Search.StandardErrors standardErrors = Search.DEFAULT.standardErrors();

    @Override
    Report report() {
        StateSpaceSettings settings = new StateSpaceSettings(
                window.settings(),
                trials.settings(StateSpaceSettings.DEFAULT.trials()),
                new Search(starts, standardErrors));
        Overrides overrides = Overrides.NONE
                .asking(checked -> trials.applyTo(window.applyTo(checked)))
                .withSearch(settings.search());
        return run(Analyses.STATE_SPACE, settings, model.load(overrides), "trial");
    }
}
