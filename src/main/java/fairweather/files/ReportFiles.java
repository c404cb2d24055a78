package fairweather.files;

import fairweather.report.Chart;
import fairweather.report.ChartFormat;
import fairweather.report.ChartSize;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.TableFormat;
import java.nio.file.Path;
import java.util.List;

/** Writes every table and chart of a report to a folder, in each of these formats. */
public record ReportFiles(List<TableFormat> tables, List<ChartFormat> charts, ChartSize size) {
    public void write(Report report, Path folder) {
        for (Table table : report.tables()) {
            tables.forEach(format -> SafeWriter.write(
                    folder.resolve(table.name() + "." + format.extension()), out -> format.write(table, out)));
        }
        for (Chart chart : report.charts()) {
            charts.forEach(format -> SafeWriter.write(
                    folder.resolve(chart.name() + "." + format.extension()), out -> format.write(chart, size, out)));
        }
    }
}
