/** The Forecast tests screen. */
@NullMarked
package fairweather.ui.accuracy;

import org.jspecify.annotations.NullMarked;
