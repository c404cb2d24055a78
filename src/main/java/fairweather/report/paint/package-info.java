/** Draws a {@link fairweather.report.Chart}, behind {@link fairweather.report.ChartPainter}. */
@NullMarked
package fairweather.report.paint;

import org.jspecify.annotations.NullMarked;
