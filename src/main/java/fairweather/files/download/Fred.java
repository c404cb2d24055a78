package fairweather.files.download;

import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.progress.CancelSignal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The Federal Reserve Bank of St. Louis's service. Without a key it gives one series a request, as CSV and with no label; with one, JSON. */
record Fred(Http http) implements Service {
    private static final String NAME = "FRED";
    private static final String MIRROR = "FAIRWEATHER_FRED_URL";

    @Override
    public String prefix() {
        return "fred";
    }

    static boolean isCode(String text) {
        return text.matches("\\w{1,40}");
    }

    @Override
    public Optional<Published> fetch(String code, CancelSignal cancel) {
        if (!isCode(code)) {
            throw new BadInputException(Wording.quote(code) + " is not a FRED code; write one like fred:GDPC1");
        }
        return Environment.get("FAIRWEATHER_FRED_KEY")
                .map(key -> withKey(code, key, cancel))
                .orElseGet(() -> keyless(code, cancel));
    }

    private Optional<Published> keyless(String code, CancelSignal cancel) {
        Http.Reply reply = http.get(
                NAME,
                Environment.address(MIRROR, "https://fred.stlouisfed.org") + "/graph/fredgraph.csv?id=" + code,
                cancel);
        if (reply.status() != 200) {
            return Optional.empty();
        }
        List<String> lines =
                reply.text().lines().filter(line -> !line.isBlank()).toList();
        if (lines.isEmpty()
                || !lines.get(0).strip().matches("(?i)(observation_)?date,(value|" + code + ")")
                || (reply.unbounded() && !reply.text().endsWith("\n"))) {
            throw Replies.noData(NAME, reply);
        }
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.strip().split(",", 2);
            Replies.put(values, cells.length == 2 ? cells[0] : "", cells[cells.length - 1], NAME, reply);
        }
        return Optional.of(new Published(UsCatalogue.label(code), Optional.empty(), values));
    }

    /** A reply holds up to 100,000 observations, which is more than any series has, so a shortfall is refused and not paged. */
    private Optional<Published> withKey(String code, String key, CancelSignal cancel) {
        Function<String, Http.Reply> ask = path -> http.get(
                NAME,
                Environment.address(MIRROR, "https://api.stlouisfed.org") + path + "?series_id=" + code
                        + "&file_type=json&api_key=" + Http.encoded(key),
                cancel);
        Http.Reply about = ask.apply("/fred/series");
        if (about.status() != 200) {
            if (about.text().contains("api_key")) {
                throw new BadInputException("FRED does not accept the key in FAIRWEATHER_FRED_KEY");
            }
            return Optional.empty();
        }
        JsonNode series = Replies.json(NAME, about).path("seriess").path(0);
        Http.Reply reply = ask.apply("/fred/series/observations");
        JsonNode all = Replies.json(NAME, reply);
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        all.path("observations")
                .forEach(one -> Replies.put(
                        values, one.path("date").asText(), one.path("value").asText(), NAME, reply));
        if (all.path("count").asInt(-1) != values.size()) {
            throw Replies.noData(NAME, reply);
        }
        return Optional.of(new Published(
                Replies.label(
                        series.path("title").asText(),
                        series.path("units_short").asText(),
                        series.path("seasonal_adjustment_short").asText()),
                Optional.empty(),
                values));
    }
}
