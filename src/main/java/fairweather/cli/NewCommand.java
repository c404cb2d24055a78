package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.NewModel;
import fairweather.builder.Proposal;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.data.ReadOptions;
import fairweather.files.project.Loaded;
import fairweather.report.CsvWriter;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "new", description = "Propose a VAR and its events for some data, and write it as a model.")
final class NewCommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Commands root;

    @Option(names = "--data", paramLabel = "FILE", arity = "1..*", required = true, description = "The data files.")
    List<String> data = new ArrayList<>();

    @Option(
            names = "--series",
            paramLabel = "NAME",
            split = ",",
            description = "The series to model. Default: a sensible handful.")
    List<String> series = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "NAME",
            description = "The series whose falls make a recession. Default: the likeliest.")
    @Nullable
    String output;

    @Option(
            names = "--kind",
            paramLabel = "NAME=KIND",
            description =
                    "How a series is written, such as level, log, log100, growth, annualised, yearly, chain or gap. May be repeated.")
    Map<String, SeriesKind> kinds = new LinkedHashMap<>();

    @Option(
            names = "--role",
            paramLabel = "NAME=ROLE",
            description = "What a series stands for, such as output, prices, unemployment or other. May be repeated.")
    Map<String, Role> roles = new LinkedHashMap<>();

    @Option(
            names = "--months",
            description = "Take monthly series month by month, for the near term, with a bridge to quarterly output.")
    boolean byMonth;

    @Option(names = "--table", paramLabel = "NAME", description = "Print just the table `proposal`, as CSV.")
    @Nullable
    String table;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The .model file to write.")
    Path file = Path.of("");

    @Option(names = "--overwrite", description = "Replace a different file of that name.")
    boolean overwrite;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() throws IOException {
        if (table != null && !table.equals("proposal")) {
            throw new BadInputException("there is no table " + Wording.quote(table) + "; `new` has only `proposal`");
        }
        Terminal terminal = requireNonNull(root).terminal;
        Loaded loaded = reading.load(data.stream().map(Location::parse).toList());
        terminal.print(loaded.notes());
        Proposal proposal =
                NewModel.write(loaded, series, Optional.ofNullable(output), kinds, roles, byMonth, file, overwrite);
        if (table == null) {
            describe(proposal, terminal.out());
        } else {
            CsvWriter.write(NewModel.table(proposal), terminal.out());
        }
        terminal.print(proposal.doubts().stream()
                .map(doubt -> Diagnostic.warning(doubt.question() + "; settle it with --output, --role or --kind"))
                .toList());
        // The model's sample fixes the frequency, but it cannot record the other corrections.
        if (!reading.source(NewModel.UNTITLED)
                .options()
                .withFrequency(Optional.empty())
                .equals(ReadOptions.DEFAULT)) {
            terminal.print(
                    List.of(
                            Diagnostic.warning(
                                    "a model cannot say how its data are to be read, so give the same reading options whenever you run it")));
        }
        return 0;
    }

    private void describe(Proposal proposal, PrintWriter out) {
        for (Proposal.Part part : proposal.parts()) {
            out.println(part.name() + ": "
                    + (part.included()
                            ? Wording.capitalised(part.meaning().inWords()) + ". "
                                    + part.transformation().label() + ". "
                            : "")
                    + part.reason());
        }
        proposal.require().reasons().forEach(out::println);
        if (!byMonth && proposal.require().canGoByMonth()) {
            out.println("With --months, each month that is published would move the forecast.");
        }
        proposal.require()
                .events()
                .forEach(event -> out.println("Event " + event.title() + " = " + event.definition()));
        out.println("Wrote " + file + ".");
    }
}
