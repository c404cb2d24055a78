package fairweather.report;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a table for LaTeX, rounded as on screen. It needs no package, and Greek text needs XeTeX or LuaTeX. */
final class LatexWriter {
    private LatexWriter() {}

    public static String write(Table table) {
        StringBuilder text = new StringBuilder(
                "\\begin{table}[htbp]\n\\centering\n\\caption{" + escaped(table.title()) + "}\n\\begin{tabular}{");
        IntStream.range(0, table.columns().size()).forEach(column -> text.append(table.isNumeric(column) ? 'r' : 'l'));
        text.append("}\n\\hline\n")
                .append(line(table.columns().stream().map(column -> escaped(column.heading()))))
                .append("\\hline\n");
        table.rows()
                .forEach(row -> text.append(line(row.stream()
                        .map(cell -> cell instanceof Cell.Figure
                                ? escaped(cell.text()).replace("-", "$-$")
                                : escaped(cell.text())))));
        text.append("\\hline\n\\end{tabular}\n");
        if (!table.footnote().isEmpty()) {
            text.append("\\par\\smallskip{\\footnotesize ")
                    .append(escaped(table.footnote()))
                    .append("}\n");
        }
        return text.append("\\end{table}\n").toString();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.replace("χ²", "\0")
                .codePoints()
                .forEach(character -> safe.append(
                        switch (character) {
                            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) character;
                            // After the end of a row, these would be read as its options.
                            case '[', '*' -> "{" + (char) character + "}";
                            case '\\' -> "\\textbackslash{}";
                            case '^' -> "\\textasciicircum{}";
                            case '~' -> "\\textasciitilde{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            case '−' -> "$-$";
                            case '±' -> "$\\pm$";
                            case 0 -> "$\\chi^2$";
                            default -> Character.toString(character);
                        }));
        return safe.toString();
    }
}
