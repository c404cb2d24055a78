package fairweather.files.deck;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.Estimation;
import fairweather.language.Scenario;
import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * The commands that solve the model, and what they leave in memory.
 *
 * <p>A solution that stays in memory is computed only when a later command could read it. Most decks end with theirs,
 * and so load without being estimated or solved.
 */
final class Solutions {
    private static final int MOST_SOLUTIONS = 100;

    /** The sample of the latest command that solves. */
    Optional<Span> window = Optional.empty();
    /** Memory before the first solution was put in it. */
    Optional<Map<String, Series>> unsolved = Optional.empty();

    private final Interpreter deck;
    private final Memory memory;
    /** A solution that is still to be computed, and whatever must follow it. */
    private final List<Runnable> waiting = new ArrayList<>();

    private Optional<Place> waitingAt = Optional.empty();
    private int count;

    Solutions(Interpreter deck, Memory memory) {
        this.deck = deck;
        this.memory = memory;
    }

    /** Brings memory up to date. */
    void settle() {
        List<Runnable> steps = List.copyOf(waiting);
        waiting.clear();
        waitingAt = Optional.empty();
        steps.forEach(Runnable::run);
    }

    private void inTurn(Runnable step) {
        if (waiting.isEmpty()) {
            step.run();
        } else {
            waiting.add(step);
        }
    }

    /** SETYTOYY, which is also how most commands that solve end. */
    void forget() {
        Span sample = memory.sample();
        inTurn(() -> memory.forgetPredictions(sample));
    }

    /** SETYYTOY. */
    void accept() {
        Span sample = memory.sample();
        inTurn(() -> memory.acceptPredictions(sample));
    }

    /** SOLVE, RMSE or STOSIM, with the variables of its FILEVAR. */
    void solve(Command command, List<String> listed) {
        Span sample = memory.sample();
        boolean whole = command.has("NORESET")
                || (command.has("OUTSIDE") && command.name().equals("SOLVE"));
        boolean kept = whole || command.has("NORESETA");
        if (kept || !window.equals(Optional.of(sample))) {
            settle();
        }
        window = Optional.of(sample);
        deck.definitions.replaceAll(one -> one.solvedFrom(sample.first()));
        if (command.has("OUTSIDE")) {
            fillGaps(sample);
        }
        if (!kept) {
            if (!command.has("OUTSIDE")) {
                forget();
            }
            return;
        }
        if (!whole && listed.isEmpty()) {
            throw command.fault("`NORESETA` is supported only with `FILEVAR=KEYBOARD` and its list");
        }
        waitingAt = Optional.of(command.place());
        waiting.add(() -> compute(command, sample).forEach((name, path) -> {
            if (whole || listed.contains(name)) {
                memory.predict(name, sample.first(), path);
            }
        }));
    }

    /** Under OUTSIDE, a value that the model does not give is that of the period before, if it is missing. */
    private void fillGaps(Span sample) {
        Map<String, Predicate<Period>> given = new HashMap<>();
        deck.definitions.forEach(one -> given.put(one.name(), period -> false));
        deck.equations.specifications.forEach((number, one) -> one.dependent()
                .ifPresent(left -> given.put(
                        left.name(),
                        period -> deck.overrides
                                .find(number)
                                .filter(own -> own.dropped || own.isHeld(period))
                                .isPresent())));
        for (String name : List.copyOf(memory.series())) {
            if (Vectors.allFinite(memory.get(name).values(sample))) {
                continue;
            }
            for (Period period : sample.periods()) {
                Series series = memory.get(name);
                if (!series.has(period)
                        && series.has(period.plus(-1))
                        && given.getOrDefault(name, any -> true).test(period)) {
                    memory.predict(name, period, series.get(period.plus(-1)));
                }
            }
        }
    }

    private Map<String, double[]> compute(Command command, Span sample) {
        if (++count > MOST_SOLUTIONS) {
            throw command.fault("the deck builds on more than " + MOST_SOLUTIONS + " solutions, which is the limit");
        }
        unsolved = unsolved.or(() -> Optional.of(memory.snapshot()));
        boolean dynamic = command.has("DYNAMIC") || sample.length() == 1;
        Translation translation = new Translation(deck);
        translation.requireSolvable(command, sample);
        if (!dynamic && (memory.holdsPredictions(sample) || translation.changesHistoryIn(sample))) {
            throw command.fault(
                    "a static solution that is kept is supported only on the data that were estimated on; add `DYNAMIC`");
        }
        try {
            Dataset data = translation.data();
            ForecastSettings settings = new ForecastSettings(
                    Optional.of(sample.first()),
                    OptionalInt.of(sample.length()),
                    BasePath.ACTUAL,
                    ForecastSettings.DEFAULT.exogenousLags(),
                    !dynamic,
                    Scenario.BASELINE);
            Map<String, double[]> paths = new LinkedHashMap<>();
            Forecast.solve(Estimation.run(translation.showingAll().check(data), data), settings)
                    .series()
                    .forEach(one -> paths.put(one.shown().text(), one.solution().values(sample)));
            return paths;
        } catch (ProblemException fault) {
            throw command.fault("later commands build on this solution, which fails: "
                    + fault.diagnostics().get(0).message());
        }
    }

    /** Says so if the deck's last solution overwrites history, from which a later window here would start. */
    Optional<Diagnostic> note() {
        return waitingAt
                .filter(unused -> deck.equations.specifications.values().stream()
                        .flatMap(one -> one.dependent().stream())
                        .anyMatch(left ->
                                memory.origin(left.name(), window.orElseThrow().first()) == Memory.Origin.LOADED))
                .map(place -> Diagnostic.note(
                        place, "no later command uses this solution, so the data keep their actual values"));
    }
}
