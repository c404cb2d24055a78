package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a briefing takes from one report.
 *
 * @param outlook what a forecast has to say, which is worked out only when asked for
 * @param scores a sentence on the model's record, by the name of each event
 * @param usual patterns for the names of the charts and tables that a briefing holds unless the user chooses, the most telling first
 * @param points what a chart or table shows, as a slide's title says it, by a pattern for such a name as {@code chart/fan-u}
 */
@API(status = INTERNAL)
public record Digest(
        Supplier<Optional<Outlook>> outlook,
        Map<String, String> scores,
        List<String> usual,
        Map<String, String> points) {

    public static final Digest NONE = new Digest(Optional::empty, Map.of(), List.of(), Map.of());

    /**
     * A forecast in words.
     *
     * @param opening answers the question, and says what has changed
     * @param premises its scenario and assumptions
     * @param charts more than the report has, or in the place of its own of the same names, as are the tables
     * @param texts the sentences that go before a chart or table, by the same names as the points
     */
    public record Outlook(
            String window,
            List<String> opening,
            List<Answer> answers,
            List<String> premises,
            List<Chart> charts,
            List<Table> tables,
            Map<String, String> points,
            Map<String, String> texts) {

        /** With these too, unless it has others of their names. */
        public Outlook adding(List<Chart> moreCharts, List<Table> moreTables) {
            return new Outlook(
                    window,
                    opening,
                    answers,
                    premises,
                    Stream.concat(charts.stream(), moreCharts.stream()).toList(),
                    Stream.concat(tables.stream(), moreTables.stream()).toList(),
                    points,
                    texts);
        }
    }

    /** One event. The definition and the precedent are sentences. */
    public record Answer(String event, String label, String probability, String definition, String precedent) {}

    public Digest withOutlook(Supplier<Optional<Outlook>> other) {
        return new Digest(other, scores, usual, points);
    }

    Digest mapCharts(UnaryOperator<Chart> change) {
        return withOutlook(() -> outlook.get()
                .map(own -> new Outlook(
                        own.window,
                        own.opening,
                        own.answers,
                        own.premises,
                        own.charts.stream().map(change).toList(),
                        own.tables,
                        own.points,
                        own.texts)));
    }
}
