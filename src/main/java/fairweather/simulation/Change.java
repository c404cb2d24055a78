package fairweather.simulation;

/**
 * How much a scenario changes an event's probability, on the same draws as the baseline.
 *
 * @param standardError of the difference, which is far smaller than two separate runs would give
 */
public record Change(Probability baseline, Probability scenario, double standardError) {
    public double difference() {
        return scenario.value() - baseline.value();
    }

    /** Half the width of the 95% interval. */
    public double margin() {
        return Probability.Z_95 * standardError;
    }
}
