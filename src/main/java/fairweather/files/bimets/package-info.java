/** Translates the model description language of the R package bimets. */
@NullMarked
package fairweather.files.bimets;

import org.jspecify.annotations.NullMarked;
