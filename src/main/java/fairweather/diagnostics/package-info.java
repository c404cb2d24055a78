/** Expected failures as data: where the trouble is, and what to do about it, in plain words. */
@NullMarked
package fairweather.diagnostics;

import org.jspecify.annotations.NullMarked;
