package fairweather.files.data;

import java.util.List;
import java.util.Optional;

/**
 * What a sheet was found to hold.
 *
 * @param layout how it was understood, in words
 * @param axes absent for a format that has no cells
 */
record Content(List<Column> columns, String layout, Optional<Axes> axes) {
    Content with(List<Column> others) {
        return new Content(others, layout, axes);
    }
}
