/** The entry point, which chooses between the window and the command line. */
@NullMarked
package fairweather;

import org.jspecify.annotations.NullMarked;
