package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Standings;
import fairweather.evaluation.TrackRecord;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Whether a model's probabilities of an event have beaten its historical frequency, out of sample.
 *
 * @param brief for a card, beneath that frequency
 * @param sentence with the figures
 */
@API(status = INTERNAL)
public record Skill(boolean loses, String brief, String sentence) {
    /** Empty if the record is in sample, or the model was given anything from within its windows. */
    public static Optional<Skill> of(TrackRecord record, EventRecord event) {
        if (!record.outOfSample() || record.detail().isEmpty()) {
            return Optional.empty();
        }
        return Standings.of(record, event)
                .entryFor(record.detail().orElseThrow().fanSources(), event)
                .filter(entry -> !entry.track().conditional())
                .map(entry -> of(entry, OutlookReport.score(record, entry)));
    }

    private static Skill of(Standings.Entry entry, String sentence) {
        double frequency = entry.scores().meanOutcome();
        if (frequency == 0 || frequency == 1 || !Double.isFinite(entry.gain())) {
            return new Skill(
                    false,
                    "History cannot test the model on it",
                    "It happened in " + (frequency == 0 ? "none" : "all") + " of the windows that were scored.");
        }
        if (entry.gain() <= 0) {
            return new Skill(
                    true,
                    entry.couldBeLuck()
                            ? "The model loses to that, maybe by luck"
                            : "The model loses to that, out of sample",
                    sentence);
        }
        return new Skill(
                false,
                entry.couldBeLuck() ? "The model beats that, maybe by luck" : "The model beats that, out of sample",
                sentence);
    }
}
