package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.language.Expr;
import fairweather.language.Limits;
import fairweather.series.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs a deck's commands in order, and keeps what {@link Translation} needs of them. */
final class Interpreter {
    private static final long MOST_DATA_BYTES = 200_000_000;
    private static final int MOST_FILES = 1000;
    /** The program's own limit. */
    private static final int DEEPEST_INPUT = 2;

    final List<Diagnostic> notes;
    final Memory memory;
    final Equations equations;
    final Overrides overrides;
    final Solutions solutions;
    final List<Location> files = new ArrayList<>();
    final Set<String> skipped = new LinkedHashSet<>();
    final List<Definition> definitions = new ArrayList<>();
    final Set<String> created = new HashSet<>();
    String title;
    List<String> printed = List.of();
    Optional<Span> simulated = Optional.empty();

    private final DataCommands data;
    private final ChangeVar changes;
    private final LoadData loader;
    private final Deque<Location> open = new ArrayDeque<>();
    private boolean quit;

    private Interpreter(String title, Space space, List<Diagnostic> notes) {
        this.title = title;
        this.notes = notes;
        this.memory = space.memory(notes);
        this.equations = new Equations(memory, notes);
        this.overrides = new Overrides(memory, equations);
        this.data = new DataCommands(memory, notes);
        this.changes = new ChangeVar(memory, notes);
        this.loader = new LoadData(memory);
        this.solutions = new Solutions(this, memory);
    }

    static Interpreter run(Location location, String content) {
        List<Diagnostic> notes = new ArrayList<>();
        DeckText text = new DeckText(location.toString(), content, notes);
        String title = text.title();
        Space space = new Space(text.nextCommand()
                .filter(command -> command.name().equals("SPACE"))
                .orElseThrow(
                        () -> new BadInputException(Place.of(location.toString()), "the deck has no `SPACE` command")));
        Interpreter deck = new Interpreter(title, space, notes);
        deck.files.add(location);
        deck.runFile(location, text);
        notes.addAll(space.overflows(deck.memory, deck.equations.specifications));
        deck.solutions.note().ifPresent(notes::add);
        return deck;
    }

    private void runFile(Location location, DeckText text) {
        open.push(location);
        while (!quit) {
            Command command = text.nextCommand().orElse(null);
            if (command == null
                    || command.name().equals("RETURN")
                    || command.name().equals("KEYBOARD")) {
                break;
            }
            CommandKinds.check(command);
            Options.check(command, notes);
            execute(command, text);
            equations.coefficients.after(command);
        }
        open.pop();
    }

    private void execute(Command command, DeckText text) {
        switch (command.name()) {
            case "QUIT", "EXIT" -> quit = true;
            case "TITLE" -> title = text.title();
            case "SMPL" -> memory.setSample(command);
            case "INPUT" -> input(command, text);
            case "READNAMES" ->
                Lists.names(command, source(command, "YNAME.DAT", text), false)
                        .forEach(name -> memory.names.declare(name, command.place()));
            case "SETUPCHANGEVAR" -> changes.setUp(command);
            case "SETUPEST" -> equations.setUp(command);
            case "SETYTOYY" -> solutions.forget();
            case "SETYYTOY" -> solutions.accept();
            default ->
                change(command, text)
                        .ifPresentOrElse(
                                change -> {
                                    solutions.settle();
                                    change.run();
                                },
                                () -> skip(command, text));
        }
    }

    /** What a command does, if it reads or changes the model or its data, and so needs any solution before it. */
    private Optional<Runnable> change(Command command, DeckText text) {
        return Optional.ofNullable(
                switch (command.name()) {
                    case "LOADDATA" -> () -> created.removeAll(loader.run(source(command, "DATA.DAT", text)));
                    case "CREATE" -> () -> create(FormulaParser.parse(command, memory.names));
                    case "CAPITAL" -> () -> created.add(data.capital(command));
                    case "EXTRAPOLATE" -> () -> data.extrapolate(command);
                    case "SETSPA" -> () -> data.setMissingCode(command);
                    case "CHANGEVAR" -> () -> changes.run(command, text);
                    case "GENR", "IDENT", "LHS" ->
                        () -> define(
                                Definition.Kind.valueOf(command.name()), FormulaParser.parse(command, memory.names));
                    case "EQ", "MODEQ" -> () -> equations.specify(command);
                    case "OLS", "2SLS", "LAD", "2SLAD", "ESTS" -> () -> estimate(command, text);
                    case "3SLS", "FIML" -> () -> estimateJointly(command, text);
                    case "READCOEF", "READS", "READCOV" -> () -> equations.coefficients.read(command);
                    case "EXOGENOUS", "ENDOGENOUS" -> () -> overrides.hold(command);
                    case "ADDFACT" -> () -> overrides.addFactors(command, text);
                    case "CREATEU" -> () -> overrides.createResiduals(command);
                    case "ZEROU" -> () -> overrides.zeroResiduals(command);
                    default -> (Runnable) null;
                });
    }

    private void input(Command command, DeckText own) {
        Command.Option option = command.optionOr("FILE", "INPUT2.INP");
        Location file = named(option);
        if (open.stream().anyMatch(file::isSame) || open.size() > DEEPEST_INPUT) {
            throw new BadInputException(
                    option.place(),
                    Wording.quote(option.value()) + " is already being read, or files are nested over " + DEEPEST_INPUT
                            + " deep; a deck cannot include itself");
        }
        runFile(file, read(option, own, Limits.TEXT_BYTES));
    }

    private DeckText source(Command command, String usualFile, DeckText own) {
        return source(command.optionOr("FILE", usualFile), own);
    }

    private DeckText source(Command.Option option, DeckText own) {
        return option.value().equalsIgnoreCase("KEYBOARD") ? own : read(option, own, MOST_DATA_BYTES);
    }

    private Location named(Command.Option option) {
        return open.getLast().sibling(option.value().replace('\\', '/'));
    }

    private DeckText read(Command.Option option, DeckText own, long mostBytes) {
        if (files.size() > MOST_FILES) {
            throw new BadInputException(
                    option.place(),
                    "the deck reads more than " + Wording.count(MOST_FILES, "file") + ", which is the limit");
        }
        own.rest()
                .ifPresent(
                        rest -> own.warn(
                                rest.place(),
                                "this is run after " + Wording.quote(option.value())
                                        + " here, but the Fair-Parke program takes it for the start of that file; give it a line of its own"));
        Location file = named(option);
        files.add(file);
        try {
            return new DeckText(file.toString(), TextFile.read(file, mostBytes), notes);
        } catch (BadInputException fault) {
            throw new BadInputException(
                    option.place(),
                    Wording.quote(option.value()) + " cannot be read from the deck's folder: "
                            + fault.diagnostics().get(0).message());
        }
    }

    private void create(FormulaParser.Formula formula) {
        if (!memory.has(formula.variable().name())) {
            created.add(formula.variable().name());
        }
        data.create(
                formula,
                coefficient ->
                        equations.coefficient(coefficient, formula.variable().place()));
    }

    private void define(Definition.Kind kind, FormulaParser.Formula formula) {
        FormulaParser.refuseExpectations(formula.value());
        Expr.Name variable = formula.variable();
        definitions.add(new Definition(
                kind,
                variable,
                formula.value(),
                equations
                        .forecastStart()
                        .filter(unused -> kind == Definition.Kind.GENR
                                && equations.estimatedOn.orElseThrow().containsKey(variable.name()))));
        if (kind == Definition.Kind.GENR) {
            // A coefficient is zero until it is estimated, and the solution will read it again.
            data.create(
                    formula,
                    coefficient -> equations.isEstimated(coefficient)
                            ? equations.coefficient(coefficient, variable.place())
                            : 0);
        }
    }

    private void estimate(Command command, DeckText text) {
        if (command.name().equals("ESTS")) {
            Lists.after(command, text);
            equations.errorSample = Optional.of(memory.sample());
        } else {
            equations.estimate(command, text);
        }
        if (command.name().equals("ESTS") || command.has("S") || command.has("COV")) {
            overrides.zeroResiduals(command);
        }
    }

    private void estimateJointly(Command command, DeckText text) {
        List<Expr.Name> instruments = new ArrayList<>();
        if (command.name().equals("3SLS")) {
            DeckText list = source(command.optionOr("FILEFSR", "FSR.DAT"), text);
            for (Command line = Lists.line(command, list); !Lists.ends(line, list); line = Lists.line(command, list)) {
                List<String> words = line.fields();
                Place place = line.place(0, line.text().length());
                if (!words.isEmpty()) {
                    instruments.add(new Expr.Name(
                            memory.names.known(words.get(0), place),
                            words.size() > 1 ? (int) -Notation.number(words.get(1), () -> place) : 0,
                            place));
                }
            }
        }
        equations.estimateJointly(command, instruments);
        overrides.zeroResiduals(command);
    }

    /** A command that reports. Its results are not needed, but some leave their mark on memory. */
    private void skip(Command command, DeckText text) {
        skipped.add(command.name());
        List<String> listed = Lists.after(command, text).stream()
                .flatMap(name -> memory.names.find(name).stream())
                .toList();
        switch (command.name()) {
            case "SOLVE", "RMSE" -> solutions.solve(command, listed);
            case "STOSIM" -> simulate(command, listed);
            case "MULT", "OPTC", "RMSEA", "STOMULT" -> solutions.forget();
            case "CHECK", "TEST" -> {
                if (command.has("RESID")) {
                    zeroResiduals(command);
                }
                if (command.has("IDENT") || command.has("LHS") || command.has("SOLVE")) {
                    solutions.forget();
                }
            }
            case "TESTBEG1", "TESTBEG2", "TESTEND1", "TESTEND2" -> {
                zeroResiduals(command);
                Command.Option scratch = command.required("NAMEMISS");
                memory.predict(
                        memory.names.known(scratch.value(), scratch.place()),
                        memory.sample().first(),
                        new double[memory.sample().length()]);
            }
            default -> {}
        }
        printed = !listed.isEmpty() && Set.of("SOLVE", "STOSIM").contains(command.name()) ? listed : printed;
    }

    private void simulate(Command command, List<String> listed) {
        if (command.has("SETU")) {
            return;
        }
        simulated = Optional.of(memory.sample());
        solutions.solve(command, listed);
    }

    private void zeroResiduals(Command command) {
        solutions.settle();
        overrides.zeroResiduals(command);
    }
}
