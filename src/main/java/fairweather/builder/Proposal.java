package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.language.Event;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A model for some data, with the reason for each choice in it.
 *
 * @param parts one for each series that was asked for, output first
 * @param model absent if there is an obstacle
 * @param doubts about the series that the events test
 */
@API(status = INTERNAL)
public record Proposal(
        Choices choices, List<Part> parts, Optional<Draft> model, Optional<Obstacle> obstacle, List<Doubt> doubts) {
    /**
     * One series.
     *
     * @param values as it enters the model
     * @param reason a sentence on why it enters so, or why it is left out
     */
    public record Part(
            String name,
            String label,
            Meaning meaning,
            boolean seasonal,
            Transformation transformation,
            Series values,
            boolean included,
            String reason) {}

    /**
     * A model that has been estimated and solved.
     *
     * @param outliers the periods that it would leave out, whether or not it does
     * @param reasons sentences on its lags, sample, seasons and window
     * @param indicator the yield spread, for a probit to compete on
     * @param canGoByMonth whether these series allow a model in which each published month counts
     */
    public record Draft(
            String text,
            int lags,
            Sample sample,
            List<Span> outliers,
            List<String> reasons,
            List<Event> events,
            Optional<String> indicator,
            List<Glance> glances,
            boolean canGoByMonth) {}

    /**
     * A series as the builder understands it, to be checked by eye.
     *
     * @param falls 1 in the periods that would count as a recession
     */
    public record Glance(String title, String units, Series values, Optional<Series> falls, String fallsLabel) {}

    /** A question about a series, and the choices that answer it, by what their buttons say. The first agrees with the proposal. */
    public record Doubt(String series, String question, Map<String, Choices> answers) {}

    /** Why there is no model, and the other choices that might give one, by what their buttons say. */
    public record Obstacle(String message, Map<String, Choices> waysOn) {}

    /** The model, or else its obstacle as a {@link BadInputException}. */
    public Draft require() {
        return model.orElseThrow(
                () -> new BadInputException(obstacle.map(Obstacle::message).orElse("there is no model")));
    }
}
