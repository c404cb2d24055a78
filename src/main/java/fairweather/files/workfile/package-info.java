/** Reads EViews' workfiles into pages of series and other objects. */
@NullMarked
package fairweather.files.workfile;

import org.jspecify.annotations.NullMarked;
