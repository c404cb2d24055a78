/** The open model, its data and its settings, which every screen works on. */
@NullMarked
package fairweather.ui.workspace;

import org.jspecify.annotations.NullMarked;
