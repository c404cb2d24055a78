package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.language.Estimator;
import fairweather.language.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How a deck's coefficients came to be as they are, beyond each equation's own EST, and the files that it keeps them in. */
final class Coefficients {

    /**
     * A 3SLS or FIML of all the equations.
     *
     * @param instruments empty if each equation keeps its own
     */
    record Joint(Estimator estimator, List<Expr.Name> instruments, Place place) {}

    private record Saved(
            Map<Integer, Est> estimates, Optional<Joint> joint, Map<Integer, BadInputException> unfollowed) {}

    Optional<Joint> joint = Optional.empty();

    /** By equation, why its coefficients are not ours. That matters only if they are used before it is estimated again. */
    final Map<Integer, BadInputException> unfollowed = new HashMap<>();

    private final Map<Integer, Est> estimates;
    private final Map<String, Saved> files = new HashMap<>();

    Coefficients(Map<Integer, Est> estimates) {
        this.estimates = estimates;
    }

    /** The other equations would keep a system's coefficients, which no model of ours can say. */
    void estimatedAlone(int number) {
        joint.ifPresent(
                old -> estimates
                        .keySet()
                        .forEach(
                                other -> unfollowed.putIfAbsent(
                                        other,
                                        new BadInputException(
                                                old.place,
                                                "a later `EST` replaces these estimates for only some equations; estimate them all again, or end the deck with `QUIT;` after this line"))));
        joint = Optional.empty();
        unfollowed.remove(number);
    }

    /** Notes what a command that has just run leaves in memory, and in the files that it writes. */
    void after(Command command) {
        Options.unfollowed(command)
                .ifPresent(fault -> estimates.keySet().forEach(number -> unfollowed.put(number, fault)));
        if (Set.of("OLS", "2SLS", "3SLS", "FIML", "ESTS", "WRITECOEF", "WRITES", "WRITECOV")
                .contains(command.name())) {
            command.options().stream()
                    .filter(option ->
                            Set.of("FILE", "FILECOEF", "FILES", "FILECOV").contains(option.key()))
                    .forEach(option ->
                            files.put(option.value(), new Saved(Map.copyOf(estimates), joint, Map.copyOf(unfollowed))));
        }
    }

    /** READCOEF, READS or READCOV, of a file that this deck wrote. The covariances always follow the coefficients here. */
    void read(Command command) {
        Saved saved = command.option("FILE")
                .map(option -> files.get(option.value()))
                .orElseThrow(() -> CommandKinds.unsupported(command));
        if (command.name().equals("READCOEF")) {
            estimates.clear();
            estimates.putAll(saved.estimates);
            joint = saved.joint;
            unfollowed.clear();
            unfollowed.putAll(saved.unfollowed);
        }
    }
}
