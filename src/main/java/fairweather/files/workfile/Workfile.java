package fairweather.files.workfile;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Place;
import java.util.List;
import org.apiguardian.api.API;

/** Tells EViews' two formats apart, and reads either. */
@API(status = INTERNAL)
public final class Workfile {
    private Workfile() {}

    public static boolean isOne(byte[] content) {
        return isBinary(content) || JsonWorkfile.isOne(content);
    }

    /** Whether it is a {@code .wf1}, of which only the series can be read. */
    public static boolean isBinary(byte[] content) {
        return BinaryWorkfile.isOne(content);
    }

    /**
     * There is at least one.
     *
     * @throws BadInputException if the file is damaged, or too large
     */
    public static List<Page> pages(byte[] content, Place place) {
        return isBinary(content) ? List.of(BinaryWorkfile.read(content, place)) : JsonWorkfile.read(content, place);
    }
}
