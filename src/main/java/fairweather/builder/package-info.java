/** Proposes a model for data that have none, with a reason for each choice. */
@NullMarked
package fairweather.builder;

import org.jspecify.annotations.NullMarked;
