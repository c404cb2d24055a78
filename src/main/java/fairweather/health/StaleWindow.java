package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import java.util.List;

/** A window that looks ahead, but starts in a period that has since been published. */
final class StaleWindow {
    private StaleWindow() {}

    static List<Finding> find(Subject subject) {
        Period edge = ForecastSettings.afterData(subject.estimated);
        Span window = subject.window;
        if (!subject.hasWindow()
                || !window.first().isBefore(edge)
                || window.last().isBefore(edge)) {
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
