/**
 * Results as named tables and charts. The classes here were released under these names, so they cannot move. Each
 * belongs to one of the groups below, and a new one goes in its group's sub-package.
 *
 * <ul>
 *   <li><b>What a report is made of</b>, here: {@link Report}, {@link Method}, {@link Table} and {@link Cell}; and
 *       {@link Chart}, with {@link Layer}, {@link Scale}, {@link Ink}, {@link Interval} and {@link Caption}.
 *   <li><b>Presenters</b>, in {@link fairweather.report.present}, turn a result into those. Here, each is named for its
 *       subject and ends in {@code Report} or {@code Charts}: {@link SimulationReport}, {@link TrackCharts}.
 *   <li><b>Painters</b>, in {@link fairweather.report.paint}, draw a chart: {@link ChartPainter}, {@link ChartTheme},
 *       {@link ChartSize} and {@link Typeface}.
 *   <li><b>Writers</b>, in {@link fairweather.report.write}, make files: {@link ChartFormat}, {@link TableFormat},
 *       {@link CsvWriter}, {@link TextWriter} and {@link PdfReport}.
 * <li><b>Briefings</b> are composed in {@link fairweather.report.briefing}, as {@link fairweather.report.design} says, and
 *       written by the writers and {@link fairweather.report.office}.
 * </ul>
 */
@NullMarked
package fairweather.report;

import org.jspecify.annotations.NullMarked;
