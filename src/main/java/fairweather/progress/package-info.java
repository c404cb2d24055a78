/** How a long analysis is spread over threads, watched and stopped. */
@NullMarked
package fairweather.progress;

import org.jspecify.annotations.NullMarked;
