/** The command line: each command reads its options, runs an analysis and prints its report. */
@NullMarked
package fairweather.cli;

import org.jspecify.annotations.NullMarked;
