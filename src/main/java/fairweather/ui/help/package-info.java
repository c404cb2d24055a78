/** The manual, in a window of its own. */
@NullMarked
package fairweather.ui.help;

import org.jspecify.annotations.NullMarked;
