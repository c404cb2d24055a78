package fairweather.cli;

import static java.util.Objects.requireNonNull;

import fairweather.application.Analyses;
import fairweather.application.Loader;
import fairweather.application.ProjectReport;
import fairweather.application.ProjectWindows;
import fairweather.application.Rounds;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.files.project.Project;
import fairweather.files.project.ProjectFile;
import fairweather.files.project.RoundFile;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.CsvWriter;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.TextWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

    @Parameters(paramLabel = "PROJECT", description = "A .fairweather or .round file.")
    String file = "";

    @Option(
            names = "--table",
            paramLabel = "ANALYSIS/NAME",
            description = "Print just this table as CSV, such as probabilities/forecast.")
    @Nullable
    String table;

    @Option(
            names = "--only",
            paramLabel = "ANALYSIS",
            split = ",",
            description =
                    "Run just these, such as probabilities,estimates. Default: those that the project's report holds.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "NAME",
            description = "Also add the probabilities to the project, as a round of this name.")
    @Nullable
    String keep;

    @Mixin
    AsOfOption asOf = new AsOfOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        Commands commands = requireNonNull(root);
        Terminal terminal = commands.terminal;
        output.files();
        Location location = Location.parse(file);
        Project saved = RoundFile.isRound(location) ? Project.of(ModelFile.read(location)) : ProjectFile.read(location);
        Project project = asOf.day().isPresent() ? ProjectWindows.asOf(saved, asOf.day()) : saved;
        List<Analysis<?, ?>> analyses = wanted(project);
        Loaded loaded = Loader.load(project);
        terminal.print(loaded.notes());
        if (keep != null) {
            keep(keep, project, loaded, location);
        }
        ProjectReport whole = ProjectReport.run(project, analyses, loaded, CancelSignal.NEVER);
        Map<String, Report> reports = whole.reports();
        reports.values()
                .forEach(report -> terminal.print(report.notes().stream()
                        .filter(note -> !loaded.notes().contains(note))
                        .toList()));
        terminal.print(whole.omissions());
        Path folder = output.folder;
        if (folder != null && !reports.isEmpty()) {
            terminal.print(output.write(whole, project.design(), folder::resolve));
        }
        if (table == null) {
            terminal.out()
                    .print(reports.values().stream().map(TextWriter::write).collect(Collectors.joining("\n")));
        } else if (!mayHaveFailed(table, analyses, whole)) {
            CsvWriter.write(find(table, reports), terminal.out());
        }
        return whole.failures().values().stream()
                .mapToInt(commands::statusAfter)
                .max()
                .orElse(0);
    }

    private static void keep(String name, Project project, Loaded loaded, Location location) {
        if (!(location instanceof Location.OnDisk own) || RoundFile.isRound(location)) {
            throw new BadInputException("--keep needs a project of your own to add the round to");
        }
        if (name.isBlank() || project.rounds().named(name).isPresent()) {
            throw new BadInputException("a round needs a name of its own, and " + Wording.quote(name)
                    + (name.isBlank() ? " is none" : " is taken"));
        }
        ProjectFile.addRound(
                own.path(),
                Rounds.forecast(
                                loaded,
                                project.settings(Analyses.PROBABILITIES),
                                ProgressListener.none(),
                                CancelSignal.NEVER)
                        .round()
                        .named(name));
    }

    /** For one analysis' table alone, no other need run. */
    private List<Analysis<?, ?>> wanted(Project project) {
        List<String> names = only.isEmpty() && output.folder == null && table != null && table.contains("/")
                ? List.of(table.substring(0, table.indexOf('/')))
                : only;
        List<Analysis<?, ?>> possible = ProjectReport.possible(project);
        List<String> known = possible.stream().map(Analysis::name).toList();
        for (String name : names) {
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new BadInputException("the project has no analysis " + Wording.quote(name) + "; choose from "
                        + Wording.quotedList(known));
            }
        }
        return names.isEmpty()
                ? ProjectReport.chosen(project)
                : possible.stream()
                        .filter(analysis -> names.stream().anyMatch(analysis.name()::equalsIgnoreCase))
                        .toList();
    }

    /** Whether the table may be that of an analysis that failed, for which a later one of the same name must not stand in. */
    private static boolean mayHaveFailed(String name, List<Analysis<?, ?>> analyses, ProjectReport whole) {
        for (Analysis<?, ?> analysis : analyses) {
            Report report = whole.reports().get(analysis.name());
            if (name.contains("/") && !name.toLowerCase(Locale.ROOT).startsWith(analysis.name() + "/")) {
                continue;
            }
            if (report == null
                    || report.tables().stream().anyMatch(one -> one.name().equalsIgnoreCase(name))) {
                return report == null;
            }
        }
        return false;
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
