package fairweather.files.data;

import java.util.List;

/**
 * What a sheet was found to hold.
 *
 * @param layout how it was understood, in words
 */
record Content(List<Column> columns, String layout) {}
