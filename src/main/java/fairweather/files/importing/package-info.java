/** What every reader of another program's models gives. Each reader has a package of its own. */
@NullMarked
package fairweather.files.importing;

import org.jspecify.annotations.NullMarked;
