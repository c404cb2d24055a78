package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.application.Overrides;
import fairweather.application.Rounds;
import fairweather.application.UnsavedAnalyses;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.ProbabilityCurve;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Round;
import fairweather.evaluation.SideBySide;
import fairweather.files.Location;
import fairweather.files.project.Loaded;
import fairweather.files.project.RoundFile;
import fairweather.language.Shown;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    @Option(
            names = "--compare",
            paramLabel = "NAME",
            split = ",",
            description = "Set these scenarios side by side, each against the baseline.")
    List<String> compared = new ArrayList<>();

    @Option(
            names = "--curve",
            paramLabel = "FROM..TO",
            description =
                    "Run the scenario at 11 sizes, in its own amount if it has just one, and otherwise in percent of itself.")
    @Nullable
    String curve;

    @Option(
            names = "--keep",
            paramLabel = "FILE",
            description = "Also write this forecast as a round, such as spring.round.")
    @Nullable
    Path keep;

    @Option(
            names = "--since",
            paramLabel = "ROUND",
            description = "Explain what has changed since a round's file, or since a day such as 2008-08-15.")
    @Nullable
    String since;

    @Option(
            names = "--misspecification",
            paramLabel = "PERIOD",
            description = "Add Fair's row d, from forecasts made outside the sample since this period.")
    @Nullable
    Period misspecification;

    @Override
    Report report() {
        Optional.ofNullable(keep).ifPresent(RoundFile::requireNew);
        trials.settings(TrialSettings.DEFAULT).announce(1);
        ForecastSettings forecast = window.settings();
        Loaded loaded = model.load(checked -> trials.applyTo(window.applyTo(checked)));
        ProbabilitySettings settings =
                new ProbabilitySettings(forecast, trials.settings(TrialSettings.DEFAULT, loaded), window.reestimation);
        if (!compared.isEmpty()) {
            refuseAny("--compare", "--scenario", "--curve", "--replay", "--keep", "--since", "--misspecification");
            return run(UnsavedAnalyses.SIDE_BY_SIDE, new SideBySide.Settings(settings, compared), loaded, "scenario");
        }
        if (curve != null) {
            refuseAny("--curve", "--replay", "--keep", "--since", "--misspecification");
            String[] ends = curve.split("\\.\\.", -1);
            if (ends.length != 2) {
                throw new BadInputException("--curve takes two sizes, as in 0..100, not " + Wording.quote(curve));
            }
            return run(
                    UnsavedAnalyses.CURVE,
                    new ProbabilityCurve.Settings(
                            settings,
                            Optional.of(Decimals.parseTyped(ends[0])),
                            Optional.of(Decimals.parseTyped(ends[1]))),
                    loaded,
                    "size");
        }
        if (replay != null) {
            refuseAny("--replay", "--keep", "--since", "--misspecification");
            return run(UnsavedAnalyses.REPLAY, new UnsavedAnalyses.ReplaySettings(settings, replay), loaded, "trial");
        }
        KeptRounds rounds = Optional.ofNullable(since)
                .map(text -> earlier(text, settings))
                .map(round -> new KeptRounds(List.of(round), Optional.of(round.name())))
                .orElse(KeptRounds.NONE);
        List<SimulationResult> results = new ArrayList<>();
        Report report = run(
                Rounds.analysis(rounds, made -> {
                    results.add(made.result());
                    Optional.ofNullable(keep)
                            .ifPresent(file -> RoundFile.write(
                                    made.round().named(Location.of(file).baseName()), file));
                }),
                settings,
                loaded,
                "trial");
        if (misspecification != null) {
            report = Analyses.withMisspecification(
                    report, results.get(0), misspecification, terminal().counter("start"), CancelSignal.NEVER);
        }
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
        return new Report(
                report.method(),
                report.title(),
                report.summary(),
                report.tables().stream()
                        .map(table ->
                                Set.of("forecast", "responses").contains(table.name()) ? only(names, table) : table)
                        .toList(),
                report.charts(),
                report.notes(),
                report.digest());
    }

    private static Table only(Set<String> names, Table all) {
        int series = all.columns().indexOf(Table.Column.of("series"));
        return new Table(
                all.name(),
                all.title(),
                all.audience(),
                all.columns(),
                all.rows().stream()
                        .filter(row -> names.contains(row.get(series).text()))
                        .toList(),
                all.footnote());
    }

    /** A day stands for this same forecast on the data of that day. */
    private Round earlier(String text, ProbabilitySettings settings) {
        if (!text.matches("[\\d./-]+")) {
            return RoundFile.read(Location.parse(text));
        }
        Loaded then = model.load(Overrides.NONE
                .withAsOf(Optional.of(RealTimeData.parseDay(text)))
                .asking(checked -> trials.applyTo(window.applyTo(checked))));
        terminal()
                .print(then.notes().stream()
                        .filter(note -> note.severity() != Diagnostic.Severity.NOTE)
                        .toList());
        return Rounds.forecast(then, settings, terminal().progress("trial"), CancelSignal.NEVER)
                .round();
    }
}
