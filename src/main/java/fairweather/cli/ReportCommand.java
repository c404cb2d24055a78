package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.files.ReportFiles;
import fairweather.report.CsvWriter;
import fairweather.report.Report;
import fairweather.report.TextWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command whose result is a report, which it prints or writes as the options ask. */
abstract class ReportCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Commands root;

    @Option(names = "--table", paramLabel = "NAME", description = "Print just this table, as CSV in full precision.")
    @Nullable
    String table;

    @Option(names = "--out", paramLabel = "DIR", description = "Write every table and chart to this folder.")
    @Nullable
    Path folder;

    abstract Report report();

    Terminal terminal() {
        return requireNonNull(root).terminal;
    }

    @Override
    public Integer call() throws IOException {
        Report report = report();
        terminal().print(report.notes());
        if (table != null) {
            CsvWriter.write(report.table(table), terminal().out());
        } else {
            terminal().out().print(TextWriter.write(report));
        }
        if (folder != null) {
            ReportFiles.write(report, folder);
        }
        return 0;
    }
}
