package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.util.List;
import java.util.stream.Stream;

/** A window that looks ahead, but starts in a period that has since been published. */
final class StaleWindow {
    private StaleWindow() {}

    static List<Finding> find(Subject subject) {
        Period edge = ForecastSettings.afterData(subject.estimated);
        Span window = subject.window;
        boolean looksAhead = Stream.concat(
                        Stream.of(window), subject.events().stream().flatMap(event -> event.dates().stream()))
                .anyMatch(asked -> !asked.last().isBefore(edge));
        if (!subject.hasWindow() || !window.first().isBefore(edge) || !looksAhead) {
            return List.of();
        }
        Span published = new Span(window.first(), edge.plus(-1));
        return List.of(Finding.warning(
                Hazard.STALE_WINDOW,
                Place.NOWHERE,
                "the window starts in %s, but the data already run to %s".formatted(window.first(), published.last()),
                "the forecast simulates %s, and sets aside what is known of it".formatted(published),
                "unless you mean to forecast from that date, start in " + edge,
                new Mend.FollowData()));
    }
}
