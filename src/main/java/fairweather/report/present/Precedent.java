package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.History;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.language.SeriesNeeded;
import fairweather.report.Cell;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How often an event has happened, in the windows of its length that ended before a forecast begins.
 *
 * @param since the year in which the first of them starts
 * @param until the year in which the last of them ends
 */
@API(status = INTERNAL)
public record Precedent(double share, long windows, int since, int until) {
    /** Empty if the data do not tell, or the event's condition names dates. */
    public static Optional<Precedent> of(Event event, Forecast forecast) {
        History history = forecast.estimated().history();
        int length = forecast.windowOf(event).length();
        Period last = forecast.window().first().plus(-length);
        Period first = history.data().span().first();
        if (last.isBefore(first)
                || SeriesNeeded.isSelfContained(forecast.estimated().model())
                || References.contains(event.condition(), part -> part instanceof Expr.Dates)) {
            return Optional.empty();
        }
        Series outcomes = history.outcomes(event.withOver(Optional.empty()), new Span(first, last), length);
        DoubleSummaryStatistics record =
                Arrays.stream(outcomes.values()).filter(Double::isFinite).summaryStatistics();
        return outcomes.observed()
                .map(known -> new Precedent(
                        record.getAverage(),
                        record.getCount(),
                        known.first().year(),
                        known.last().plus(length - 1).year()));
    }

    public String sentence() {
        return "It happened in %s of the %s earlier windows since %s."
                .formatted(
                        share == 0 ? "none" : OutlookReport.percent(share),
                        Cell.count(windows).text(),
                        since);
    }

    /** For a card. */
    public String brief() {
        return (share == 0 ? "Never happened" : "Happened " + OutlookReport.percent(share) + " of the time") + ", "
                + since + "–" + until;
    }
}
