package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.language.Event;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** What a reader must be told wherever a forecast's probabilities are quoted. */
@API(status = INTERNAL)
public final class Caveats {
    private Caveats() {}

    /** Phrases that hold for every figure: a start in history, the path of the exogenous series, and a short sample. */
    public static List<String> of(Forecast forecast) {
        List<String> phrases = new ArrayList<>();
        if (forecast.startsInHistory()) {
            phrases.add("a forecast from a date in history");
        }
        forecast.estimated()
                .history()
                .given()
                .realTime()
                .ifPresent(archive -> archive.day()
                        .ifPresent(day -> phrases.add(
                                archive.vintages().isEmpty()
                                        ? "on today's revised figures, cut off at " + day
                                        : "on the data as published by " + day)));
        forecast.exogenousPath().map(Caveats::exogenous).ifPresent(phrases::add);
        forecast.shortSample()
                .ifPresent(sample -> phrases.add("estimated on a short sample, of "
                        + Wording.count(
                                sample.observations(),
                                forecast.window().frequency().unit())));
        return phrases;
    }

    private static String exogenous(BasePath path) {
        return switch (path) {
            case ACTUAL -> "exogenous series taken from the data";
            case PREDICTED -> "exogenous series predicted";
            case AUTOMATIC -> "exogenous series predicted once their data end";
        };
    }

    /** Those phrases as one sentence, or nothing. */
    public static String sentence(Forecast forecast) {
        List<String> phrases = of(forecast);
        return phrases.isEmpty() ? "" : Wording.capitalised(String.join("; ", phrases)) + ".";
    }

    /** That sentence, and then each event's own caveats, for the foot of a table of probabilities. */
    public static String footnote(SimulationResult result) {
        return (sentence(result.forecast()) + ofEvents(result)).strip();
    }

    /** The events' dates and their own caveats, each starting with a space. */
    public static String ofEvents(SimulationResult result) {
        StringBuilder text = new StringBuilder(datesOfEvents(result.forecast()));
        List<Event> events = result.forecast().events();
        for (int i = 0; i < events.size(); i++) {
            String told = String.join(" ", result.caveats(i));
            if (!told.isEmpty()) {
                text.append(" %s: %s%s"
                        .formatted(
                                result.forecast().nameOf(events.get(i)),
                                Character.toLowerCase(told.charAt(0)),
                                told.substring(1)));
            }
        }
        return text.toString();
    }

    /** Which periods the events are about, unless they all share the window. Each sentence starts with a space. */
    static String datesOfEvents(Forecast forecast) {
        StringBuilder text = new StringBuilder();
        Span asked = forecast.settings().window(forecast.estimated());
        if (!asked.equals(forecast.window())
                && forecast.events().stream().map(forecast::windowOf).anyMatch(asked::equals)) {
            text.append(" Events without dates are over " + asked.label() + ".");
        }
        for (Event event : forecast.events()) {
            Span dates = forecast.windowOf(event);
            if (!dates.equals(asked)) {
                text.append(" %s: over %s."
                        .formatted(
                                forecast.nameOf(event), dates.inYearsIfWhole().label()));
            }
        }
        return text.toString();
    }
}
