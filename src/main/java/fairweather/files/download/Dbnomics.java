package fairweather.files.download;

import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.progress.CancelSignal;
import fairweather.series.Frequency;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** DBnomics' web API, version 22, which carries Eurostat, the ECB, the OECD, the IMF and most statistics offices. */
record Dbnomics(Http http) implements Service {
    private static final String NAME = "DBnomics";

    /** The most that its search gives at once. */
    private static final int PAGE = 100;

    @Override
    public String prefix() {
        return "dbnomics";
    }

    private Http.Reply get(String path, CancelSignal cancel) {
        return http.get(
                NAME,
                Environment.address("FAIRWEATHER_DBNOMICS_URL", "https://api.db.nomics.world") + "/v22/" + path,
                cancel);
    }

    private static String path(String code) {
        return Arrays.stream(code.split("/", 3)).map(Http::encoded).collect(Collectors.joining("/", "series/", ""));
    }

    @Override
    public Optional<Published> fetch(String code, CancelSignal cancel) {
        if (!code.matches("\\w[^/\\s]*/\\w[^/\\s]*/[^.\\s]\\S*")) {
            throw new BadInputException(
                    Wording.quote(code) + " is not a DBnomics series; write it like dbnomics:PROVIDER/DATASET/CODE");
        }
        Http.Reply reply = get(path(code) + "?observations=1&metadata=0", cancel);
        if (reply.status() != 200) {
            return Optional.empty();
        }
        JsonNode docs = docs("series", reply);
        // A code with a part left out is a mask, which matches many series.
        Optional<JsonNode> own = StreamSupport.stream(docs.spliterator(), false)
                .filter(doc -> doc.path("series_code").asText().equalsIgnoreCase(code.split("/", 3)[2]))
                .findFirst();
        if (own.isEmpty() && !docs.isEmpty()) {
            throw new BadInputException(Wording.quote(code) + " is not one series; name it in full, as in "
                    + Wording.quote(hit(docs.get(0)).id()));
        }
        return own.map(doc -> published(code, doc, reply));
    }

    private static Published published(String code, JsonNode doc, Http.Reply reply) {
        String said = doc.path("@frequency").asText();
        Optional<Frequency> frequency = Arrays.stream(Frequency.values())
                .filter(one -> one.toString().equals(said))
                .findFirst();
        if (frequency.isEmpty() && !said.matches("|daily|weekly|business.*")) {
            throw new BadInputException(Wording.quote(code) + " is " + Replies.label(said)
                    + ", and only daily, weekly, monthly, quarterly and annual series can be used");
        }
        JsonNode days = doc.path("period_start_day");
        if (!days.isArray() || days.size() != doc.path("value").size()) {
            throw Replies.noData(NAME, reply);
        }
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        IntStream.range(0, days.size())
                .forEach(i -> Replies.put(
                        values, days.get(i).asText(), doc.path("value").path(i).asText(), NAME, reply));
        return new Published(hit(doc).label(), frequency, values);
    }

    private static JsonNode docs(String field, Http.Reply reply) {
        JsonNode docs = Replies.json(NAME, reply).path(field).path("docs");
        if (!docs.isArray()) {
            throw Replies.noData(NAME, reply);
        }
        return docs;
    }

    private static Hit hit(JsonNode doc) {
        return new Hit(
                "dbnomics:"
                        + Stream.of("provider_code", "dataset_code", "series_code")
                                .map(field -> doc.path(field).asText())
                                .collect(Collectors.joining("/")),
                Replies.label(doc.path("series_name").asText()),
                false);
    }

    /** The datasets that match, or the series that do in one dataset, from the offset on. */
    Hit.Page search(String words, Optional<Hit> dataset, int offset, CancelSignal cancel) {
        Http.Reply reply = get(
                dataset.map(own -> path(own.id().substring(prefix().length() + 1)) + "?observations=0&metadata=0&")
                                .orElse("search?")
                        + "q=" + Http.encoded(words) + "&limit=" + PAGE + "&offset=" + offset,
                cancel);
        String field = dataset.isPresent() ? "series" : "results";
        return new Hit.Page(
                StreamSupport.stream(docs(field, reply).spliterator(), false)
                        .map(doc -> dataset.isPresent()
                                ? hit(doc)
                                : new Hit(
                                        "dbnomics:" + doc.path("provider_code").asText() + "/"
                                                + doc.path("code").asText(),
                                        Replies.label(
                                                doc.path("name").asText(),
                                                Wording.count(
                                                        doc.path("nb_matching_series")
                                                                .asLong(),
                                                        "series",
                                                        "series")),
                                        true))
                        .toList(),
                Replies.json(NAME, reply).path(field).path("num_found").asLong());
    }
}
