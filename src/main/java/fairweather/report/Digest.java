package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * What a briefing takes from one report.
 *
 * @param outlook what a forecast has to say, which is worked out only when asked for
 * @param scores a sentence on the model's record, by the name of each event
 * @param usual patterns for the names of the charts and tables that a briefing holds unless the user chooses, in their order
 */
@API(status = INTERNAL)
public record Digest(Supplier<Optional<Outlook>> outlook, Map<String, String> scores, List<String> usual) {
    public static final Digest NONE = new Digest(Optional::empty, Map.of(), List.of());

    /**
     * A forecast in words.
     *
     * @param premises its scenario and assumptions
     * @param drivers what produces the first event
     * @param table the central forecast and its range
     */
    public record Outlook(
            String window, List<Answer> answers, List<String> premises, List<String> drivers, Table table) {}

    /** One event. The definition and the precedent are sentences. */
    public record Answer(String event, String label, String probability, String definition, String precedent) {}
}
