/** The State space screen. */
@NullMarked
package fairweather.ui.statespace;

import org.jspecify.annotations.NullMarked;
