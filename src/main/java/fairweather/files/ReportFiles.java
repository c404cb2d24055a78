package fairweather.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.report.Chart;
import fairweather.report.ChartFormat;
import fairweather.report.ChartSize;
import fairweather.report.HouseStyle;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.TableFormat;
import fairweather.report.write.ChartWriter;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** Writes every table and chart of a report to a folder, in each of these formats. */
public record ReportFiles(List<TableFormat> tables, List<ChartFormat> charts, ChartSize size) {
    /** Each holds a whole picture in memory. */
    private static final int MOST_THREADS = 4;

    public void write(Report report, Path folder) {
        write(report, folder, HouseStyle.USUAL);
    }

    /** Writes them in a house style. */
    @API(status = INTERNAL)
    public void write(Report report, Path folder, HouseStyle style) {
        FileSet.write(set -> addTo(set, report, folder, style));
    }

    /** To be written together with other files. */
    @API(status = INTERNAL)
    public void addTo(FileSet set, Report report, Path folder, HouseStyle style) {
        for (Table table : report.tables()) {
            tables.forEach(format ->
                    set.add(folder.resolve(table.name() + "." + format.extension()), out -> format.write(table, out)));
        }
        Pipeline.inOrder(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
                report.charts().size(),
                index -> addTo(set, report.charts().get(index), folder, style),
                written -> {},
                CancelSignal.NEVER);
    }

    private Chart addTo(FileSet set, Chart chart, Path folder, HouseStyle style) {
        charts.forEach(format -> set.add(
                folder.resolve(chart.name() + "." + format.extension()),
                out -> ChartWriter.write(format, chart, size, style, out)));
        return chart;
    }
}
