package fairweather.files.download;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import fairweather.diagnostics.AnalysisFailedException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads what the services send, and trusts none of it. */
final class Replies {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Replies() {}

    static AnalysisFailedException noData(String service, Http.Reply reply) {
        return Http.failure(service
                + (reply.text().stripLeading().startsWith("<")
                        ? " sent a web page in place of data; the network may want you to log in, or the service may be down"
                        : " sent a reply that is incomplete, or is not the data that were asked for"));
    }

    static JsonNode json(String service, Http.Reply reply) {
        try {
            return JSON.readTree(reply.text());
        } catch (JsonProcessingException malformed) {
            throw noData(service, reply);
        }
    }

    /** Adds one observation. It refuses the whole reply if that is not a new date with a number or a sign for none. */
    static void put(Map<LocalDate, Double> values, String day, String value, String service, Http.Reply reply) {
        boolean gap = Set.of("", ".", "NA", "null").contains(value);
        try {
            if (!(gap || value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))
                    || values.put(LocalDate.parse(day), gap ? Double.NaN : Double.parseDouble(value)) != null) {
                throw noData(service, reply);
            }
        } catch (DateTimeException malformed) {
            throw noData(service, reply);
        }
    }

    /** On one line, and of a length that a chart can take. */
    static String label(String... parts) {
        String whole = Arrays.stream(parts)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(", "))
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        return whole.length() > 300 ? whole.substring(0, 300) + "…" : whole;
    }
}
