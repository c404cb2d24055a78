/** Data files, as economists download and save them. */
@NullMarked
package fairweather.files.data;

import org.jspecify.annotations.NullMarked;
