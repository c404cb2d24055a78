/** The Estimates screen. */
@NullMarked
package fairweather.ui.estimates;

import org.jspecify.annotations.NullMarked;
