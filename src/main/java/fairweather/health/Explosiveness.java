package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.DynamicRoots;
import fairweather.estimation.ModelKind;
import fairweather.numerics.Decimals;
import fairweather.simulation.CoefficientSampler;
import fairweather.simulation.Source;
import fairweather.simulation.TrialSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Roots above one, at the estimates or among the draws of source c. Most matter only over a long window. */
final class Explosiveness {
    /** A root matters if it doubles a shock within the window. */
    private static final double RUNAWAY = 2;

    /** A share of the draws matters if it reaches into the 90% band. */
    private static final double SHARE = 0.05;

    /** The operations to spend on the draws: a few hundredths of a second, or about one. */
    private static final double QUICK_WORK = 2e7;

    private static final double THOROUGH_WORK = 2e9;

    private static final int MOST_QUICK_RELATIONS = 60;
    private static final int FEWEST_DRAWS = 100;
    private static final int MOST_DRAWS = 2000;

    private Explosiveness() {}

    static List<Finding> find(Subject subject) {
        boolean quick = isQuick(subject);
        if (subject.settings.staticLags() || (quick && subject.model.relations().size() > MOST_QUICK_RELATIONS)) {
            return List.of();
        }
        double work = quick ? QUICK_WORK : THOROUGH_WORK;
        return DynamicRoots.before(subject.window.first(), subject.estimated)
                .filter(roots -> roots.work() <= work)
                .stream()
                .flatMap(roots -> Stream.concat(
                        atEstimates(subject, roots.largest()).stream(),
                        amongDraws(subject, roots, (int) Math.min(MOST_DRAWS, work / roots.work())).stream()))
                .toList();
    }

    /** Few roots double a shock in three years, so only a longer window is worth the wait in any case. */
    private static boolean isQuick(Subject subject) {
        return (subject.scope == HealthCheck.Scope.QUICK || subject.scope == HealthCheck.Scope.EVERY_WINDOW)
                && subject.window.length() <= 3 * subject.window.frequency().periodsPerYear();
    }

    private static Optional<Finding> atEstimates(Subject subject, DynamicRoots.Root root) {
        double growth = Math.pow(root.modulus(), subject.window.length());
        return Optional.of(Finding.warning(
                                Hazard.EXPLOSIVE,
                                root.variables().stream()
                                        .findFirst()
                                        .map(subject.model::placeOf)
                                        .orElse(Place.NOWHERE),
                                "the model is explosive: its largest root, in %s, is %s"
                                        .formatted(
                                                Wording.quotedList(root.variables()),
                                                Decimals.fixed(root.modulus(), 3)),
                                "a shock grows %s times over the window".formatted(Decimals.significant(growth, 3)),
                                "write the equations in changes or logs, or shorten the horizon")
                        .slightIf(growth < RUNAWAY))
                .filter(unused -> root.isExplosive()
                        && growth > 1.1
                        && root.variables().stream().anyMatch(subject::needs));
    }

    private static Optional<Finding> amongDraws(Subject subject, DynamicRoots roots, int count) {
        Optional<TrialSettings> trials = subject.trials.filter(own -> own.draws(Source.COEFFICIENTS)
                && count >= FEWEST_DRAWS
                && !subject.estimated.coefficients().isEmpty());
        if (trials.isEmpty()) {
            return Optional.empty();
        }
        CoefficientSampler sampler =
                new CoefficientSampler(subject.estimated, trials.get().seed());
        List<double[]> explosive = IntStream.range(0, count)
                .mapToObj(trial -> sampler.draw(trial, 0))
                .filter(roots::areExplosive)
                .toList();
        if (explosive.size() < SHARE * count) {
            return Optional.empty();
        }
        String fact = "%s of %s of the coefficients are %s"
                .formatted(
                        Decimals.percent((double) explosive.size() / count, 0),
                        Wording.count(count, "draw"),
                        roots.largest().isExplosive() ? "more explosive than the estimates" : "explosive");
        if (trials.get().rejectExplosive() || ModelKind.of(subject.estimated).keepsDrawsStationary()) {
            return Optional.of(Finding.warning(
                            Hazard.EXPLOSIVE,
                            Place.NOWHERE,
                            fact,
                            "source c draws those again, and its shocks die out sooner than the estimates say",
                            "a longer sample would pin them down")
                    .slightIf(true));
        }
        double doubling = Math.pow(RUNAWAY, 1.0 / subject.window.length());
        long runaway = explosive.stream()
                .filter(drawn -> roots.exceed(drawn, doubling))
                .count();
        if (runaway == 0 && isQuick(subject)) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                        Hazard.EXPLOSIVE,
                        Place.NOWHERE,
                        fact,
                        runaway == 0
                                ? "source c would give ever wider swings over a longer window"
                                : "with source c a shock at least doubles within the window in %s of trials"
                                        .formatted(Decimals.smallPercent((double) runaway / count)),
                        "reject them (--reject-explosive)",
                        new Mend.RejectExplosive())
                .slightIf(runaway < SHARE * count));
    }
}
