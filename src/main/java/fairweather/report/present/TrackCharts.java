package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Hindsight;
import fairweather.evaluation.Prediction;
import fairweather.evaluation.Reliability;
import fairweather.evaluation.Scores;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The charts of a track record. */
@API(status = INTERNAL)
public final class TrackCharts {
    private static final Layer DIAGONAL =
            new Layer.Line("", Ink.PLAIN.tinted(0.4), Layer.Style.THIN, new double[] {0, 1}, new double[] {0, 1});

    private TrackCharts() {}

    /** Fair's figures 3.1 to 3.3: one model's probabilities, over shading where the event happened. */
    public static Chart history(TrackRecord record, EventRecord event, Track track) {
        Map<Period, Prediction> predictions = track.byStart();
        Series probabilities = Series.of(
                record.starts(),
                start -> predictions.containsKey(start) ? predictions.get(start).probability() : Double.NaN);
        int index = event.tracks().indexOf(track);
        return new Chart(
                TrackReport.name("track", record, event) + "-"
                        + Names.slugs(event.tracks().stream().map(Track::model).toList())
                                .get(index),
                event.label() + ": " + new TrackNames(record, event).of(track),
                "Probability in the "
                        + Wording.count(
                                record.horizon(), record.starts().frequency().unit()) + " from each date"
                        + TrackNames.sources(event, track)
                                .map(sources -> "; drawing " + sources.inWords())
                                .orElse("")
                        + (track.conditional()
                                ? "; conditional on the "
                                        + Hindsight.inWords(track.setup().hindsight())
                                : "")
                        + (track.setup().predictsExogenous() ? "; exogenous series predicted" : ""),
                source(record),
                new Scale.Calendar(record.starts().frequency()),
                new Scale.Share("", true),
                List.of(
                        Layer.Shading.where("It happened", event.outcomes(), record.starts()),
                        Layer.Line.of(
                                "Probability", Ink.palette(index), Layer.Style.SOLID, probabilities, record.starts())));
    }

    public static Chart reliability(TrackRecord record, EventRecord event) {
        return square(
                record,
                event,
                "reliability",
                "reliability",
                "How often it happened; on the diagonal is perfect",
                "Probability given",
                scores -> {
                    List<Reliability.Bin> bins = scores.reliability().bins();
                    return new double[][] {
                        bins.stream()
                                .mapToDouble(Reliability.Bin::meanProbability)
                                .toArray(),
                        bins.stream().mapToDouble(Reliability.Bin::frequency).toArray()
                    };
                });
    }

    public static Chart roc(TrackRecord record, EventRecord event) {
        return square(
                record,
                event,
                "roc",
                "ROC curve",
                "Share of events caught; the diagonal is a coin",
                "False alarms",
                scores -> new double[][] {
                    scores.roc().falseAlarmRates(), scores.roc().hitRates()
                });
    }

    private static Chart square(
            TrackRecord record,
            EventRecord event,
            String name,
            String title,
            String subtitle,
            String across,
            Function<Scores, double[][]> points) {
        List<Layer> layers = new ArrayList<>(List.of(DIAGONAL));
        for (Track track : event.distinctModels()) {
            double[][] line = points.apply(record.scores(event, track));
            layers.add(new Layer.Line(
                    new TrackNames(record, event).inLegend(track),
                    Ink.palette(layers.size() - 1),
                    Layer.Style.nth(layers.size() - 1),
                    line[0],
                    line[1]));
        }
        return new Chart(
                TrackReport.name(name, record, event),
                event.label() + ": " + title,
                subtitle,
                source(record),
                new Scale.Share(across, true),
                new Scale.Share("", true),
                layers);
    }

    private static String source(TrackRecord record) {
        return "Source: " + record.title() + "; " + record.method() + (record.isComplete() ? "." : " (partial).");
    }
}
