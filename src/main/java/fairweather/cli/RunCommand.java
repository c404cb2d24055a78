package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.ReportFiles;
import fairweather.files.project.Loaded;
import fairweather.files.project.Loader;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.progress.CancelSignal;
import fairweather.report.CsvWriter;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.TextWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run everything that a project has set up.")
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Commands root;

    @Parameters(paramLabel = "PROJECT", description = "A .fairweather file.")
    String file = "";

    @Option(
            names = "--table",
            paramLabel = "ANALYSIS/NAME",
            description = "Print just this table as CSV, such as probabilities/forecast.")
    @Nullable
    String table;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        Terminal terminal = requireNonNull(root).terminal;
        ReportFiles files = output.files();
        Project project = ProjectFile.read(Location.parse(file));
        Loaded loaded = Loader.load(project);
        terminal.print(loaded.notes());
        Map<String, Report> reports = project.reports(loaded, CancelSignal.NEVER);
        reports.values().forEach(report -> terminal.print(report.notes()));
        if (table != null) {
            CsvWriter.write(find(table, reports), terminal.out());
        } else {
            terminal.out()
                    .print(reports.values().stream().map(TextWriter::write).collect(Collectors.joining("\n")));
        }
        Path folder = output.folder;
        if (folder != null) {
            reports.forEach((analysis, report) -> files.write(report, folder.resolve(analysis)));
            output.writePdf(loaded.pdf(reports.values()));
        }
        return 0;
    }

    /** Without an analysis, it is the first that has such a table. */
    private static Table find(String name, Map<String, Report> reports) {
        Map<String, Table> tables = new LinkedHashMap<>();
        reports.forEach((analysis, report) ->
                report.tables().forEach(one -> tables.put(analysis + "/" + one.name(), one)));
        return tables.entrySet().stream()
                .filter(entry -> name.equalsIgnoreCase(entry.getKey())
                        || name.equalsIgnoreCase(entry.getValue().name()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no table " + Wording.quote(name) + "; choose from "
                        + Wording.quotedList(tables.keySet())));
    }
}
