/**
 * Runs things. {@link Loader} reads, checks and estimates; {@link Analyses} has every analysis; and the rest are the
 * smaller jobs, such as a preview or an update of the data. The window and the commands compute nothing for themselves.
 */
@NullMarked
package fairweather.application;

import org.jspecify.annotations.NullMarked;
