package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.ProjectReport;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.FileSet;
import fairweather.files.ReportFiles;
import fairweather.progress.Pipeline;
import fairweather.report.ChartFormat;
import fairweather.report.ChartSize;
import fairweather.report.DeferredList;
import fairweather.report.TableFormat;
import fairweather.report.briefing.Briefing;
import fairweather.report.design.Design;
import fairweather.report.write.BriefingFormat;
import fairweather.report.write.MissingGlyphs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a command writes. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write every table and chart to this folder, with a briefing as report.pdf.")
    @Nullable
    Path folder;

    @Option(
            names = "--charts",
            paramLabel = "FORMAT",
            split = ",",
            description = "Any of png, svg, pdf, docx and pptx. Default: png.")
    List<ChartFormat> charts = new ArrayList<>();

    @Option(
            names = "--tables",
            paramLabel = "FORMAT",
            split = ",",
            description = "Any of csv, xlsx and latex. Default: csv.")
    List<TableFormat> tables = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FORMAT",
            split = ",",
            description = "The briefing: any of pdf, docx and pptx. Default: pdf.")
    List<BriefingFormat> briefings = new ArrayList<>();

    @Option(names = "--model-text", description = "End the briefing with the model's text.")
    boolean modelText;

    @Option(names = "--chart-width", paramLabel = "CM", description = "Default: ${DEFAULT-VALUE}.")
    double width = ChartSize.DEFAULT.widthInCm();

    @Option(names = "--chart-height", paramLabel = "CM", description = "Default: ${DEFAULT-VALUE}.")
    double height = ChartSize.DEFAULT.heightInCm();

    @Option(names = "--dpi", paramLabel = "N", description = "Of a PNG chart. Default: ${DEFAULT-VALUE}.")
    int dpi = ChartSize.DEFAULT.dpi();

    /** To be asked for before the analysis, so that a bad option is refused at once. */
    ReportFiles files() {
        if (folder == null && !(charts.isEmpty() && tables.isEmpty() && briefings.isEmpty())) {
            throw new BadInputException("--report, --charts and --tables need --out DIR, the folder to write to");
        }
        return new ReportFiles(
                tables.isEmpty() ? List.of(TableFormat.CSV) : tables,
                charts.isEmpty() ? List.of(ChartFormat.PNG) : charts,
                new ChartSize(width, height, dpi));
    }

    /**
     * Writes the tables, the charts and the briefing, or else none of them, and gives any warnings.
     *
     * @param placing gives each analysis its folder, by its name
     */
    List<Diagnostic> write(ProjectReport whole, Design design, Function<String, Path> placing) {
        ReportFiles files = files();
        MissingGlyphs glyphs = new MissingGlyphs(design.style());
        List<BriefingFormat> formats = briefings.isEmpty() ? List.of(BriefingFormat.PDF) : briefings;
        // Composing it runs more trials, so that is left to the thread that writes it.
        List<Briefing> briefing = new DeferredList<>(() -> List.of(whole.material()
                .briefing(modelText ? design.withBriefing(design.briefing().withModelText(true)) : design)));
        FileSet.write(set -> Pipeline.together(
                () -> whole.reports()
                        .forEach((analysis, report) ->
                                files.addTo(set, report, placing.apply(analysis), design.style())),
                () -> formats.forEach(format -> set.add(
                        requireNonNull(folder).resolve("report." + format.extension()),
                        out -> format.write(briefing.get(0), out)))));
        whole.reports()
                .values()
                .forEach(report ->
                        report.charts().forEach(chart -> files.charts().forEach(format -> glyphs.in(chart, format))));
        formats.forEach(format -> glyphs.in(briefing.get(0), format));
        return glyphs.warnings();
    }
}
