package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.files.ReportFiles;
import fairweather.report.CsvWriter;
import fairweather.report.PdfReport;
import fairweather.report.Report;
import fairweather.report.TextWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command whose result is a report, which it prints or writes as the options ask. */
abstract class ReportCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Commands root;

    @Option(names = "--table", paramLabel = "NAME", description = "Print just this table, as CSV in full precision.")
    @Nullable
    String table;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Spec
    CommandLine.Model.@Nullable CommandSpec command;

    abstract Report report();

    Terminal terminal() {
        return requireNonNull(root).terminal;
    }

    boolean isGiven(String option) {
        return requireNonNull(command).commandLine().getParseResult().hasMatchedOption(option);
    }

    /** An option that would be ignored is refused, so that nobody believes that it took effect. */
    void refuseAny(String context, String... options) {
        Arrays.stream(options).filter(this::isGiven).findFirst().ifPresent(option -> {
            throw new BadInputException(option + " does not apply to " + context);
        });
    }

    @Override
    public Integer call() throws IOException {
        ReportFiles files = output.files();
        Report report = report();
        terminal().print(report.notes());
        if (table != null) {
            CsvWriter.write(report.table(table), terminal().out());
        } else {
            terminal().out().print(TextWriter.write(report));
        }
        if (output.folder != null) {
            files.write(report, output.folder);
            output.writePdf(new PdfReport(report.title(), List.of(report), modelText()));
        }
        return 0;
    }

    private String modelText() {
        return requireNonNull(command).mixins().values().stream()
                .map(mixin -> mixin.userObject() instanceof ModelOptions model ? model.text : "")
                .collect(Collectors.joining());
    }
}
