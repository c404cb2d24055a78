package fairweather.health;

import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.ModelMends;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.List;

/** {@code consecutive} counts inside the window, as Fair does, and so misses a run that the data have already begun. */
final class RunsUnderWay {
    private RunsUnderWay() {}

    static List<Finding> find(Subject subject) {
        List<Finding> findings = new ArrayList<>();
        for (Event event : subject.events()) {
            event.windowFunctions().stream()
                    .filter(call ->
                            call.function() == Builtin.CONSECUTIVE && !References.hasWindowFunction(call.argument()))
                    .filter(call ->
                            subject.runBefore(call.argument(), subject.spanOf(call)) > 0 && !hasEnded(subject, call))
                    .findFirst()
                    .ifPresent(call -> findings.add(finding(subject, event, call)));
        }
        return findings;
    }

    /** Whether a value that the forecast takes from the data breaks the run at once. */
    private static boolean hasEnded(Subject subject, Expr.Call call) {
        Period first = subject.spanOf(call).first();
        boolean taken = first.isBefore(subject.window.first())
                || (!first.isBefore(ForecastSettings.afterData(subject.estimated))
                        && subject.scenarios().stream().anyMatch(Scenario::assumesKnown));
        return taken && subject.estimated.history().actual().value(call.argument(), first) == 0;
    }

    private static Finding finding(Subject subject, Event event, Expr.Call call) {
        Span span = subject.spanOf(call);
        int run = subject.runBefore(call.argument(), span);
        return Finding.warning(
                Hazard.RUN_UNDER_WAY,
                event.place(),
                "%s already holds in %s, but event %s counts its run only from %s"
                        .formatted(
                                Wording.quote(call.argument()),
                                Span.of(span.first().plus(-run), run),
                                event.mention(),
                                span.first()),
                "it misses a run that is under way",
                "to count what is published, write `streak` for `consecutive`",
                new Mend.Edit("Count the run so far", text -> ModelMends.countRunUnderWay(text, event)));
    }
}
