package fairweather.cli;

import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.UnsavedAnalyses;
import fairweather.language.Shown;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.simulation.TrialSettings;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Estimate event probabilities and forecast errors by stochastic simulation.")
final class SimulateCommand extends ReportCommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    ForecastOptions window = new ForecastOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Option(
            names = "--replay",
            paramLabel = "N",
            description = "Show just this trial of the last set of sources, or why it fails.")
    @Nullable
    Long replay;

    @Override
    Report report() {
        ProbabilitySettings settings =
                new ProbabilitySettings(window.settings(), trials.settings(TrialSettings.DEFAULT), window.reestimation);
        settings.trials().announce(1);
        Loaded loaded = model.load(checked -> trials.applyTo(window.applyTo(checked)));
        if (replay != null) {
            return run(UnsavedAnalyses.REPLAY, new UnsavedAnalyses.ReplaySettings(settings, replay), loaded, "trial");
        }
        Report report = run(Analysis.PROBABILITIES, settings, loaded, "trial");
        return output.folder != null && window.shown.isEmpty()
                ? report
                : tabulating(loaded.model().orElseThrow().shown(), report);
    }

    /**
     * The series that events test are always charted, but a script that reads the shown series must get just their
     * rows.
     */
    private static Report tabulating(List<Shown> asked, Report report) {
        Set<String> names = asked.stream().map(Shown::text).collect(Collectors.toSet());
        Table all = report.table("forecast");
        int series = all.columns().indexOf(Table.Column.of("series"));
        Table some = new Table(
                all.name(),
                all.title(),
                all.audience(),
                all.columns(),
                all.rows().stream()
                        .filter(row -> names.contains(row.get(series).text()))
                        .toList(),
                all.footnote());
        return new Report(
                report.method(),
                report.title(),
                report.summary(),
                report.tables().stream()
                        .map(table -> table.name().equals(all.name()) ? some : table)
                        .toList(),
                report.charts(),
                report.notes());
    }
}
