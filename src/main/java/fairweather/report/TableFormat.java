package fairweather.report;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;

/** The kinds of file that a table exports to. In each, the user's text stays text. */
public enum TableFormat {
    CSV("csv", "CSV"),
    XLSX("xlsx", "Excel workbook"),
    LATEX("tex", "LaTeX");

    private static final int EXCEL_ROWS = 1_048_575;
    private static final int EXCEL_COLUMNS = 16_384;

    private final String extension;
    private final String description;

    TableFormat(String extension, String description) {
        this.extension = extension;
        this.description = description;
    }

    public String extension() {
        return extension;
    }

    public String description() {
        return description;
    }

    public void write(Table table, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        switch (this) {
            case CSV -> {
                // Excel needs the mark to see that a file is UTF-8, and scripts are better off without it.
                text.write(table.audience() == Table.Audience.PEOPLE ? "\uFEFF" : "");
                CsvWriter.write(table, text);
            }
            case LATEX -> text.write(LatexWriter.write(table));
            case XLSX -> writeWorkbook(table, out);
        }
        text.flush();
    }

    private static void writeWorkbook(Table table, OutputStream out) throws IOException {
        if (table.rows().size() > EXCEL_ROWS || table.columns().size() > EXCEL_COLUMNS) {
            throw new BadInputException(
                    "the table " + Wording.quote(table.name()) + " is too large for Excel; export it as CSV");
        }
        org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "Fairweather", "1.0");
        Worksheet sheet = book.newWorksheet(table.name());
        for (int column = 0; column < table.columns().size(); column++) {
            sheet.value(0, column, table.columns().get(column).heading());
            sheet.style(0, column).bold().set();
        }
        int row = 1;
        for (List<Cell> cells : table.rows()) {
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Cell.Figure figure) {
                    sheet.value(row, column, figure.value());
                } else if (!cells.get(column).text().isEmpty()) {
                    sheet.value(row, column, cells.get(column).text());
                }
            }
            row++;
        }
        sheet.freezePane(0, 1);
        book.finish();
    }
}
