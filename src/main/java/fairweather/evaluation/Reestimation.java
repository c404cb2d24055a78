package fairweather.evaluation;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.estimation.ModelKind;
import fairweather.language.Model;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which data the estimates for a window rest on. It prints as {@link #parse} reads it.
 *
 * @param periods the most that a sample may have, counting back from the window; zero to keep the
 *     model's own samples
 */
public record Reestimation(int periods) {
    public static final Reestimation NONE = new Reestimation(0);
    public static final Reestimation EXPANDING = new Reestimation(Integer.MAX_VALUE);

    @Override
    public String toString() {
        return !isOutOfSample() ? "none" : equals(EXPANDING) ? "expanding" : "rolling:" + periods;
    }

    public static Reestimation parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (name.matches("rolling:[1-9]\\d{0,4}")) {
            return new Reestimation(Integer.parseInt(name.substring("rolling:".length())));
        }
        return Stream.of(NONE, EXPANDING)
                .filter(kind -> kind.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Wording.quote(text) + " is not a way to re-estimate; use none, expanding or rolling:80"));
    }

    public boolean isOutOfSample() {
        return periods > 0;
    }

    /** "in sample", or how the samples are cut. */
    public String description() {
        return !isOutOfSample() ? "in sample" : "out of sample, on " + samples();
    }

    /** For a test in which the models named are given the actual exogenous values, and so are never out of sample. */
    public String description(String conditional) {
        return description(Map.of(Set.of(Hindsight.EXOGENOUS), conditional));
    }

    /** For a test in which some models are given something from within their windows. The map names them, by what that is. */
    @API(status = INTERNAL)
    public String description(Map<Set<Hindsight>, String> conditional) {
        if (conditional.isEmpty()) {
            return description();
        }
        return (isOutOfSample() ? "re-estimated on " + samples() : "in sample")
                + conditional.entrySet().stream()
                        .map(group -> "; " + group.getValue() + " conditional on " + Hindsight.inWords(group.getKey()))
                        .collect(joining());
    }

    private String samples() {
        return equals(EXPANDING) ? "expanding samples" : "rolling samples of " + periods + " periods";
    }

    /**
     * The model as it would have been estimated just before a period, knowing no data from then on. Gaps in the
     * samples stay.
     */
    @API(status = INTERNAL)
    public EstimatedModel before(Period start, EstimatedModel full, CancelSignal cancel) {
        if (!isOutOfSample()) {
            return full;
        }
        Period end = Collections.min(List.of(start, ForecastSettings.afterData(full)))
                .plus(-1);
        Model model = ModelKind.of(full).withSamplesCut(full.model(), (sample, grows) -> cut(sample, grows, end));
        return Estimation.run(model, full.history().given().before(start), cancel);
    }

    private Sample cut(Sample sample, boolean grows, Period end) {
        List<Span> spans = new ArrayList<>(sample.spans());
        if (grows && end.isAfter(sample.hull().last())) {
            spans.add(new Span(sample.hull().last(), end));
        }

        return new Sample(spans)
                .filter(period -> !period.isAfter(end) && end.since(period) < periods)
                .orElseThrow(() -> new BadInputException(
                        "nothing is left of the sample " + sample + " to estimate on before " + end.plus(1)));
    }

    /**
     * The estimates from before a window, with all the data, which a forecast needs for the actual exogenous paths and
     * the outcome.
     */
    public EstimatedModel forWindow(Period start, EstimatedModel full, CancelSignal cancel) {
        return before(start, full, cancel).withHistory(full.history());
    }
}
