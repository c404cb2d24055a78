package fairweather.evaluation;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.estimation.ModelKind;
import fairweather.language.Equation;
import fairweather.language.Model;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which data the estimates for a window rest on. It prints as {@link #parse} reads it.
 *
 * @param periods the most that a sample may have, counting back from the window; zero to keep the
 *     model's own samples
 * @param realTime if present, each window has the data as they were published at its {@link RealTimeData#deadline}
 */
public record Reestimation(int periods, Optional<Outcomes> realTime) {
    /** On today's data. */
    public Reestimation(int periods) {
        this(periods, Optional.empty());
    }

    /** These samples, or else expanding ones, of the data as they were published. */
    @API(status = INTERNAL)
    public Reestimation inRealTime(Outcomes outcomes) {
        return new Reestimation(isOutOfSample() ? periods : EXPANDING.periods, Optional.of(outcomes));
    }

    public static final Reestimation NONE = new Reestimation(0);
    public static final Reestimation EXPANDING = new Reestimation(Integer.MAX_VALUE);

    @Override
    public String toString() {
        return (!isOutOfSample() ? "none" : periods == EXPANDING.periods ? "expanding" : "rolling:" + periods)
                + realTime.map(outcomes -> ":real-time:" + outcomes).orElse("");
    }

    public static Reestimation parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        for (Outcomes outcomes : Outcomes.values()) {
            if (name.endsWith(":real-time:" + outcomes)) {
                return parse(name.substring(0, name.lastIndexOf(":real-time:"))).inRealTime(outcomes);
            }
        }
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
        return (periods == EXPANDING.periods ? "expanding samples" : "rolling samples of " + periods + " periods")
                + realTime.map(outcomes -> " of the data as then published, with outcomes "
                                + switch (outcomes) {
                                    case FIRST -> "as first published";
                                    case EARLY -> "as published a period after the first";
                                    case LATEST -> "as they now stand";
                                })
                        .orElse("");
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
        Model model = modelBefore(start, full);
        return full.earlier()
                .find(toString(), start)
                .map(known -> known.withModel(model))
                .orElseGet(() -> Estimation.run(
                        model,
                        realTime.isPresent()
                                ? archiveOf(full).asOf(RealTimeData.deadline(start))
                                : full.history().given().before(start),
                        cancel));
    }

    /** The same, and kept for whoever asks next. */
    EstimatedModel keptBefore(Period start, EstimatedModel full, CancelSignal cancel) {
        EstimatedModel then = before(start, full, cancel);
        if (isOutOfSample()) {
            full.earlier().keep(toString(), start, then);
        }
        return then;
    }

    /** In real time, samples that follow the data need no cutting, and may then end in different periods, as the series do. */
    private Model modelBefore(Period start, EstimatedModel full) {
        boolean followData = realTime.isPresent()
                && periods == EXPANDING.periods
                && full.model().stateSpace().isEmpty()
                && Stream.concat(
                                full.model().equations().stream().map(Equation::sample),
                                Stream.of(full.model().errorSample()))
                        .flatMap(Optional::stream)
                        .allMatch(sample -> sample.hull().isOpen()
                                && sample.spans()
                                        .get(sample.spans().size() - 1)
                                        .first()
                                        .isBefore(start));
        Period end = Collections.min(List.of(start, ForecastSettings.afterData(full)))
                .plus(-1);
        return followData
                ? full.model()
                : ModelKind.of(full).withSamplesCut(full.model(), (sample, grows) -> cut(sample, grows, end));
    }

    static RealTimeData archiveOf(EstimatedModel estimated) {
        return estimated
                .history()
                .given()
                .realTime()
                .orElseThrow(() -> new BadInputException("a record in real time needs data that were read from files"));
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
     * the outcome. In real time they keep the data of their day.
     */
    public EstimatedModel forWindow(Period start, EstimatedModel full, CancelSignal cancel) {
        EstimatedModel then = before(start, full, cancel);
        return realTime.isPresent() ? then : then.withHistory(full.history());
    }
}
