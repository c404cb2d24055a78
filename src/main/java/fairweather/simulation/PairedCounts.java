package fairweather.simulation;

import fairweather.language.Event;
import java.util.ArrayList;
import java.util.List;

/** Counts how each trial came out under the baseline and under a scenario. */
final class PairedCounts {
    private static final int LEFT_OUT = 0;
    private static final int MISSED = 1;
    private static final int MET = 2;

    private final List<Event> events;

    /** By event, by outcome under the baseline, and by outcome under the scenario. */
    private final long[][][] counts;

    PairedCounts(List<Event> events) {
        this.events = events;
        this.counts = new long[events.size()][3][3];
    }

    void add(Chunk baseline, Chunk scenario) {
        int condition = 0;
        for (int event = 0; event < counts.length; event++) {
            boolean conditional = events.get(event).given().isPresent();
            for (int i = 0; i < baseline.size; i++) {
                counts[event][outcome(baseline, condition, conditional, i)][
                        outcome(scenario, condition, conditional, i)]++;
            }
            condition += conditional ? 2 : 1;
        }
    }

    private static int outcome(Chunk chunk, int condition, boolean conditional, int trial) {
        double happened = chunk.conditions[condition][trial];
        if (Double.isNaN(happened) || (conditional && chunk.conditions[condition + 1][trial] != 1)) {
            return LEFT_OUT;
        }
        return happened == 1 ? MET : MISSED;
    }

    /**
     * The variance is the sum of each trial's squared influence on the difference. Half a trial is added to each
     * kind of disagreement, so that an interval has some width even when none was seen.
     */
    List<Change> changes(SourceResult baseline, SourceResult scenario) {
        List<Change> changes = new ArrayList<>();
        for (int event = 0; event < counts.length; event++) {
            Probability before = baseline.probabilities().get(event);
            Probability after = scenario.probabilities().get(event);
            double variance = 0;
            for (int one = LEFT_OUT; one <= MET; one++) {
                for (int other = LEFT_OUT; other <= MET; other++) {
                    double influence = influence(after, other) - influence(before, one);
                    variance += (counts[event][one][other] + (one + other == MISSED + MET ? 0.5 : 0))
                            * influence
                            * influence;
                }
            }
            changes.add(new Change(before, after, Math.sqrt(variance)));
        }
        return changes;
    }

    private static double influence(Probability probability, int outcome) {
        return outcome == LEFT_OUT ? 0 : ((outcome == MET ? 1 : 0) - probability.value()) / probability.basis();
    }
}
