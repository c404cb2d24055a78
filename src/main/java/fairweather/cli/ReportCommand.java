package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.ProjectReport;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.progress.CancelSignal;
import fairweather.report.CsvWriter;
import fairweather.report.Report;
import fairweather.report.TextWriter;
import fairweather.report.design.Design;
import fairweather.series.RealTimeData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that turns its options into an analysis' settings, and prints or writes the report as they ask. */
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

    private Optional<Loaded> input = Optional.empty();

    /** Ends in a call of {@link #run}. */
    abstract Report report();

    /** Progress is counted in the unit given, such as "trial". */
    <S, R> Report run(Analysis<S, R> analysis, S settings, Loaded loaded, String unit) {
        input = Optional.of(loaded);
        terminal().print(loaded.notes());
        if (loaded.file()
                        .filter(file -> BundledSample.looksAhead(file.location()))
                        .isPresent()
                && loaded.locations().contains(BundledSample.US_DATA)
                && loaded.requireData().realTime().flatMap(RealTimeData::day).isEmpty()) {
            terminal()
                    .print(List.of(Diagnostic.note(
                            "this sample's data end in %s; fetch today's with `download --update sample:%s --out FILE`, and add --data FILE"
                                    .formatted(
                                            loaded.requireData().span().last(),
                                            loaded.file()
                                                    .orElseThrow()
                                                    .location()
                                                    .baseName()))));
        }
        return analysis.report(loaded, settings, terminal().progress(unit), CancelSignal.NEVER);
    }

    <S, R> Report run(Analysis<S, R> analysis, Loaded loaded) {
        return run(analysis, analysis.defaults(), loaded, "step");
    }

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

    /** For options that have no effect here, but that a release accepted, so that scripts may give them. */
    void warnOfAny(String context, String... options) {
        terminal()
                .print(Arrays.stream(options)
                        .filter(this::isGiven)
                        .map(option -> Diagnostic.warning(option + " has no effect on " + context))
                        .toList());
    }

    @Override
    public Integer call() throws IOException {
        output.files();
        Report report = report();
        List<Diagnostic> told = input.map(Loaded::notes).orElse(List.of());
        terminal()
                .print(report.notes().stream()
                        .filter(note -> !told.contains(note))
                        .toList());
        if (table != null) {
            CsvWriter.write(report.table(table), terminal().out());
        } else {
            terminal().out().print(TextWriter.write(report));
        }
        Path folder = output.folder;
        if (folder != null) {
            terminal()
                    .print(output.write(
                            new ProjectReport(input.orElseThrow(), Map.of("result", report), Map.of()),
                            Design.USUAL,
                            analysis -> folder));
        }
        return 0;
    }
}
