package fairweather.files.deck;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Estimator;
import fairweather.language.Expr;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A deck's stochastic equations, and the commands that specify and estimate them. */
final class Equations {
    final NavigableMap<Integer, Specification> specifications = new TreeMap<>();
    final Map<Integer, Est> estimates = new HashMap<>();
    final Coefficients coefficients = new Coefficients(estimates);
    /** The sample in effect when the deck last computed the covariance of the errors. */
    Optional<Span> errorSample = Optional.empty();
    /** Memory at the latest EST. */
    Optional<Map<String, Series>> estimatedOn = Optional.empty();

    private final Memory memory;
    private final List<Diagnostic> notes;
    private RhoIteration.Settings rho = RhoIteration.Settings.DEFAULT;
    private boolean printOnly;
    private Optional<Command.Option> logged = Optional.empty();

    Equations(Memory memory, List<Diagnostic> notes) {
        this.memory = memory;
        this.notes = notes;
    }

    void specify(Command command) {
        if (command.name().equals("EQ") && command.has("PRINT")) {
            return;
        }
        int number = Specification.number(command);
        if (command.name().equals("MODEQ")) {
            specified(number, command.place());
        }
        specifications.put(
                number, specifications.getOrDefault(number, Specification.NONE).after(command, memory.names, notes));
    }

    private Specification specified(int number, Place place) {
        Specification found = specifications.getOrDefault(number, Specification.NONE);
        if (found.dependent().isEmpty()) {
            throw new BadInputException(place, "no `EQ` has specified equation " + number + " yet");
        }
        return found;
    }

    void setUp(Command command) {
        printOnly = command.switched("PRINTONLY", printOnly);
        rho = rho.after(command);
        logged = command.option("LOGLHS").or(() -> logged).filter(unused -> !command.has("-LOGLHS"));
        command.option("DIVIDET")
                .ifPresent(option -> notes.add(Diagnostic.note(
                        option.place(), "standard errors here divide by T − k, in spite of `DIVIDET`")));
    }

    /** Runs OLS or 2SLS, with its subcommands up to END. */
    void estimate(Command estimator, DeckText text) {
        for (Optional<Command> next = text.nextCommand();
                next.isPresent() && !next.get().name().equals("END");
                next = text.nextCommand()) {
            Command command = next.get();
            switch (command.name()) {
                case "SMPL" -> memory.setSample(command);
                case "EQ", "MODEQ" -> specify(command);
                case "EST" -> est(command, estimator.name().startsWith("2"));
                default ->
                    throw command.fault("expected `EST`, `SMPL`, `EQ`, `MODEQ` or `END` after "
                            + Wording.quote(estimator.name()) + ", but found " + Wording.quote(command.name()));
            }
        }
        if (estimator.has("S")) {
            errorSample = Optional.of(memory.sample());
        }
    }

    /** Runs 3SLS or FIML. With `MAXITERS=0` the program only prints. */
    void estimateJointly(Command command, List<Expr.Name> instruments) {
        if (command.name().equals("FIML")
                && specifications.values().stream()
                        .flatMap(one -> one.regressors().stream())
                        .anyMatch(term -> term.lag() < 0)) {
            notes.add(
                    Diagnostic.warning(
                            command.place(),
                            "FIML cannot estimate a model that looks ahead here, so the estimates stay those of the commands before this"));
        } else if (command.option("MAXITERS")
                .filter(count -> Notation.number(count) == 0)
                .isEmpty()) {
            specifications.forEach((number, one) -> one.dependent()
                    .ifPresent(unused ->
                            estimates.put(number, new Est(one, true, rho, memory, Optional.empty(), command.place()))));
            estimatedOn = Optional.of(memory.snapshot());
            errorSample = Optional.of(memory.sample());
            coefficients.unfollowed.clear();
            coefficients.joint =
                    Optional.of(new Coefficients.Joint(Estimator.parse(command.name()), instruments, command.place()));
        }
    }

    private void est(Command command, boolean twoStage) {
        Options.check(command, notes);
        if (printOnly) {
            return;
        }
        logged.ifPresent(option -> {
            throw new BadInputException(
                    option.place(),
                    "`LOGLHS` estimates on a logarithm that the solution ignores, and is not supported; use `GENR` and `LHS`");
        });
        Optional<String> gaps =
                command.option("MISSING").map(option -> memory.names.known(option.value(), option.place()));
        for (Command.Option option :
                command.options().stream().takeWhile(Options::isEquations).toList()) {
            int[] ends = Arrays.stream(option.key().split("-", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            if (ends[ends.length - 1] < ends[0]) {
                throw new BadInputException(option.place(), "this range ends before it starts");
            }
            for (int number : ends.length == 1
                    ? List.of(ends[0])
                    : specifications.subMap(ends[0], true, ends[1], true).keySet()) {
                Est estimate = new Est(specified(number, option.place()), twoStage, rho, memory, gaps, option.place());
                check(estimate, command, twoStage);
                coefficients.estimatedAlone(number);
                estimates.put(number, estimate);
            }
            estimatedOn = Optional.of(memory.snapshot());
        }
    }

    private void check(Est estimate, Command command, boolean twoStage) {
        command.option("HANSEN")
                .ifPresent(
                        option -> notes.add(
                                Diagnostic.warning(
                                        option.place(),
                                        "this is estimated by 2SLS, which is consistent, and not by Hansen's method, which weighs the instruments otherwise")));
        // The program corrects the covariances only for OLS without RHO.
        if (estimate.firstStage.isEmpty() && estimate.specification.order() == 0) {
            command.option("WHITE")
                    .or(() -> command.option("MA").filter(order -> Notation.number(order) != 0))
                    .ifPresent(option -> {
                        throw new BadInputException(
                                option.place(),
                                "the option " + Wording.quote(option.key())
                                        + " would change the standard errors, and is not supported; without it the coefficients are the same");
                    });
        }
        if (twoStage
                && estimate.firstStage.isEmpty()
                && !estimate.specification.firstStage().terms().isEmpty()) {
            notes.add(
                    Diagnostic.warning(
                            estimate.place,
                            "as in the Fair-Parke program, this is estimated by OLS, since `MODEQ … FSR` only changes a first stage that an `EQ` has given"));
        }
        Set<String> seen = new HashSet<>();
        estimate.firstStage.stream()
                .filter(term -> !seen.add(term.name() + " " + term.lag()))
                .forEach(
                        term -> notes.add(
                                Diagnostic.warning(
                                        term.place(),
                                        Wording.quote(term)
                                                + " is in the first stage twice, which does no harm here but spoils the Fair-Parke program's estimates")));
    }

    /** The period after every estimate's sample, if the sample in effect starts no earlier. */
    Optional<Period> forecastStart() {
        return estimates.values().stream()
                .map(estimate -> estimate.sample.hull().last().plus(1))
                .max(Comparator.naturalOrder())
                .filter(start -> !memory.sample().first().isBefore(start));
    }

    boolean isEstimated(Expr.Coefficient coefficient) {
        return estimates.containsKey(Integer.parseInt(coefficient.equation()));
    }

    /** The latest estimate of an equation, which must still have the form that was estimated. */
    Est estimate(int number, Place place) {
        Est estimate = estimates.get(number);
        if (estimate == null) {
            throw new BadInputException(
                    place, "equation " + number + " has not been estimated, and this needs its coefficients");
        }
        Optional.ofNullable(coefficients.unfollowed.get(number)).ifPresent(fault -> {
            throw fault;
        });
        if (!estimate.specification.hasFormOf(specified(number, place))) {
            throw new BadInputException(
                    estimate.place,
                    "equation " + number
                            + " is changed after this, its last estimation; estimate it again after the change");
        }
        return estimate;
    }

    double coefficient(Expr.Coefficient coefficient, Place place) {
        int number = Integer.parseInt(coefficient.equation());
        if (coefficients.joint.isPresent() || coefficients.unfollowed.containsKey(number)) {
            throw new BadInputException(place, "`COEF` is supported only after `OLS` or `2SLS`");
        }
        double[] values = (isEstimated(coefficient) ? requireNonNull(estimates.get(number)) : estimate(number, place))
                .coefficients();
        if (coefficient.index() < 0 || coefficient.index() >= values.length) {
            throw new BadInputException(
                    place,
                    "equation " + number + " has " + Wording.count(values.length, "coefficient")
                            + ", so there is no number " + (coefficient.index() + 1));
        }
        return values[coefficient.index()];
    }

    /** The number of the first equation for the variable that an option names. */
    int numberOf(Command.Option option) {
        String name = memory.names.known(option.value(), option.place());
        return specifications.entrySet().stream()
                .filter(entry -> entry.getValue()
                        .dependent()
                        .filter(left -> left.name().equals(name))
                        .isPresent())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(option.place(), Wording.quote(name) + " is not on the left of any `EQ`"));
    }

    /** Whether it only fills a gap in the numbers, as some of Fair's do. */
    boolean isEmpty(Specification specification) {
        return specification.regressors().size() <= 1
                && specification
                        .dependent()
                        .map(Expr.Name::name)
                        .map(name -> name.matches("none\\d*")
                                || Arrays.stream(memory.get(name).values()).noneMatch(value -> Math.abs(value) > 0))
                        .orElse(true);
    }
}
