package fairweather.files.download;

import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.progress.CancelSignal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The Federal Reserve Bank of St. Louis's service. Without a key it gives one series a request, as CSV and with no label; with one, JSON. */
record Fred(Http http) implements Service {
    private static final String NAME = "FRED";
    static final String KEY = "FAIRWEATHER_FRED_KEY";

    /** The most observations that one reply holds. */
    private static final int PAGE = 100_000;

    private static final int MOST_PAGES = 30;

    private static final String WHERE = "enter it in the download window, or give it in " + KEY;
    private static final String MIRROR = "FAIRWEATHER_FRED_URL";

    /** The API allows two requests a second. No limit is published for those without a key. */
    private static final Duration WITH_KEY = Duration.ofMillis(550);

    private static final Duration WITHOUT_KEY = Duration.ofMillis(100);

    /** When the next request may go, whichever download makes it. */
    private static final AtomicLong NEXT_TURN = new AtomicLong(System.nanoTime());

    private Http.Reply paced(String address, Duration gap, CancelSignal cancel) {
        Http.waitUntil(
                NEXT_TURN.updateAndGet(turn -> Math.max(turn, System.nanoTime()) + gap.toNanos()) - gap.toNanos(),
                cancel);
        try {
            return http.get(NAME, address, cancel);
        } finally {
            // A request may arrive long after its turn, as the first does, so the gap is kept from the reply too.
            NEXT_TURN.accumulateAndGet(System.nanoTime() + gap.toNanos(), Math::max);
        }
    }

    @Override
    public String prefix() {
        return "fred";
    }

    static boolean isCode(String text) {
        return text.matches("\\w{1,40}");
    }

    @Override
    public Optional<Published> fetch(String code, CancelSignal cancel) {
        requireCode(code);
        Optional<String> key = Environment.get(KEY);
        try {
            return key.isPresent() ? withKey(code, key.get(), cancel) : keyless(code, cancel);
        } catch (AnalysisFailedException failed) {
            throw key.isPresent()
                    ? failed
                    : Http.failure(failed.diagnostics().get(0).message() + ". A free FRED key may help: " + WHERE);
        }
    }

    private Optional<Published> keyless(String code, CancelSignal cancel) {
        Http.Reply reply = paced(
                Environment.address(MIRROR, "https://fred.stlouisfed.org") + "/graph/fredgraph.csv?id=" + code,
                WITHOUT_KEY,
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
        Http.Reply about = ask("/fred/series", code, "", key, cancel);
        if (about.status() != 200) {

            return Optional.empty();
        }
        JsonNode series = Replies.json(NAME, about).path("seriess").path(0);
        Http.Reply reply = ask("/fred/series/observations", code, "", key, cancel);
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

    private static void requireCode(String code) {
        if (!isCode(code)) {
            throw new BadInputException(Wording.quote(code) + " is not a FRED code; write one like fred:GDPC1");
        }
    }

    private Http.Reply ask(String path, String code, String more, String key, CancelSignal cancel) {
        Http.Reply reply = paced(
                Environment.address(MIRROR, "https://api.stlouisfed.org") + path + "?series_id=" + code + more
                        + "&file_type=json&api_key=" + Http.encoded(key),
                WITH_KEY,
                cancel);
        if (reply.status() != 200 && reply.text().contains("api_key")) {
            throw new BadInputException("FRED does not accept the key in " + KEY + " or the download window");
        }
        return reply;
    }

    /** Every figure that ALFRED has held for a series, as lines of {@code series,realtime_start,realtime_end,date,value}. */
    List<String> vintages(String code, CancelSignal cancel) {
        requireCode(code);
        String key = Environment.get(KEY)
                .orElseThrow(() ->
                        new BadInputException("vintages come from ALFRED, which needs a free FRED key; " + WHERE));
        List<String> lines = new ArrayList<>();
        Map<String, Map<LocalDate, Double>> checked = new HashMap<>();
        for (int count = 1; lines.size() < count; ) {
            Http.Reply reply = ask(
                    "/fred/series/observations",
                    code,
                    "&realtime_start=1776-07-04&realtime_end=9999-12-31&limit=" + PAGE + "&offset=" + lines.size(),
                    key,
                    cancel);
            if (reply.status() != 200) {
                throw new BadInputException("ALFRED gives no vintages of " + Wording.quote(code)
                        + (reply.text().contains("vintage dates")
                                ? ", since it has too many; a daily rate is never revised, so download it as plain data"
                                : "; check its code on the service's own site"));
            }
            JsonNode page = Replies.json(NAME, reply);
            count = page.path("count").asInt(-1);
            if (page.path("observations").isEmpty() || count < 0 || count > MOST_PAGES * PAGE) {
                throw Replies.noData(NAME, reply);
            }
            for (JsonNode one : page.path("observations")) {
                List<String> cells = Stream.of("realtime_start", "realtime_end", "date", "value")
                        .map(name -> one.path(name).asText())
                        .toList();
                if (!cells.subList(0, 2).stream().allMatch(day -> day.matches("\\d{4}-\\d\\d-\\d\\d"))) {
                    throw Replies.noData(NAME, reply);
                }
                Replies.put(
                        checked.computeIfAbsent(cells.get(0), unused -> new HashMap<>()),
                        cells.get(2),
                        cells.get(3),
                        NAME,
                        reply);
                lines.add(code + "," + String.join(",", cells));
            }
        }
        return lines;
    }
}
