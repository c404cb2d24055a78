/** Numerical methods that know nothing of economics. */
@NullMarked
package fairweather.numerics;

import org.jspecify.annotations.NullMarked;
