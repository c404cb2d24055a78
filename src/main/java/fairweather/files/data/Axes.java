package fairweather.files.data;

import org.apiguardian.api.API;

/**
 * Where a file was found to have its periods and names, counted from 1.
 *
 * @param across whether the periods run along a row, and the names down a column
 * @param periods their column, or their row if they run across
 * @param first the row of the first of them, or its column
 * @param last the same for the last
 * @param names their row, or their column; 0 if there are none
 */
@API(status = API.Status.INTERNAL)
public record Axes(boolean across, int periods, int first, int last, int names) {
    public boolean hasPeriodAt(int row, int column) {
        int along = across ? column : row;
        return (across ? row : column) == periods && along >= first && along <= last;
    }

    public boolean hasNameAt(int row, int column) {
        return (across ? column : row) == names;
    }
}
