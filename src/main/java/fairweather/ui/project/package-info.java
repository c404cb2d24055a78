/** Opening, saving and recovering the user's work. */
@NullMarked
package fairweather.ui.project;

import org.jspecify.annotations.NullMarked;
