package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Limits;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Runs a deck's commands in order, and keeps what {@link Translation} needs of them. */
final class Interpreter {
    private static final long MOST_DATA_BYTES = 200_000_000;
    private static final int MOST_FILES = 1000;
    private static final int DEEPEST_INPUT = 10;

    /** Periods in which a dependent variable keeps its values, instead of following its equation. */
    record Hold(Expr.Name variable, Span span) {}

    final Memory memory;
    final Equations equations;
    final List<Diagnostic> notes = new ArrayList<>();
    final List<Location> files = new ArrayList<>();
    final Set<String> skipped = new LinkedHashSet<>();

    /** LHS, IDENT and GENR, by command and then by variable. */
    final Map<String, Map<String, FormulaParser.Formula>> definitions = new HashMap<>();

    final Set<String> created = new HashSet<>();
    final Set<String> dropped = new HashSet<>();
    final List<Hold> holds = new ArrayList<>();

    /** Add factors, and GENRs under the forecast's sample. */
    final List<Statement.Step> steps = new ArrayList<>();

    String title;
    List<String> printed = List.of();
    Optional<Span> simulated = Optional.empty();

    private final DataCommands data;
    private final Deque<Location> open = new ArrayDeque<>();
    private boolean quit;

    private Interpreter(String title, Command space) {
        Frequency frequency = space.option("YEAR").isPresent()
                ? Frequency.ANNUAL
                : space.option("MONTH").isPresent() ? Frequency.MONTHLY : Frequency.QUARTERLY;
        Function<String, Optional<Period>> period =
                key -> space.option(key).map(option -> Notation.period(option.value(), frequency, option.place()));
        Period first = period.apply("FIRSTPER").orElse(Period.of(frequency, 1952, 1));
        Period last = period.apply("LASTPER").orElse(Period.of(frequency, 2010, frequency.periodsPerYear()));
        if (last.isBefore(first)) {
            throw space.fault("LASTPER, " + last + ", is before FIRSTPER, " + first);
        }
        this.title = title;
        this.memory = new Memory(new Span(first, last), space.place());
        this.equations = new Equations(memory, notes);
        this.data = new DataCommands(memory);
    }

    static Interpreter run(Location location, String content) {
        DeckText text = new DeckText(location.toString(), content);
        Interpreter deck = new Interpreter(
                text.title(),
                text.nextCommand()
                        .orElseThrow(() -> new BadInputException(
                                Place.of(location.toString()), "the deck has no `SPACE` command")));
        deck.files.add(location);
        deck.runFile(location, text);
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
            execute(command, text);
        }
        open.pop();
    }

    private void execute(Command command, DeckText text) {
        switch (command.name()) {
            case "QUIT", "EXIT" -> quit = true;
            case "TITLE" -> title = text.title();
            case "SMPL" -> memory.setSample(command);
            case "INPUT" -> input(command);
            case "LOADDATA" -> created.removeAll(LoadData.run(dataText(command, text), memory));
            case "CREATE" -> create(formula(command));
            case "CAPITAL" -> created.add(data.capital(command));
            case "EXTRAPOLATE" -> data.extrapolate(command);
            case "SETUPCHANGEVAR" -> data.setUpChanges(command);
            case "CHANGEVAR" -> data.change(command, text);
            case "GENR" -> generate(command, formula(command));
            case "IDENT", "LHS" -> define(command, formula(command));
            case "EQ", "MODEQ" -> equations.specify(command);
            case "SETUPEST" -> equations.setUp(command);
            case "OLS", "2SLS" -> equations.estimate(command, text);
            case "ESTS" -> equations.errorSample = Optional.of(memory.sample());
            case "EXOGENOUS", "ENDOGENOUS" -> hold(command);
            case "ADDFACT" ->
                steps.add(new Statement.Step(
                        Scenario.Kind.ADJUST,
                        equations.dependent(command.required("VARIABLE")),
                        Arrays.stream(DataCommands.values(memory.sample().length(), command, text))
                                .mapToObj(Exprs::literal)
                                .toList(),
                        sampleDates(command)));
            default -> skip(command, text);
        }
    }

    private FormulaParser.Formula formula(Command command) {
        return FormulaParser.parse(command, equations::coefficient);
    }

    private Optional<Expr.Dates> sampleDates(Command command) {
        return Optional.of(new Expr.Dates(memory.sample(), command.place()));
    }

    private void input(Command command) {
        Command.Option option = command.required("FILE");
        Location file = named(option);
        if (open.stream().anyMatch(file::isSame) || open.size() > DEEPEST_INPUT) {
            throw new BadInputException(
                    option.place(),
                    Wording.quote(option.value()) + " is already being read, or files are nested over " + DEEPEST_INPUT
                            + " deep; a deck cannot include itself");
        }
        runFile(file, read(file, option, Limits.TEXT_BYTES));
    }

    private DeckText dataText(Command command, DeckText own) {
        Command.Option option = command.required("FILE");
        return option.value().equalsIgnoreCase("KEYBOARD") ? own : read(named(option), option, MOST_DATA_BYTES);
    }

    private Location named(Command.Option option) {
        return open.getLast().sibling(option.value().replace('\\', '/'));
    }

    private DeckText read(Location file, Command.Option option, long mostBytes) {
        if (files.size() > MOST_FILES) {
            throw new BadInputException(
                    option.place(),
                    "the deck reads more than " + Wording.count(MOST_FILES, "file") + ", which is the limit");
        }
        files.add(file);
        try {
            return new DeckText(file.toString(), TextFile.read(file, mostBytes));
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
        data.create(formula);
    }

    private void generate(Command command, FormulaParser.Formula formula) {
        String name = formula.variable().name();
        if (equations.isForecasting() && equations.estimatedOn.orElseThrow().containsKey(name)) {
            FormulaParser.refuseLeads(formula.value());
            steps.add(new Statement.Step(
                    Scenario.Kind.SET, formula.variable(), List.of(formula.value()), sampleDates(command)));
        } else if (References.unlagged(formula.value()).contains(name)) {
            notes.add(Diagnostic.note(
                    formula.variable().place(),
                    Wording.quote(name) + " is on both sides of its `GENR`, which is taken as a `CREATE`"));
        } else {
            define(command, formula);
        }
        data.create(formula);
    }

    private void define(Command command, FormulaParser.Formula formula) {
        FormulaParser.refuseLeads(formula.value());
        definitions
                .computeIfAbsent(command.name(), unused -> new LinkedHashMap<>())
                .put(formula.variable().name(), formula);
    }

    private void hold(Command command) {
        Expr.Name variable = equations.dependent(command.required("VARIABLE"));
        if (command.name().equals("ENDOGENOUS")) {
            dropped.remove(variable.name());
            holds.removeIf(hold -> hold.variable().name().equals(variable.name()));
        } else if (command.option("DROP").isPresent()) {
            dropped.add(variable.name());
        } else {
            holds.add(new Hold(variable, memory.sample()));
        }
    }

    /** An option that reads from KEYBOARD is followed by its list, which must be passed over too. */
    private void skip(Command command, DeckText text) {
        if (!CommandKinds.SKIPPED.contains(command.name())) {
            throw CommandKinds.refusal(command);
        }
        skipped.add(command.name());
        if (command.name().equals("STOSIM")) {
            simulated = Optional.of(memory.sample());
        }
        for (Command.Option option : command.options()) {
            if (option.value().equalsIgnoreCase("KEYBOARD")) {
                List<String> names = list(command, text);
                printed = option.key().equals("FILEVAR")
                                && Set.of("SOLVE", "STOSIM").contains(command.name())
                        ? names
                        : printed;
            }
        }
    }

    private static List<String> list(Command owner, DeckText text) {
        List<String> names = new ArrayList<>();
        while (true) {
            Command line = text.nextLine()
                    .orElseThrow(() -> owner.fault("the list after this has no line with a `;` to end it"));
            if (line.text().startsWith(";") || (names.isEmpty() && line.name().equals("ALL"))) {
                return names;
            }
            names.add(line.name().toLowerCase(Locale.ROOT));
        }
    }
}
