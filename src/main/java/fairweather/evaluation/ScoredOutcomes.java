package fairweather.evaluation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.History;
import fairweather.language.Event;
import fairweather.language.EventWords;
import fairweather.language.Expr;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.series.UsRecessions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a backtest takes to have happened: by today's data, by those of some earlier day, or by the NBER's dates. */
final class ScoredOutcomes {

    /** By the names of their events, as they now stand. */
    final Map<String, Series> latest = new LinkedHashMap<>();

    final Optional<RealTimeOutcomes> realTime;

    final List<Diagnostic> notes = new ArrayList<>();

    private final Set<String> byNber = new HashSet<>();

    private final Map<String, Series> asPublished = new ConcurrentHashMap<>();

    private final Outcomes wanted;

    private final Span starts;

    /** The second span has every start whose outcome a contender may learn from. */
    ScoredOutcomes(EstimatedModel estimated, BacktestSettings settings, Span starts, Span known, int horizon) {
        this.starts = starts;
        this.wanted = settings.reestimation().realTime().orElse(Outcomes.LATEST);
        this.realTime =
                settings.reestimation().realTime().map(unused -> new RealTimeOutcomes(estimated, known, horizon));
        if (settings.contest().nber()) {
            Falls.among(estimated.model()).forEach(event -> byNber.add(event.name()));
            if (byNber.isEmpty()) {
                throw new BadInputException(
                        "the NBER's recessions can only score an event about falls in output, such as any(growth(y) < 0), and the model has none");
            }
            notes.add(Diagnostic.note("the NBER's dates are for the US, to " + UsRecessions.KNOWN.last()
                    + "; they were announced months late, so the constant and any probit know them too early"));
        }
        for (Event event : estimated.model().events()) {
            latest.put(
                    event.name(),
                    byNber.contains(event.name())
                            ? Falls.nberOutcomes(event, known, horizon)
                            : estimated.history().outcomes(event, known, horizon));
        }
        realTime.ifPresent(published -> notes.addAll(published.warnings()));
    }

    /** Those that the windows are scored on. */
    Series scored(String event) {
        return wanted == Outcomes.LATEST || byNber.contains(event)
                ? requireNonNull(latest.get(event))
                : asPublished.computeIfAbsent(
                        event, name -> realTime.orElseThrow().published(name, starts, delay()));
    }

    private int delay() {
        return wanted == Outcomes.EARLY ? 1 : 0;
    }

    /** As the data of a window's own day told them. */
    Series knownAt(Period start, String event) {
        return realTime.isEmpty() || byNber.contains(event)
                ? requireNonNull(latest.get(event))
                : realTime.get().knownAt(start, event);
    }

    /** What a fan is held against. In real time that is never today's figure, whose base may have changed. */
    double value(Expr series, Period period, History today) {
        return realTime.map(published -> published.value(series, period, delay()))
                .orElseGet(() -> today.actual().value(series, period));
    }

    String label(Event event, EventWords words) {
        return words.name(event) + (byNber.contains(event.name()) ? ", against NBER recessions" : "");
    }
}
