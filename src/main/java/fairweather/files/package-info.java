/** Reads models and data from files, and from the samples in the jar. */
@NullMarked
package fairweather.files;

import org.jspecify.annotations.NullMarked;
