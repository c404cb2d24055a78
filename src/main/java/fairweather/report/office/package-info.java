/** Writes Word and PowerPoint files, with Apache POI. */
@NullMarked
package fairweather.report.office;

import org.jspecify.annotations.NullMarked;
