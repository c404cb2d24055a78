/** The JavaFX window. Each screen has a folder, with a view and its view model. */
@NullMarked
package fairweather.ui;

import org.jspecify.annotations.NullMarked;
