/** The Model screen. */
@NullMarked
package fairweather.ui.model;

import org.jspecify.annotations.NullMarked;
