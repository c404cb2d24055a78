package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.NewModel;
import fairweather.builder.Proposal;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.Location;
import fairweather.files.data.ReadOptions;
import fairweather.files.project.Loaded;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "new", description = "Propose a VAR and its events for some data, and write it as a model.")
final class NewCommand implements Runnable {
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

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The .model file to write.")
    Path file = Path.of("");

    @Option(names = "--overwrite", description = "Replace a different file of that name.")
    boolean overwrite;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    public void run() {
        Terminal terminal = requireNonNull(root).terminal;
        Loaded loaded = reading.load(data.stream().map(Location::parse).toList());
        terminal.print(loaded.notes());
        Proposal proposal = NewModel.write(loaded, series, Optional.ofNullable(output), file, overwrite);
        PrintWriter out = terminal.out();
        proposal.parts()
                .forEach(part -> out.println(part.name() + ": "
                        + (part.included() ? part.transformation().label() + ". " : "") + part.reason()));
        proposal.require().reasons().forEach(out::println);
        proposal.require()
                .events()
                .forEach(event -> out.println("Event " + event.title() + " = " + event.definition()));
        out.println("Wrote " + file + ".");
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
    }
}
