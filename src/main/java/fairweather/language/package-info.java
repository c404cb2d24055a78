/**
 * The model language. {@link fairweather.language.ModelText} parses text into statements, checks
 * them against the data to give a {@link fairweather.language.Model}, and prints them back.
 */
@NullMarked
package fairweather.language;

import org.jspecify.annotations.NullMarked;
