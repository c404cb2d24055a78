package fairweather.files.workfile;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One page of a workfile.
 *
 * @param dated its series; absent if it has none, or its observations are not a run of years, quarters or months
 * @param objects whatever is not a series, by its name in lower case
 */
@API(status = INTERNAL)
public record Page(String name, Optional<Dataset> dated, Map<String, JsonNode> objects) {
    /** Throws if it has none that can be used. */
    public Dataset data(Place place) {
        return dated.orElseThrow(
                () -> new BadInputException(
                        place,
                        "the page " + Wording.quote(name)
                                + " has no series of consecutive years, quarters or months; in EViews, copy them to a page that has"));
    }

    /** The object of this name, if it is of this type: {@code model}, {@code equation}, {@code scalar} or {@code coefficient}. */
    public Optional<JsonNode> find(String type, String object) {
        return Optional.ofNullable(objects.get(object.toLowerCase(Locale.ROOT)))
                .filter(found -> found.path("_type").asText().startsWith(type));
    }

    /** An array of numbers, with NaN for those that are missing. It is empty for anything else. */
    public static double[] numbers(JsonNode node) {
        return node instanceof POJONode own && own.getPojo() instanceof double[] values ? values : new double[0];
    }
}
