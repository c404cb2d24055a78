/** Translates Dynare's {@code .mod} files. Nothing in one is ever executed. */
@NullMarked
package fairweather.files.dynare;

import org.jspecify.annotations.NullMarked;
