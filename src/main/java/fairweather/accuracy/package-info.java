/** How well an equation or a whole model forecasts, and how its forecast stands beside other people's. */
@NullMarked
package fairweather.accuracy;

import org.jspecify.annotations.NullMarked;
