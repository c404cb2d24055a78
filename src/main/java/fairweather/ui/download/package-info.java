/** Downloading series, and bringing them up to date. */
@NullMarked
package fairweather.ui.download;

import org.jspecify.annotations.NullMarked;
