package fairweather.evaluation;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.History;
import fairweather.language.Event;
import fairweather.language.References;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What had happened, as the data of each deadline told it. */
final class RealTimeOutcomes {
    /** How many deadlines after a window's end its figures may still be awaited. */
    private static final int LONGEST_WAIT = 3;

    private final EstimatedModel estimated;
    private final RealTimeData archive;
    private final int horizon;
    private final Span starts;
    private final Map<Period, Map<String, Series>> byDeadline = new ConcurrentHashMap<>();

    RealTimeOutcomes(EstimatedModel estimated, Span starts, int horizon) {
        this.estimated = estimated;
        this.archive = Reestimation.archiveOf(estimated);
        this.starts = starts;
        this.horizon = horizon;
    }

    /** By the windows' starts. All are missing before the first vintage. */
    Series knownAt(Period deadline, String event) {
        return byDeadline
                .computeIfAbsent(deadline, this::outcomesAt)
                .getOrDefault(event, Series.of(starts.first(), Double.NaN));
    }

    private Map<String, Series> outcomesAt(Period deadline) {
        LocalDate day = RealTimeData.deadline(deadline);
        if (archive.firstDay().filter(day::isBefore).isPresent() || !deadline.isAfter(starts.first())) {
            return Map.of();
        }
        History then = History.of(estimated.model(), archive.asOf(day));
        return estimated.model().events().stream()
                .collect(Collectors.toMap(
                        Event::name,
                        event -> then.outcomes(event, new Span(starts.first(), deadline.plus(-1)), horizon)));
    }

    /** The outcomes of these windows at the first deadline that could tell them, or at so many after it. */
    Series published(String event, Span windows, int later) {
        Period newest = ForecastSettings.afterData(estimated);
        return Series.of(
                windows,
                start -> Span.of(start.plus(1), horizon + LONGEST_WAIT).periods().stream()
                        .filter(deadline -> !deadline.plus(later).isAfter(newest)
                                && knownAt(deadline, event).has(start))
                        .mapToDouble(
                                deadline -> knownAt(deadline.plus(later), event).get(start))
                        .findFirst()
                        .orElse(Double.NaN));
    }

    boolean lacksVintages() {
        return archive.withVintages().isEmpty();
    }

    /** Warns of whatever still rests on today's data: series without vintages, and a probit. */
    List<Diagnostic> warnings(Contest contest) {
        Set<String> used = new HashSet<>(estimated.model().endogenous());
        used.addAll(estimated.model().exogenous());
        estimated.model().derivedSeries().forEach(series -> used.addAll(References.names(series.right())));
        List<String> unrevised = used.stream()
                .map(this::monthlySeriesOf)
                .filter(name -> estimated.history().given().has(name)
                        && !archive.withVintages().contains(name))
                .distinct()
                .sorted()
                .toList();
        return Stream.concat(
                        RealTimeData.noVintages(unrevised).stream(),
                        contest
                                .probit()
                                .map(unused -> Diagnostic.warning(
                                        "the probit is fitted to today's data, and not to those of each window's day"))
                                .stream())
                .toList();
    }

    /** {@code x} for {@code x_m1}, and any other name as it is. */
    private String monthlySeriesOf(String name) {
        String series = name.replaceFirst("_m[123]$", "");
        return estimated.history().given().has(series) ? series : name;
    }
}
