package fairweather.files;

import fairweather.report.Chart;
import fairweather.report.ChartPainter;
import fairweather.report.ChartTheme;
import fairweather.report.CsvWriter;
import fairweather.report.Report;
import fairweather.report.Table;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes a report's tables and charts to a folder. */
public final class ReportFiles {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;
    private static final int PIXELS_PER_UNIT = 3;

    private ReportFiles() {}

    public static void write(Report report, Path folder) {
        for (Table table : report.tables()) {
            SafeWriter.writeText(folder.resolve(table.name() + ".csv"), out -> CsvWriter.write(table, out));
        }
        for (Chart chart : report.charts()) {
            BufferedImage image = new ChartPainter(chart, ChartTheme.LIGHT)
                    .picture(WIDTH, HEIGHT, PIXELS_PER_UNIT)
                    .image();
            SafeWriter.write(folder.resolve(chart.name() + ".png"), out -> ImageIO.write(image, "png", out));
        }
    }
}
