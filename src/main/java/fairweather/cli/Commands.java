package fairweather.cli;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Product;
import fairweather.evaluation.Reestimation;
import fairweather.language.Estimator;
import fairweather.predictability.Loss;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ErrorDistribution;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The root of the command line. It turns every failure into a message and an exit status. */
@Command(
        name = "fairweather",
        description = {
            "Event probabilities from macroeconometric models, by stochastic simulation.",
            "With no command, or just a model or project, it opens the workbench."
        },
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nExit status: 0 done, 1 the analysis failed, 2 bad input or usage.")
public final class Commands {
    private static final List<Class<?>> ALL = List.of(
            DataCommand.class,
            DownloadCommand.class,
            NewCommand.class,
            CheckCommand.class,
            EstimateCommand.class,
            SolveCommand.class,
            SimulateCommand.class,
            ImpulsesCommand.class,
            BacktestCommand.class,
            ScoreCommand.class,
            ForecastTestCommand.class,
            StateSpaceCommand.class,
            PredictabilityCommand.class,
            PropagationCommand.class,
            ImportCommand.class,
            RunCommand.class,
            CommandLine.HelpCommand.class);
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    final Terminal terminal;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Print the stack trace of a failure.")
    boolean debug;

    private Commands(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Whether the arguments are nothing, or just something to open. No command has a dot, colon or slash. */
    public static boolean wantsWindow(String... arguments) {
        return arguments.length == 0 || (arguments.length == 1 && arguments[0].matches("(?!-).*[.:/\\\\].*"));
    }

    /** The name and the version. */
    public static String version() {
        return Product.version();
    }

    /** Runs a command, and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        Commands root = new Commands(terminal);
        CommandLine line = new CommandLine(root);
        needed(arguments).forEach(line::addSubcommand);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, unused) -> root.misused(fault))
                .setExecutionExceptionHandler((failure, command, parsed) -> root.failed(failure));
        line.registerConverter(Period.class, Period::parse)
                .registerConverter(Span.class, Span::parse)
                .registerConverter(Estimator.class, Estimator::parse)
                .registerConverter(Loss.class, Loss::parse)
                .registerConverter(Reestimation.class, Reestimation::parse)
                .registerConverter(ErrorDistribution.class, ErrorDistribution::parse);
        try {
            int status = line.execute(arguments);
            if (terminal.out().checkError()) {
                return Math.max(
                        status,
                        root.failed(
                                new BadInputException(
                                        "standard output cannot be written, so the results there are cut short; the disk may be full, or the pipe closed")));
            }
            return status;
        } catch (Error failure) {
            return root.failed(failure);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Reading every command's options would add a fifth of a second to each start. */
    private static List<Class<?>> needed(String... arguments) {
        String first = arguments.length == 0 ? "" : arguments[0].replace("-", "");
        List<Class<?>> named = ALL.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(first + "Command"))
                .toList();
        return named.isEmpty() || first.equals("help") ? ALL : named;
    }

    private int misused(CommandLine.ParameterException fault) {
        String message = fault.getCause() instanceof BadInputException cause
                        && fault.getArgSpec() instanceof CommandLine.Model.OptionSpec option
                ? option.longestName() + ": " + cause.diagnostics().get(0).message()
                : String.valueOf(fault.getMessage())
                        .replaceAll("is not an? (int|long)$", "is not a whole number, or is too large");
        terminal.print(List.of(Diagnostic.error(Place.NOWHERE, message)));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, terminal.err());
        terminal.err().println("Try `" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return BAD_INPUT;
    }

    private int failed(Throwable failure) {
        terminal.print(ProblemException.explain(failure));
        return statusAfter(failure);
    }

    /** For a failure that has been explained. With {@code --debug}, it adds the stack trace. */
    int statusAfter(Throwable failure) {
        if (debug) {
            failure.printStackTrace(terminal.err());
        }
        return failure instanceof BadInputException ? BAD_INPUT : FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {version()};
        }
    }
}
