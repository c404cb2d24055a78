/** Translates EViews' models, from a workfile or from their text. */
@NullMarked
package fairweather.files.eviews;

import org.jspecify.annotations.NullMarked;
