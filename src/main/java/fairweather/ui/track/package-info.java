/** The Track record screen. */
@NullMarked
package fairweather.ui.track;

import org.jspecify.annotations.NullMarked;
