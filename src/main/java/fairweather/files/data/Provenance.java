package fairweather.files.data;

import java.util.List;
import org.apiguardian.api.API;

/** What a file says of one series besides its values. A download writes it in rows beneath the names. Whatever it does not say is empty.
 *
 * @param heading the name as it is written
 * @param source such as {@code fred:GDPC1}
 * @param conversion how values of a higher frequency become one
 * @param retrieved the date
 */
@API(status = API.Status.INTERNAL)
public record Provenance(String heading, String source, String conversion, String retrieved) {
    public static final List<String> ROWS = List.of("source", "conversion", "retrieved");

    static final Provenance NONE = new Provenance("", "", "", "");

    public boolean isDownloaded() {
        return source.matches("(?i)(fred|dbnomics):\\S+");
    }
}
