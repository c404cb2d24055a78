package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Limits;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;

/**
 * Which columns of a data set hold probabilities made elsewhere, and what happened.
 *
 * @param outcomes if empty, every column of zeros and ones
 * @param probabilities if empty, for each outcome {@code A} the columns named {@code A_…}, or else all the others
 * @param horizon how many periods each probability looks ahead, which sets the lags of the tests
 * @param trials how many each probability rests on; zero if that is unknown
 */
public record ScoreSettings(
        List<String> outcomes, List<String> probabilities, boolean percent, int horizon, int trials) {
    public static final ScoreSettings DEFAULT = new ScoreSettings(List.of(), List.of(), false, 5, 0);

    public ScoreSettings {
        if (horizon < 1 || horizon > Limits.HORIZON || trials < 0) {
            throw new BadInputException("the horizon is from 1 to " + Wording.count(Limits.HORIZON, "period")
                    + ", and the trials cannot be negative");
        }
    }

    /** Scores the file's probabilities. The source names it in titles and messages. */
    public TrackRecord score(Dataset data, String source) {
        Place place = Place.of(source);
        List<String> events = !outcomes.isEmpty()
                ? outcomes
                : data.names().stream()
                        .filter(name -> data.get(name).observed().isPresent()
                                && Arrays.stream(data.get(name).values())
                                        .allMatch(x -> Double.isNaN(x) || x == 0 || x == 1))
                        .map(data::label)
                        .toList();
        if (events.isEmpty()) {
            throw new BadInputException(
                    place, "no column holds outcomes, which are 1 if the event happened and 0 if not");
        }
        List<EventRecord> records = new ArrayList<>();
        for (String event : events) {
            Series happened = column(data, event, x -> x == 0 || x == 1, "an outcome is 0 or 1", place);
            List<Track> tracks = columnsFor(event, events, data).stream()
                    .map(name -> track(data, name, happened, place))
                    .toList();
            if (tracks.isEmpty()) {
                throw new BadInputException(place, "no column holds probabilities of " + Wording.quote(event));
            }
            records.add(EventRecord.inSample(event, event.length() == 1 ? "Event " + event : event, happened, tracks));
        }
        return new TrackRecord(
                source,
                "probabilities from the file",
                data.span(),
                data.span().length(),
                horizon,
                false,
                records,
                List.of());
    }

    private List<String> columnsFor(String event, List<String> events, Dataset data) {
        List<String> all = !probabilities.isEmpty()
                ? probabilities
                : data.names().stream()
                        .map(data::label)
                        .filter(name -> events.stream().noneMatch(name::equalsIgnoreCase))
                        .toList();
        List<String> own = all.stream()
                .filter(name -> name.regionMatches(true, 0, event + "_", 0, event.length() + 1))
                .toList();
        return own.isEmpty() || (events.size() == 1 && !probabilities.isEmpty()) ? all : own;
    }

    private Track track(Dataset data, String name, Series happened, Place place) {
        double scale = percent ? 100 : 1;
        Series values = column(
                data,
                name,
                x -> x >= 0 && x <= scale,
                "a probability is from 0 to " + (percent ? "100" : "1; for percentages, add --percent"),
                place);
        return new Track(
                name,
                data.span().periods().stream()
                        .filter(values::has)
                        .map(start -> new Prediction(
                                start, values.get(start) / scale, trials, 0, EventRecord.outcome(happened, start)))
                        .toList());
    }

    private static Series column(Dataset data, String name, DoublePredicate allowed, String rule, Place place) {
        String key = data.nameOf(name)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "there is no column " + Wording.quote(name)
                                + Wording.didYouMean(name.toLowerCase(Locale.ROOT), data.names())
                                        .orElse("")));
        Series series = data.get(key);
        for (Period period : data.span().periods()) {
            if (series.has(period) && !allowed.test(series.get(period))) {
                throw new BadInputException(
                        place,
                        "%s is %s in %s, but %s"
                                .formatted(Wording.quote(name), Decimals.brief(series.get(period)), period, rule));
            }
        }
        return series;
    }
}
