/** The Data screen. */
@NullMarked
package fairweather.ui.data;

import org.jspecify.annotations.NullMarked;
