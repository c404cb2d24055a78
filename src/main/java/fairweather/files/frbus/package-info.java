/** Translates the Federal Reserve Board's FRB/US model. */
@NullMarked
package fairweather.files.frbus;

import org.jspecify.annotations.NullMarked;
