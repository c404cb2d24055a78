/** Turns each analysis' result into tables and charts. */
@NullMarked
package fairweather.report.present;

import org.jspecify.annotations.NullMarked;
