/** Writes charts and briefings in each file format. */
@NullMarked
package fairweather.report.write;

import org.jspecify.annotations.NullMarked;
