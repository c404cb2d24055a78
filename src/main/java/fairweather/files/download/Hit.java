package fairweather.files.download;

import java.util.List;
import org.apiguardian.api.API;

/** Something that a search found.
 *
 * @param id such as {@code fred:GDPC1}
 * @param dataset whether it is a set of series, to be looked into
 */
@API(status = API.Status.INTERNAL)
public record Hit(String id, String label, boolean dataset) {
    /** Some of a search's hits, and how many there are in all. */
    public record Page(List<Hit> hits, long found) {}
}
