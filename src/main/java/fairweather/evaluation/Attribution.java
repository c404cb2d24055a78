package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Why a forecast differs from an earlier round: the change in each figure, in parts that sum to it.
 *
 * @param parts in the order in which they were swapped, as far as that has gone
 */
@API(status = INTERNAL)
public record Attribution(
        Round before, Round after, List<Target> targets, List<Part> parts, boolean complete, List<Diagnostic> notes) {

    /** What is swapped. */
    public enum Step {
        REVISIONS,
        NEWS,
        WINDOW,
        ESTIMATES,
        MODEL,
        ASSUMPTIONS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An event's probability, which has no period, or the mean of a shown series in one. */
    public record Target(String name, Optional<Period> period, double before, double after) {}

    /**
     * The new figure of a series that lies furthest from what the old forecast had for it.
     *
     * @param relative whether the gap is best told in percent
     */
    public record Surprise(Period period, double actual, double expected, boolean relative) {}

    /**
     * What one swap did.
     *
     * @param series empty unless the swap is of one; news without any is what figures that came just as expected would have done
     * @param changes for each target
     */
    public record Part(Step step, String series, String label, double[] changes, Optional<Surprise> surprise) {}

    /**
     * Goes from one round to the other on the same draws, with one simulation for each part.
     *
     * @throws java.util.concurrent.CancellationException if it is cancelled
     */
    public static Attribution between(
            Round before, Round after, ProgressListener<Attribution> listener, CancelSignal cancel) {
        return new Attributor(before, after, cancel).run(listener);
    }

    /** The index of an event among the targets; empty unless both rounds have it. */
    public OptionalInt indexOf(String event) {
        return IntStream.range(0, targets.size())
                .filter(i ->
                        targets.get(i).period.isEmpty() && targets.get(i).name.equalsIgnoreCase(event))
                .findFirst();
    }
}
