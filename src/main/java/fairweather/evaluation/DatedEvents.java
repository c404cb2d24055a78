package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.series.Span;
import java.util.List;

/** An event about given dates is one question, where a backtest needs one for each window. */
final class DatedEvents {
    private DatedEvents() {}

    /**
     * The events that can be asked of every window. The others get a note.
     *
     * @throws BadInputException if that leaves none
     */
    static List<Event> scorable(List<Event> events, Span starts, int horizon, List<Diagnostic> notes) {
        List<Event> dated = events.stream()
                .filter(event -> !movesWithWindow(event, starts, horizon))
                .toList();
        if (dated.isEmpty()) {
            return events;
        }
        String names =
                Wording.quotedList(dated.stream().map(Event::name).sorted().toList());
        String fact = dated.size() == 1
                ? "the event " + names + " is tied to dates"
                : "the events " + names + " are tied to dates";
        if (dated.size() == events.size()) {
            throw new BadInputException(
                    dated.get(0).place(),
                    fact
                            + ", and a backtest needs one that can be asked of every window; add one with no `over` and no date in `at`");
        }
        notes.add(Diagnostic.note(
                dated.get(0).place(),
                fact + " and cannot be asked of every window, so the backtest passes over "
                        + (dated.size() == 1 ? "it" : "them")));
        return events.stream().filter(event -> !dated.contains(event)).toList();
    }

    /** A date before every window is just a level to compare with, and one within them all can be forecast from each. */
    private static boolean movesWithWindow(Event event, Span starts, int horizon) {
        if (event.over().isPresent()) {
            return false;
        }
        List<Expr.Call> calls = event.windowFunctions();
        boolean hasUndated = calls.stream().anyMatch(call -> call.dates().isEmpty());
        return calls.stream()
                .flatMap(call -> call.dates().stream())
                .map(Span::first)
                .allMatch(date -> (hasUndated && date.isBefore(starts.first()))
                        || (!date.isBefore(starts.last()) && date.since(starts.first()) < horizon));
    }
}
