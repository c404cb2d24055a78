/** The calendar and the data: periods, spans, series and data sets. */
@NullMarked
package fairweather.series;

import org.jspecify.annotations.NullMarked;
