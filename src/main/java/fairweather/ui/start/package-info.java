/** The first screen: samples, and ways to open one's own work. */
@NullMarked
package fairweather.ui.start;

import org.jspecify.annotations.NullMarked;
