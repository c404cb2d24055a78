/**
 * What a result is shown as: a {@link Report} of {@link Table}s and {@link Chart}s, with the means to print a table and
 * to paint a chart. It knows no analysis. Each sub-package uses only this one and those listed before it.
 *
 * <ol>
 *   <li>{@link fairweather.report.design}: the user's edits to charts, and choices for a briefing.
 *   <li>{@link fairweather.report.briefing}: composes a briefing from reports.
 *   <li>{@link fairweather.report.office}: writes Word and PowerPoint files.
 *   <li>{@link fairweather.report.write}: writes a chart or a briefing in any format.
 *   <li>{@link fairweather.report.present}: turns each analysis' result into a report.
 * </ol>
 *
 * <p>The deprecated classes here only forward to those, for the sake of released programs.
 */
@NullMarked
package fairweather.report;

import org.jspecify.annotations.NullMarked;
