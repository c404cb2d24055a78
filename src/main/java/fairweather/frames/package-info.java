/** Data, results and trials as Tablesaw tables. Tablesaw is slow to load, so nothing on the way to a result uses it. */
@NullMarked
package fairweather.frames;

import org.jspecify.annotations.NullMarked;
