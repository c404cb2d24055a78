/** The event builder and the scenario editor, which write statements into the model's text. */
@NullMarked
package fairweather.ui.events;

import org.jspecify.annotations.NullMarked;
