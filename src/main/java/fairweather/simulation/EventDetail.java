package fairweather.simulation;

import fairweather.language.Builtin;
import fairweather.language.Event;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What lies behind an event's probability, from the kept trials. The series that it tests must be shown.
 *
 * @param hits the trials in which it happened
 * @param basis how many trials count, whether it happened or not
 * @param timing for each period, the share of the basis in which the event is complete then and not before
 * @param statistic the number that the event turns on, such as the longest run of falling output
 * @param whenMet the statistic in each trial that meets the event
 * @param whenMissed the same in the rest of the basis
 */
public record EventDetail(
        KeptTrials kept,
        Event event,
        int[] hits,
        int basis,
        double[] timing,
        Expr statistic,
        double[] whenMet,
        double[] whenMissed) {
    /** Cutting the window short at every period takes time in the square of its length. */
    private static final int MOST_TIMING_STEPS = 10_000_000;

    /** Empty if the event uses a series that is not shown. */
    public static Optional<EventDetail> of(KeptTrials kept, int index) {
        Event event = kept.forecast().events().get(index);
        Expr statistic = statistic(event.condition());
        Expr covered = kept.forecast().conditionsOf(event).get(0);
        KeptEvaluator condition = new KeptEvaluator(kept, covered);
        KeptEvaluator measure = new KeptEvaluator(
                kept,
                kept.forecast()
                        .conditionsOf(event.mapConditions(unused -> statistic))
                        .get(0));
        if (!condition.isPossible()) {
            return Optional.empty();
        }
        int[] basis = kept.basis(index);
        int[] hits = kept.hits(index);
        double[] timing = new double[kept.forecast().window().length()];
        boolean early = canComeEarly(event.condition());
        int lastStep = Math.max(
                0,
                kept.forecast()
                        .windowOf(event)
                        .last()
                        .since(kept.forecast().window().first()));
        int timed = Math.min(hits.length, MOST_TIMING_STEPS / (timing.length * timing.length));
        for (int i = 0; i < timed; i++) {
            timing[early ? condition.settledFrom(hits[i]) : lastStep] += (double) hits.length / timed / basis.length;
        }
        return Optional.of(new EventDetail(
                kept,
                event,
                hits,
                basis.length,
                timing,
                statistic,
                Arrays.stream(hits).mapToDouble(measure::value).toArray(),
                Arrays.stream(basis)
                        .filter(trial -> Arrays.binarySearch(hits, trial) < 0)
                        .mapToDouble(measure::value)
                        .toArray()));
    }

    /** The probability of any event in the shown series, at once, from the kept trials alone. */
    public static Optional<Probability> probability(KeptTrials kept, Event event) {
        List<Expr> conditions = kept.forecast().conditionsOf(event);
        KeptEvaluator condition = new KeptEvaluator(kept, conditions.get(0));
        KeptEvaluator given = new KeptEvaluator(kept, conditions.size() > 1 ? conditions.get(1) : Exprs.ONE);
        if (!condition.isPossible() || !given.isPossible()) {
            return Optional.empty();
        }
        long hits = 0;
        long basis = 0;
        long failed = 0;
        for (int trial = 0; trial < kept.size(); trial++) {
            double counts = event.given().isPresent() ? given.value(trial) : 1;
            double happened = counts == 0 ? 0 : counts * condition.value(trial);
            failed += Double.isNaN(happened) ? 1 : 0;
            basis += counts == 1 && !Double.isNaN(happened) ? 1 : 0;
            hits += happened == 1 ? 1 : 0;
        }
        return Optional.of(new Probability(hits, basis, kept.size() - failed, failed));
    }

    /** Whether it stays true once it is. A condition on the last period, an average or every period is open until the end. */
    private static boolean canComeEarly(Expr condition) {
        if (condition instanceof Expr.Call call) {
            return call.function() == Builtin.ANY;
        }
        if (condition instanceof Expr.Chain chain && chain.binding() != Operator.Binding.COMPARISON) {
            return chain.children().stream().allMatch(EventDetail::canComeEarly);
        }
        return Threshold.of(condition)
                .filter(test -> test.subject() instanceof Expr.Call call
                        && switch (call.function()) {
                            case FIRST, AT -> true;
                            case COUNT, CONSECUTIVE, STREAK, HIGHEST -> test.isAbove();
                            case LOWEST -> !test.isAbove();
                            default -> false;
                        })
                .isPresent();
    }

    /** Of a compound condition, that of its first part. */
    private static Expr statistic(Expr condition) {
        if (condition instanceof Expr.Not not) {
            return statistic(not.operand());
        }
        if (condition instanceof Expr.Chain chain) {
            return chain.binding() != Operator.Binding.COMPARISON
                    ? statistic(chain.first())
                    : References.hasWindowFunction(chain.first())
                            ? chain.first()
                            : chain.links().get(0).operand();
        }
        if (!(condition instanceof Expr.Call call && call.function().countsPeriods())) {
            return condition;
        }
        return Threshold.of(call.argument())
                .map(threshold -> Exprs.call(
                        threshold.isAbove() == (call.function() == Builtin.ANY) ? Builtin.HIGHEST : Builtin.LOWEST,
                        threshold.subject()))
                .orElse(Exprs.call(Builtin.COUNT, call.argument()));
    }
}
