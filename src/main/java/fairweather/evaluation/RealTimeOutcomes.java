package fairweather.evaluation;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.History;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Span;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** What had happened, as the data of each deadline told it. */
final class RealTimeOutcomes {
    /** How many deadlines after a window's end its figures may still be awaited. */
    private static final int LONGEST_WAIT = 3;

    private final EstimatedModel estimated;
    private final RealTimeData archive;
    private final int horizon;
    private final Span starts;

    private final Period newest;
    private final Map<Period, Map<String, Series>> byDeadline = new ConcurrentHashMap<>();

    private final Map<Period, Optional<History>> histories = new ConcurrentHashMap<>();

    RealTimeOutcomes(EstimatedModel estimated, Span starts, int horizon) {
        this.estimated = estimated;
        this.archive = Reestimation.archiveOf(estimated);
        this.starts = starts;
        this.newest = archive.day()
                .map(day -> RealTimeData.periodOf(day, starts.frequency()))
                .orElse(estimated.history().past().last().plus(1));
        this.horizon = horizon;
    }

    /** By the windows' starts. All are missing before the first vintage. */
    Series knownAt(Period deadline, String event) {
        return byDeadline
                .computeIfAbsent(deadline, this::outcomesAt)
                .getOrDefault(event, Series.of(starts.first(), Double.NaN));
    }

    private Optional<History> historyAt(Period deadline) {
        return histories.computeIfAbsent(deadline, unused -> {
            LocalDate day = RealTimeData.deadline(deadline);
            return archive.firstDay().filter(day::isBefore).isPresent() || !deadline.isAfter(starts.first())
                    ? Optional.empty()
                    : Optional.of(History.of(estimated.model(), archive.asOf(day)));
        });
    }

    private Map<String, Series> outcomesAt(Period deadline) {
        Map<String, Series> outcomes = new HashMap<>();
        historyAt(deadline)
                .ifPresent(then -> estimated
                        .model()
                        .events()
                        .forEach(event -> outcomes.put(
                                event.name(),
                                then.outcomes(event, new Span(starts.first(), deadline.plus(-1)), horizon))));
        return outcomes;
    }

    /** The outcomes of these windows at the first deadline that could tell them, or at so many after it. */
    Series published(String event, Span windows, int later) {
        return Series.of(
                windows,
                start -> firstTold(
                        start,
                        horizon,
                        later,
                        deadline -> knownAt(deadline, event).get(start)));
    }

    /** Likewise for the value of a series. */
    double value(Expr series, Period period, int later) {
        return firstTold(
                period,
                1,
                later,
                deadline -> historyAt(deadline)
                        .map(then -> then.actual().value(series, period))
                        .orElse(Double.NaN));
    }

    private double firstTold(Period start, int length, int later, ToDoubleFunction<Period> toldAt) {
        for (Period deadline : Span.of(start.plus(1), length + LONGEST_WAIT).periods()) {
            if (!deadline.plus(later).isAfter(newest) && !Double.isNaN(toldAt.applyAsDouble(deadline))) {
                return toldAt.applyAsDouble(deadline.plus(later));
            }
        }
        return Double.NaN;
    }

    boolean lacksVintages() {
        return archive.vintages().isEmpty();
    }

    /** Warns of the series that have no vintages, and so rest on today's data. */
    List<Diagnostic> warnings() {
        Set<String> used = new HashSet<>(estimated.model().endogenous());
        used.addAll(estimated.model().exogenous());
        estimated.model().derivedSeries().forEach(series -> used.addAll(References.names(series.right())));
        List<String> unrevised = used.stream()
                .map(estimated.history().given()::monthlySeriesOf)
                .filter(name -> estimated.history().given().has(name)
                        && !archive.vintages().containsKey(name))
                .distinct()
                .sorted()
                .toList();
        return RealTimeData.noVintages(unrevised).stream().toList();
    }
}
