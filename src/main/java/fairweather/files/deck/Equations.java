package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A deck's stochastic equations, and the commands that specify and estimate them. */
final class Equations {
    private static final Set<String> UNSUPPORTED_OPTIONS =
            Set.of("BIASCORRECTION", "NSETS", "HANSEN", "HAYSIMS", "SETLHSPRED", "SETLHSRESID");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");

    final NavigableMap<Integer, Specification> specifications = new TreeMap<>();
    final Map<Integer, Est> estimates = new HashMap<>();

    /** The sample in effect when the deck last computed the covariance of the errors. */
    Optional<Span> errorSample = Optional.empty();

    /** Memory at the latest EST. */
    Optional<Map<String, Series>> estimatedOn = Optional.empty();

    private final Memory memory;
    private final List<Diagnostic> notes;
    private final Map<Integer, double[]> computed = new HashMap<>();
    private boolean printOnly;

    Equations(Memory memory, List<Diagnostic> notes) {
        this.memory = memory;
        this.notes = notes;
    }

    void specify(Command command) {
        int number = Specification.number(command);
        if (command.name().equals("MODEQ")) {
            specified(number, command.place());
        }
        specifications.put(
                number, specifications.getOrDefault(number, Specification.NONE).after(command));
    }

    private Specification specified(int number, Place place) {
        Specification found = specifications.getOrDefault(number, Specification.NONE);
        if (found.dependent().isEmpty()) {
            throw new BadInputException(place, "no `EQ` has specified equation " + number + " yet");
        }
        return found;
    }

    void setUp(Command command) {
        printOnly = command.option("PRINTONLY").isPresent()
                || (printOnly && command.option("-PRINTONLY").isEmpty());
        command.option("DIVIDET")
                .ifPresent(option -> notes.add(Diagnostic.note(
                        option.place(), "standard errors here divide by T − k, in spite of `DIVIDET`")));
    }

    /** Runs OLS or 2SLS, with its subcommands up to END. */
    void estimate(Command estimator, DeckText text) {
        refuseUnsupported(estimator);
        for (Optional<Command> next = text.nextCommand();
                next.isPresent() && !next.get().name().equals("END");
                next = text.nextCommand()) {
            Command command = next.get();
            switch (command.name()) {
                case "SMPL" -> memory.setSample(command);
                case "EQ", "MODEQ" -> specify(command);
                case "EST" -> est(command, estimator.name().equals("2SLS"));
                default ->
                    throw command.fault("expected `EST`, `SMPL`, `EQ`, `MODEQ` or `END` after "
                            + Wording.quote(estimator.name()) + ", but found " + Wording.quote(command.name()));
            }
        }
        if (estimator.option("S").isPresent()) {
            errorSample = Optional.of(memory.sample());
        }
        estimator
                .option("SDIAG")
                .or(() -> estimator.option("COVBLKDIAG"))
                .ifPresent(option -> notes.add(Diagnostic.note(
                        option.place(),
                        "trials here draw from the full covariance matrices, in spite of "
                                + Wording.quote(option.key()))));
    }

    private static void refuseUnsupported(Command command) {
        for (Command.Option option : command.options()) {
            if (UNSUPPORTED_OPTIONS.contains(option.key())) {
                throw new BadInputException(
                        option.place(),
                        "the option " + Wording.quote(option.key())
                                + " would change the estimates, and is not supported");
            }
        }
    }

    private void est(Command command, boolean twoStage) {
        refuseUnsupported(command);
        Optional<String> gaps = command.option("MISSING").map(option -> memory.known(option.value(), option.place()));
        for (Command.Option option : command.options()) {
            Matcher range = RANGE.matcher(option.key());
            if (range.matches() && !printOnly) {
                int first = Integer.parseInt(range.group(1));
                int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                for (int number = first; number <= last; number++) {
                    if (first == last || specifications.containsKey(number)) {
                        estimates.put(
                                number,
                                Est.of(specified(number, option.place()), twoStage, memory, gaps, option.place()));
                        computed.remove(number);
                    }
                }
                estimatedOn = Optional.of(memory.snapshot());
            }
        }
    }

    /** Whether the sample in effect starts after every estimate's has ended. */
    boolean isForecasting() {
        return !estimates.isEmpty()
                && estimates.values().stream()
                        .allMatch(estimate -> estimate.sample()
                                .hull()
                                .last()
                                .isBefore(memory.sample().first()));
    }

    double coefficient(int position, int number, Place place) {
        Est estimate = estimates.get(number);
        if (estimate == null) {
            throw new BadInputException(place, "equation " + number + " has not been estimated before this line");
        }
        double[] values = computed.computeIfAbsent(number, unused -> estimate.coefficients());
        if (position < 1 || position > values.length) {
            throw new BadInputException(
                    place,
                    "equation " + number + " has " + Wording.count(values.length, "coefficient")
                            + ", so there is no number " + position);
        }
        return values[position - 1];
    }

    /** The dependent variable that an option names. */
    Expr.Name dependent(Command.Option option) {
        String name = Notation.name(option.value(), option.place());
        if (specifications.values().stream()
                .flatMap(one -> one.dependent().stream())
                .noneMatch(left -> left.name().equals(name))) {
            throw new BadInputException(option.place(), Wording.quote(name) + " is not on the left of any `EQ`");
        }
        return new Expr.Name(name, 0, option.place());
    }
}
