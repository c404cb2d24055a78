/** The health check: what would make a probability wrong although every sum is right. Each check is one class, which {@link fairweather.health.HealthCheck} lists. */
@NullMarked
package fairweather.health;

import org.jspecify.annotations.NullMarked;
