package fairweather.report;

import fairweather.report.write.ChartWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The kinds of file that a chart exports to, always on white. */
public enum ChartFormat {
    PNG,
    SVG,
    PDF,
    DOCX,
    PPTX;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Writes a chart in the usual style.
     *
     * @deprecated {@code ChartWriter} takes a house style too
     */
    @Deprecated
    public void write(Chart chart, ChartSize size, OutputStream out) throws IOException {
        ChartWriter.write(this, chart, size, HouseStyle.USUAL, out);
    }
}
