/** The Predictability and Propagation screens. */
@NullMarked
package fairweather.ui.predictability;

import org.jspecify.annotations.NullMarked;
