package fairweather.cli;

import fairweather.application.Analyses;
import fairweather.evaluation.ScoreSettings;
import fairweather.evaluation.TrackSettings;
import fairweather.files.Location;
import fairweather.report.Report;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Score probabilities that were made elsewhere, such as a survey's.")
final class ScoreCommand extends ReportCommand {
    @Parameters(paramLabel = "FILE", description = "A data file, or sample:fair-1993.")
    String file = "";

    @Option(
            names = "--outcome",
            paramLabel = "COLUMN",
            split = ",",
            description = "1 where the event happened, else 0. Default: every such column.")
    List<String> outcomes = new ArrayList<>();

    @Option(
            names = "--probability",
            paramLabel = "COLUMN",
            split = ",",
            description = "Default: for an outcome A, the columns named A_..., or else all the others.")
    List<String> probabilities = new ArrayList<>();

    @Option(names = "--percent", description = "The probabilities run from 0 to 100.")
    boolean percent;

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description = "How far each probability looks ahead. Default: ${DEFAULT-VALUE}.")
    int horizon = ScoreSettings.DEFAULT.horizon();

    @Option(
            names = "--trials",
            paramLabel = "J",
            description = "The trials behind each probability, if it was simulated.")
    int trials;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Report report() {
        TrackSettings settings = TrackSettings.DEFAULT
                .withFromData(true)
                .withScore(new ScoreSettings(outcomes, probabilities, percent, horizon, trials));
        return run(Analyses.TRACK_RECORD, settings, reading.load(List.of(Location.parse(file))), "window");
    }
}
